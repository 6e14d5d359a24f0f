import type { solver as english } from '../en/solver'
import type { Translation } from '../translation'

export const solver: Translation<typeof english> = {
  noExact: '此算法尚不可用。',
  replanNeedsExact: '根据已下达的方案重新规划须使用精确算法。'
}
