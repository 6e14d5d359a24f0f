import type { orders as english } from '../en/orders'
import type { Translation } from '../translation'

export const orders: Translation<typeof english> = {
  issuing: '正在签发命令',
  refused: {
    gone: '这些命令已不存在。',
    planIssued: '已按此方案签发命令，因此它将随事件一同保留。',
    invalid: '此方案违反规则，不能签发。',
    vacancies: '此方案留有空缺岗位，而空闲人员可以补上。请补上，或确认有意留空。',
    outOfDate: {
      incident: '制定此方案后，事件已有变动。请重新制定方案，或确认仍要签发。',
      roster: '制定此方案后，名册已有变动。请重新制定方案，或确认仍要签发。'
    },
    nobodySent: '此方案未派出任何人员，没有可签发的命令。',
    leaderHasNoPost: '{rescuer} 在 {scenario} 中没有岗位，不能担任组长。',
    twoLeaders: '{rescuer} 和 {other} 同组前往 {site}，一个小组只能有一名组长。'
  }
}
