import type { duty as english } from '../en/duty'
import type { Translation } from '../translation'

export const duty: Translation<typeof english> = {
  reason: { injured: '受伤', ill: '生病', noShow: '未报到', other: '其他原因' },
  question: {
    early: '{who} 要到 {time} 才应前往或到达 {site}。现在就登记为“{status}”吗？',
    unfinished: '{who} 在 {site} 的勤务要到 {time} 才结束。现在就把他们全部登记为“{status}”吗？',
    ended: '{who} 在 {site} 的岗位已于 {time} 结束。现在仍要登记为“{status}”吗？'
  },
  corrected: '已更正时间',
  shortRest: '第 {order} 号命令之前休息不足：{people} 只有 {rest}，应有 {required}。',
  notYetDue: '以下人员稍后才应到，因此没有登记：{people}。',
  neverArrived: '以下人员从未登记到场，因此没有签退：{people}。',
  away: {
    ordered: '{incident}，第 {order} 号命令及休息',
    taken: '已抽调至{incident}',
    unfit: '在{incident}受伤或生病'
  },
  refused: {
    replaced: '第 {number} 号命令已失效，由第 {numbers} 号命令取代。',
    cancelled: '第 {number} 号命令已取消，没有命令取代它。',
    elsewhere: '{who} 在本事件没有命令，但在{incident}有命令。',
    nobodyThere: '按现行命令，那里没有应到人员。',
    overtaken: '这些人员此后又有新的记录，无法再撤销。',
    clash: '未签发任何命令。{count} 人届时在{incidents}有命令、勤务或休息：{people}。请重新规划，或先从那里抽调他们。'
  },
  log: {
    reason: '{entry}原因：{reason}。',
    seenElsewhere: '{entry}他们已在{incident}登记出勤。',
    took: '从{incident}抽调，中间没有休息：{people}。',
    taken: '{entry}他们已被抽调至{incident}。',
    stoodDown: '{entry}事件结束，取消派遣。'
  }
}
