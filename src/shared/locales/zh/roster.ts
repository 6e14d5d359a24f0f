import type { roster as english } from '../en/roster'
import type { Translation } from '../translation'

export const roster: Translation<typeof english> = {
  item: { skills: '技能', tasks: '任务', bases: '基地', certificateKinds: '证书类别' },
  list: { skills: '技能', tasks: '任务', bases: '基地', certificateKinds: '证书类别' },
  uses: {
    entries: '{count} 条履历记录',
    tasks: '{count} 项任务',
    people: '{count} 人',
    certificates: '{count} 份证书'
  },
  refused: {
    notDay: '不是形如 2026-03-01 的日期',
    emptyStanding: '需要等级或实战次数',
    notInCatalogue: '目录中没有{what}“{id}”。',
    catalogueFull: '目录最多容纳 {limit} 个{what}。',
    inUse: '“{name}”正在使用，不能删除：{uses}。',
    badId: '{id} 不能用作编号。编号须为 1 至 {limit} 个字符。',
    noPerson: '名册中没有编号为“{id}”的人员。',
    idTaken: '编号“{id}”已属于 {name}。',
    rosterFull: '名册最多容纳 {limit} 人。',
    awayBackwards: '{name}（{id}）的离岗结束日期早于开始日期。',
    expiresFirst: '证书的到期日早于签发日。',
    gone: '该记录已不存在。'
  }
}
