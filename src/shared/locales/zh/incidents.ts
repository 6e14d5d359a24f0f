import type { incidents as english } from '../en/incidents'
import type { Translation } from '../translation'

export const incidents: Translation<typeof english> = {
  gone: '此事件已不存在。',
  isClosed: '此事件已结束，不能再更改。如需重新规划，请先复制。',
  copyOf: '{name}（副本）',
  lead: '从名册新建事件，或继续处理已有事件。',
  noneTitle: '还没有事件',
  noneText: '想了解 Muster 的用法，请打开下面的示例。处理真实事件时，请先导入人员，再新建事件。',
  importRoster: '导入名册',
  new: '新建事件',
  openFile: '打开案例文件…',
  saveFile: '另存为文件',
  duplicate: '复制',
  duplicated: '已创建 {name}',
  name: '事件名称',
  unnamed: '未命名事件',
  start: '开始时间',
  startHint: '灾害发生的时间。',
  firstEnd: '首个时段结束时间',
  firstEndHint: '首批人员应当换班的时间。',
  endTooEarly: '结束时间须晚于开始时间；若非演练，还须晚于当前时间。',
  exercise: '这是演练：从开始时间起规划，不按当前时间',
  chooseTasks: '请勾选此事件需要的任务，最多 {most} 项。',
  takesCrews: '其中 {count} 个班组将整组派出。',
  clock: {
    switch: '改为按时刻规划',
    switched: '现在起按当前时间规划：时段之间休息 {restHours} 小时，到场后至少工作 {minimumStayHours} 小时。'
  },
  timeZone: '时区',
  renameTitle: '重命名事件',
  deleteTitle: '删除此事件？',
  deleteText: '“{name}”及其全部方案和命令将被删除，且无法撤销。名册不受影响。',
  column: { incident: '事件', sites: '灾点数', people: '人数', plans: '方案数' },
  create: '创建事件',
  takingRoster: '正在从名册提取人员',
  takes: '将从名册取得 {bases}的 {people}，技能水平以 {day}为准。',
  bases: '{count} 个基地',
  emptyRoster: '名册中没有当天可用的人员。请先导入人员，或先添加灾点，稍后再取人员。',
  firstScenario: '场景 1',
  personGone: '“{id}”已不是此事件的人员。请重新打开事件。',
  nameNeeded: '请填写事件名称。',
  startNeeded: '请填写完整的日期和时间。',
  roster: {
    take: '从名册取人员',
    follows: '这些人员随名册自动更新。',
    fromFile: '这些人员来自案例文件或示例。',
    replaceTitle: '替换人员？',
    replaceText: '不在名册中的人员及其锁定将从此事件移除，并加入名册的技能、任务和基地。',
    replace: '替换人员',
    nobody: '名册中没有 {day}可用的人员，事件的人员保持不变。请先导入名册。',
    taken: '人员：新增 {added}，移除 {removed}，变更 {changed}。意愿已保留。取消的锁定：{pinsDropped}。'
  },
  examples: '示例',
  example: {
    flood: {
      title: '洪水（虚构）',
      text: '今夜四个村庄受灾，明天可能还有四个。在灾害发生六小时后规划，不派新手下水。',
      open: '打开洪水示例',
      note: '虚构示例：其中的人员、地点和数字均非真实。'
    },
    paper: {
      title: '四座城市的疫情',
      text: 'Muster 所依据论文中的案例：200 名救援人员，两个场景。其中大部分人员和全部行程时间为虚构。',
      open: '打开论文示例',
      note: '疫情、技能和任务取自 Wang、Tao、Zong 和 Kuang（2026）。200 人中只有 8 人见于论文，其余 192 人及全部行程时间均为虚构。'
    },
    earthquake: {
      title: '地震（虚构）',
      text: '在五个城镇搜救，随后发生余震。含地图、预算和再派遣上限。',
      open: '打开地震示例',
      note: '虚构示例：其中的人员、地点和数字均非真实。'
    },
    wildfire: {
      title: '山火（虚构）',
      text: '火线历经三个场景，人员随之转移。含地图和各灾点的最低覆盖率。',
      open: '打开山火示例',
      note: '虚构示例：其中的人员、地点和数字均非真实。'
    }
  }
}
