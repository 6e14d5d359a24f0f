import type { model as english } from '../en/model'
import type { Translation } from '../translation'

export const model: Translation<typeof english> = {
  kind: { skill: '技能', task: '任务', base: '基地', scenario: '场景', site: '灾点', rescuer: '救援人员' },
  repeatedId: '{kind}编号“{id}”重复，编号必须唯一',
  unknownId: '未知的{kind}“{id}”：案例中没有此编号的{kind}',
  siteIsBase: '编号“{id}”已用于基地，灾点须使用不同的编号',
  noNeeds: '灾点须填写疫情，或同时填写需求和惩罚',
  twoKindsOfNeeds: '灾点只能填写疫情，或填写需求和惩罚，不能两者都有',
  noEpidemic: '疫情灾点需要传染病参数，但本案例没有',
  populationTooSmall: '人口少于感染、潜伏和死亡人数之和',
  forecastTooLarge: '预测需求过大，单项任务上限为 {limit} 个岗位',
  ratesAboveOne: '康复率与死亡率之和不得超过 1',
  penaltyFalls: '惩罚从 {from} 降至 {to}，惩罚不得逐日下降',
  penaltyAboveVacancy: '惩罚 {value} 超过了空缺惩罚 {vacancy}',
  badOrigin: '不能从“{id}”出发：出发地须为基地或上一场景的灾点',
  badDestination: '不能前往“{id}”：它不是本场景的灾点',
  notLocalTime: '不是形如 2026-03-28T08:00 的日期和时间',
  notTimeZone: '不是形如 Asia/Shanghai 的时区',
  newerFormat: '格式 {format} 来自更新版本的 Muster，本版本最高支持格式 {newest}，请升级后再打开'
}
