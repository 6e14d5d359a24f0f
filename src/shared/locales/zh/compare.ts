import type { compare as english } from '../en/compare'
import type { Translation } from '../translation'

export const compare: Translation<typeof english> = {
  lead: '换一种算法、预算或侧重，会有什么不同。',
  runAll: '运行全部三种算法',
  tabs: {
    label: '比较内容',
    saved: '已保存的方案',
    more: '若增加资源',
    teaching: '允许现场培训',
    crews: '整组派出',
    budget: '预算曲线',
    weights: '权重曲线'
  },
  saved: {
    emptyTitle: '尚无可比较的方案',
    emptyText: '对此事件运行全部三种算法，或在“方案”页面用不同设置制定方案。',
    toPlan: '打开“方案”',
    choose: '并排显示的方案：{shown}/{count}',
    measure: '指标',
    best: '最佳',
    legend: '★ 表示该行最佳。损失越低越好。',
    otherWeights: '这些方案的权重不同，不能按得分比较。请比较岗位、损失和费用。',
    otherCases:
      '这些方案制定于不同时间，或针对事件的不同版本（预算、最低覆盖率、锁定、人员或灾点不同），不能按得分比较。请比较岗位、损失和费用。',
    outOfDate: '已过时',
    open: '打开 {name}',
    rename: '重命名 {name}',
    renameTitle: '重命名方案',
    name: '方案名称',
    delete: '删除 {name}',
    deleteTitle: '删除此方案？',
    deleteText: '“{name}”将被永久删除。事件及其他方案不受影响。',
    deleted: '已删除“{name}”'
  },
  more: {
    text: '每项增加都单独试算，并与事件现状对照。不会更改或保存任何内容。',
    run: '试算',
    budget: '增加预算',
    people: '增加人数',
    base: '所在基地',
    redispatch: '再派遣上限提高',
    site: '所在灾点',
    everySite: '所有设有上限的灾点',
    noBudget: '预算不限，增加预算不会带来变化。',
    noLimits: '没有适用的再派遣上限，提高上限不会带来变化。',
    emptyBase: '基地 {base} 没有人员，无法据此模拟新增人员。',
    tooMany: '一个事件最多可有 {limit} 人。',
    wholeNumber: '请输入 1 至 {most} 之间的整数。',
    amount: '请输入大于 0 的数。',
    likeThose: '新增人员与该基地现有人员相当。如要采用，请在“事件准备”中添加实际人员。'
  },
  budget: {
    text: '先按预算不限制定方案，再从 0 起逐级试算。不会更改或保存任何内容。',
    run: '绘制预算曲线',
    axis: '培训预算',
    unlimited: '最后一点为预算不限，标在其实际花费处。'
  },
  weights: {
    text: '从只重救援到只重培训，逐级试算。不会更改或保存任何内容。',
    run: '绘制权重曲线',
    axis: '培训所占权重（%）'
  },
  teaching: {
    text: '部分技能不在本事件期间培训。此处逐项试算扩大培训对象后的方案。不会更改或保存任何内容。',
    none: '所需技能均已允许对任何人培训。'
  },
  crews: {
    text: '先按整组派出制定方案，再按逐人派出试算。不会更改或保存任何内容。',
    none: '此事件没有班组。',
    cost: '整组派出时，填补的岗位{posts}，平均到达时间{arrival}。',
    posts: { worse: '少 {count} 个', same: '一样多', better: '多 {count} 个' },
    arrival: { worse: '晚 {count} 分钟', same: '相同', better: '早 {count} 分钟' }
  },
  variation: {
    title: '备选',
    none: '现状',
    budget: '预算 {budget}',
    noLimit: '预算不限',
    weights: '救援 {penalty}，培训 {utility}',
    teachBasics: '对有基础者培训{skill}',
    teachAnyone: '对任何人培训{skill}',
    splitCrews: '拆分所有班组',
    people: '{base} 增加 {count} 人',
    redispatch: '{site} 的再派遣上限提高 {extra}',
    redispatchEverywhere: '所有再派遣上限提高 {extra}'
  },
  figure: {
    filled: '已填补岗位',
    arrivalHours: '平均到达用时（小时）',
    cost: '培训费用',
    penalty: '延误与空缺损失',
    utility: '效用',
    gap: '已证明的差距'
  },
  study: {
    results: '结果',
    current: '当前',
    same: '不变',
    shortfall: '距最低覆盖率缺 {count} 个岗位',
    note: '变化量以事件现状为基准。小时数为工作小时；填补了更难的岗位时可能上升。',
    noteByClock:
      '变化量以事件现状为基准。岗位数含已在执行的岗位。平均用时只计尚待派出的人员；填补了更难的岗位时可能上升。',
    rough: '部分方案尚未证明接近最优，差值仅供参考。在“方案”页的“选项”中延长时限，结果可能不同。',
    stale: '算出这些数字后，事件已有变化。',
    partial: '提前结束：部分备选未试算。',
    adopt: '采用并制定方案',
    adoptNamed: '采用并制定方案：{name}'
  }
}
