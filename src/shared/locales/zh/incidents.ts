import type { incidents as english } from '../en/incidents'
import type { Translation } from '../translation'

export const incidents: Translation<typeof english> = {
  gone: '此事件已不存在。',
  isClosed: '此事件已结束，不能再更改。如需重新规划，请先复制。',
  copyOf: '{name}（副本）'
}
