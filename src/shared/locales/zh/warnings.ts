import type { warnings as english } from '../en/warnings'
import type { Translation } from '../translation'

export const warnings: Translation<typeof english> = {
  noPosts: '还没有任何灾点设有岗位，无从规划。',
  noPeople: '此事件没有人员，所有岗位都将空缺。',
  noRoute: '无人能到达{names}：请填写从有人员的基地出发的行程时间。',
  outOfReach: '无人能到达{names}：没有愿意前往的人能在 {limit}内完成培训并抵达。',
  nobodyForTask: '无人可承担{task}，其 {count} 个岗位将空缺。',
  noCrewForTask: '没有班组同时具备{task}所需的装备和合格成员，其 {count} 个岗位将空缺。',
  taskOutOfReach: '{names}的{task}将空缺：没有可承担此任务的人能在 {limit}内完成培训并抵达。',
  crewsOutOfReach: '{names}的{task}将空缺：没有届时可用、资格有效且能及时抵达的班组。',
  stranded: '{names}的人员无法派出：没有从该处出发的行程时间。',
  noBudget: '预算 {budget} 不够培训任何人：最低的培训费用为 {cheapest}。',
  smallBudget: '预算 {budget} 过少，作用甚微：最多只能培训 {count} 人。',
  siteWithoutPosts: '{names}没有岗位需求，不会派人前往。',
  startsEarly: '{names}的开始时间不晚于上一场景，命令上的时间将无法执行。',
  period: '所在场景的剩余时间',
  allOver: '无法派出任何人：最后一个场景已结束或即将结束。请推迟其结束时间，或添加下一班次。',
  nobodyQualified: '无人具备{task}的资格，且所需技能不在事件期间培训，其 {count} 个岗位将空缺。',
  lateMembers: '班组须等到最后一名成员可用：{waits}。可将该成员移出班组，或拆分班组。',
  crewWait: '{crew} 须等 {member} {hours} 小时'
}
