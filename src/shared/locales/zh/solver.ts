import type { solver as english } from '../en/solver'
import type { Translation } from '../translation'

export const solver: Translation<typeof english> = {
  swarmTooLarge: '本案例使用 {particles} 个粒子需要 {needed} MB 内存，上限为 {limit} MB。请最多使用 {most} 个粒子。',
  replanNeedsExact: '根据已下达的方案重新规划须使用精确算法。'
}
