import type { catalogue as english } from '../en/catalogue'
import type { Translation } from '../translation'

export const catalogue: Translation<typeof english> = {
  lead: '名册所用的基础数据。新事件会复制一份，已有事件不受影响。',
  tab: { crews: '班组', skills: '技能', tasks: '任务', bases: '基地', certificateKinds: '证书类别' },
  add: {
    crews: '添加班组',
    skills: '添加技能',
    tasks: '添加任务',
    bases: '添加基地',
    certificateKinds: '添加证书类别'
  },
  empty: '这里还没有内容',
  about: {
    crews: '班组整体派出，成员属于同一基地。',
    skills: '每人在各项技能上都有水平，从不会（0）到专家（1）。水平可通过培训提高，也可能衰退。',
    tasks: '任务为所需的每项技能设定标准，也可以要求证书。',
    bases: '基地是人员待命的地点。有坐标时可估算行程时间并显示地图。',
    certificateKinds: '先在此添加执照或证书的类别，再登记给人员，并在任务中要求。'
  },
  field: {
    name: '名称',
    difficulty: '难度',
    costPerHour: '每小时费用',
    teachFrom: '事件期间可培训的人员',
    halfLifeDays: '半衰期（天）',
    keptShare: '不会衰退的比例',
    urgency: '紧急程度',
    leader: '组长',
    vehicle: '车辆或呼号',
    standards: '标准',
    certificate: '所需证书',
    location: '坐标',
    latitude: '纬度',
    longitude: '经度'
  },
  hint: {
    difficulty: '介于 0 与 1 之间，越大学得越慢。',
    beginnerHours: '从零基础到中级',
    keptShare: '占本人最高水平的比例，0 至 1',
    teachFrom: '0 表示任何人，1 表示不培训。',
    urgency: '通常为 1。为 2 时，空缺岗位的损失加倍。',
    standards: '选择等级，或输入 0 至 1（不含 1）的数字。任务不需要的技能留空。',
    latitude: '单位为度，南纬为负。选填。',
    longitude: '单位为度，西经为负。'
  },
  deleteTitle: '删除“{name}”？',
  deleteText: '名册中没有内容使用它。审计日志会保留副本。',
  beginnerHours: '培训一名新手所需学时',
  inNumbers: '显示对应的数值',
  teachLevel: '可培训的最低水平',
  withTask: '同时添加同名任务',
  taskStandard: '该任务的标准',
  fading: {
    title: '不练习时的衰退',
    never: '不衰退',
    accuracy: '半衰期 6.5 个月（重准确）',
    mixed: '半衰期 11 个月（准确与速度并重）',
    speed: '半衰期 13 个月（重速度）',
    other: '其他半衰期',
    source:
      '一项元分析发现，培训所得在上述时间后损失一半（Tatel 与 Ackerman，2025）。曲线形状由 Muster 自行设定，也有研究未发现衰退。'
  },
  effect: {
    title: '更改{name}？',
    change: '{label}：{before} → {after}',
    replayed: '所有人此技能的水平（包括过去的日期）都将重新计算。履历记录不变，因此可以改回。',
    before: '今天就绪',
    after: '更改后就绪',
    losing: '{count} 人将不再就绪',
    nobody: '今天不会有人因此不再就绪。',
    training: '全员就绪所需培训',
    lost: '不再就绪的任务',
    confirm: '确认更改'
  },
  estimates: {
    doing: '正在读取记录',
    tab: '依据记录估计',
    about: '根据本中心的考核记录估计各项技能。采用之前不会更改任何数值。',
    method:
      '一条记录是同一人的相邻两次考核。其间有培训的用于估计难度，没有培训的用于估计衰退。每项估计至少需要 {count} 人。真实值约有 95% 的把握落在所示范围内。',
    what: '项目',
    current: '目录中的值',
    estimate: '估计值',
    range: '范围',
    records: '记录数',
    finding: '结论',
    halfLife: '半衰期',
    between: '{low}至 {high}',
    atLeast: '{low}或以上',
    withDifficulty: '{hours}（难度 {difficulty}）',
    noGain: '没有提高',
    verdict: {
      tooFew: '记录太少',
      unsure: '把握不足，不作建议',
      noFading: '未发现衰退',
      agrees: '与目录相符',
      differs: '与目录不符'
    },
    adopt: '采用'
  },
  starter: {
    action: '入门模板',
    offer: '目录中目前只有内置的医疗示例。可以选用适合本单位的模板，或从自己的表格中读取技能。',
    choose: '选择入门模板',
    text: '这些模板只是示例，并非官方标准。请按本单位的要求核对其中的标准和学时。',
    example: '示例',
    ownSheet: '使用自己表格中的技能',
    drop: '移除未使用的内置技能和任务',
    add: '添加到目录',
    set: { medical: '医疗', flood: '洪水', earthquake: '地震', wildfire: '森林火灾' },
    skill: {
      firstAid: '急救',
      triage: '检伤分类',
      nursing: '护理',
      infection: '感染控制',
      driving: '驾驶',
      water: '激流救援',
      boat: '舟艇操作',
      pumps: '水泵与沙袋',
      search: '搜索',
      shoring: '支撑与破拆',
      rope: '绳索技术',
      fire: '森林灭火',
      chainsaw: '油锯操作'
    },
    task: {
      firstAid: '急救',
      triage: '检伤分类',
      ward: '病区护理',
      transport: '运输',
      water: '水域救援',
      boat: '舟艇转移',
      defence: '防洪抢险',
      search: '搜索',
      collapse: '坍塌救援',
      rope: '绳索救援',
      fire: '火线扑救',
      firebreak: '开设隔离带',
      supply: '供水'
    }
  },
  file: {
    noLists: '其中没有 skills、tasks、bases、certificateKinds 中的任何一个列表',
    repeated: '此列表中前面已有相同的 id',
    added: '新增{what}：{names}',
    changed: '更改{what}：{names}',
    crewTasks: '目录不收录班组任务，已略过：{names}',
    untaught: '设置 teachFrom 之前，事件期间不培训：{names}',
    ready: '今天可承担{task}的人数：{before} → {after}',
    losing: '今天可承担{task}的人数：{before} → {after}。不再就绪：{names}',
    nothing: '目录中已有全部内容，未作任何更改。',
    dryRun: '这是试运行，未作任何更改。',
    imported: '已导入。'
  }
}
