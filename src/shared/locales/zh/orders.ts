import type { orders as english } from '../en/orders'
import type { Translation } from '../translation'

export const orders: Translation<typeof english> = {
  lead: '需要签署和下发的文件',
  empty: {
    title: '尚无命令',
    text: '命令依据方案生成。请先制定方案，再回到此处签发和打印。',
    action: '制定方案'
  },
  tab: {
    inForce: '现行',
    draft: '所选方案的草稿',
    superseded: '已被取代',
    closed: '最后的命令'
  },
  draft: '草稿',
  drafting: '正在起草命令',
  draftNotice: '草稿，尚未签发。',
  notice: { inForce: '现行有效。', superseded: '已被取代。', closed: '已结束：事件已关闭。' },
  closedWarning: '事件已关闭：仅供存档。',
  issueBy: '请在 {time} 前签发。',
  planAgain: '从现在起重新制定方案',
  replan: '从现在起重新规划',
  issueDetails: '{issue}，{time}，依据方案“{planName}”，批准人：{approvedBy}。',
  doNotHandOut: '已被取代：仅供存档，请勿下发。',
  count: '{count} 份命令',
  effect: {
    first: '签发后将以 {orders}派出 {people}。',
    amendment: '签发后将收回 {withdrawn}，新增 {fresh}，涉及 {people}。',
    updated: '另更新 {count} 份正在执行的命令。',
    none: '此方案不改变任何现行命令。'
  },
  outOfDate: {
    incident: '制定此方案后，事件已有变动。',
    roster: '制定此方案后，名册已有变动。'
  },
  sendsDropOuts: '本方案派出的人员中有 {count} 人已经退出。请在“跟踪与调整”中重新规划。',
  startIsPast:
    '这些命令的时间从 {start} 起算，而该时间已过。若人员当时尚未开始行动，请在“事件准备”中推迟开始时间，再重新制定方案。',
  issue: '签发命令',
  issueAmendment: '签发变更',
  issueNow: '签发',
  issueIsFinal: '命令签发后即编号定稿，只能通过变更来修改。',
  nameAndPosition: '姓名及职务',
  nameNeeded: '请填写姓名，它将印在每份命令上。',
  acceptVacancies: '虽有空闲人员可补空缺岗位，仍然签发。',
  acceptOutOfDate: {
    incident: '虽然事件在制定方案后已有变动，仍然签发。',
    roster: '虽然名册在制定方案后已有变动，仍然签发。'
  },
  issued: '{issue}已生效。',
  print: '打印',
  scope: '基地或灾点',
  everywhere: '全部基地和灾点',
  nothingToPrint: '{printout}：此处没有可打印的内容。',
  printout: {
    notices: '变更通知单',
    amendment: '变更的命令',
    orders: '派遣命令',
    slips: '个人通知单',
    classes: '培训名单',
    checkIn: '报到登记表',
    brief: '指挥员简报'
  },
  list: '列表',
  timesIn: '时区：{zone}',
  searchHint: '查找人员、地点或命令编号',
  departure: '出发时间',
  arrival: '到达时间',
  until: '结束',
  untilVaries: '因人而异',
  role: '角色',
  before: '变更前：命令、灾点、出发时间、任务',
  after: '变更后：命令、灾点、出发时间、任务',
  previewOrder: '预览第 {number} 号命令',
  leaderOf: '第 {number} 组组长',
  status: {
    title: '状态',
    inForce: '现行',
    underway: '执行中',
    ended: '已结束',
    past: {
      replaced: '已由 {numbers} 取代',
      cancelled: '已撤销'
    },
    pending: {
      replaced: '将由 {numbers} 取代',
      cancelled: '将撤销'
    }
  },
  export: {
    title: '导出',
    doing: '正在导出方案',
    assignments: '派遣明细',
    groups: '小组',
    sites: '灾点',
    leaderId: '组长编号',
    trainingHours: '培训学时',
    timeZone: '时区',
    vehicle: '车辆',
    planned: '已计划',
    left: '已离开',
    offsetOf: '{time}：时差'
  },
  issuing: '正在签发命令',
  refused: {
    gone: '这些命令已不存在。',
    edited: '起草命令期间方案被修改。请查看后重新签发。',
    invalid: '此方案违反规则，不能签发。',
    vacancies: '此方案留有空缺岗位，而空闲人员可以补上。请补上，或确认有意留空。',
    outOfDate: {
      incident: '制定此方案后，事件已有变动。请重新制定方案，或确认仍要签发。',
      roster: '制定此方案后，名册已有变动。请重新制定方案，或确认仍要签发。'
    },
    expired: '此方案须在 {time} 前签发，该时间已过。请从现在起重新制定方案。',
    overtaken: '制定此方案后，{names}已经出发，而此方案会改变其命令。请重新规划。',
    nobodySent: '此方案未派出任何人员，没有可签发的命令。',
    leaderHasNoPost: '{rescuer} 在 {scenario} 中没有岗位，不能担任组长。',
    twoLeaders: '{rescuer} 和 {other} 同组前往 {site}，一个小组只能有一名组长。'
  }
}
