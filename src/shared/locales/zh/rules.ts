import type { rules as english } from '../en/rules'
import type { Translation } from '../translation'

export const rules: Translation<typeof english> = {
  broken: '规则 {rule}：{cause}',
  wrongScenario: '{site} 不是 {scenario} 的灾点。',
  twoPosts: '{rescuer} 在 {scenario} 中同时占有两个岗位：{other} 和 {site}。',
  brokenTour: '{rescuer} 在 {other} 与 {site} 之间跳过了场景，行程必须经过连续的场景。',
  wrongOrigin: '{rescuer} 身在 {actual}，不能从 {origin} 出发前往 {site}。',
  noRoute: '{rescuer} 无法从 {origin} 前往 {site}：未给出行程时间。',
  tooLate: '{rescuer} 完成培训并到达 {site} 需要 {hours} 小时，超过了 {limit} 天的响应期限。',
  overDemand: '{site} 的 {task} 安排了 {count} 人，但需求为 {limit} 人。',
  overRedispatch: '有 {count} 人从 {site} 再派遣，但其再派遣上限为 {limit} 人。',
  overBudget: '培训费用为 {cost}，但预算为 {budget}。',
  objection: {
    task: '{rescuer} 不能承担任务 {task}。',
    declinedSite: '{rescuer} 不愿前往 {site}。',
    unavailable: '{rescuer} 在 {scenario} 中无法出勤。',
    noRedispatch: '{rescuer} 不接受再派遣，不能转往 {site}。'
  },
  pins: {
    name: '{rescuer} 在 {site} 的 {task} 岗位',
    clash: '以下锁定无法成立：{pins}。{cause}',
    twoPosts: '一个人在 {scenario} 中最多只能占一个岗位。',
    overDemand: '该处的需求为 {count} 个岗位。',
    noWayIn: '{rescuer} 没有从 {origin} 前往 {site} 的路线，也无法通过再派遣到达。',
    noTour: '按现有的路线和空余岗位，没有一条经过连续场景的行程能让 {rescuer} 按时到达每一处。',
    overBudget: '培训费用至少为 {cost}，但预算为 {budget}。'
  },
  pinMissing: '{rescuer} 已锁定在 {site} 的 {task} 岗位，但方案中没有这项安排。',
  belowMinimum: '{site} 安排了 {count} 人，低于最低覆盖人数 {minimum}。总缺口为 {total} 人，最少可降至 {least} 人。',
  fillable: '{site} 的 {task} 岗位空缺，而空闲的 {rescuer} 可以补上。'
}
