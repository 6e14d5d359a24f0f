import type { plans as english } from '../en/plans'
import type { Translation } from '../translation'

export const plans: Translation<typeof english> = {
  gone: '此方案已不存在。',
  solverDied: '求解器意外停止。已保存的内容不受影响，请重试。'
}
