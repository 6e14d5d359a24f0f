import type { programme as english } from '../en/programme'
import type { Translation } from '../translation'

export const programme: Translation<typeof english> = {
  title: '培训计划',
  lead: '设定各基地应有多少人就绪，Muster 会找出达到目标且费用最低的课程。',
  tab: { targets: '目标', classes: '培训班（{count}）' },
  targets: {
    title: '培训目标',
    hint: '请填写应就绪的人数，旁边是今天已就绪的人数。每人只计入本基地的一项任务。',
    cell: '{base}的{task}目标',
    ready: '{count} 人就绪',
    import: '导入目标…',
    export: '导出目标…',
    imported: '已设定 {count} 个目标',
    none: '请先设定至少一个目标。'
  },
  by: '达标日期',
  classesFrom: '开班日期',
  fadingHint: '从上课到达标日期之间技能会衰退，课时已计入这一点。开班越晚，课时越短。',
  budget: '预算',
  make: '生成培训计划',
  making: '正在寻找费用最低的课程',
  replace: {
    title: '生成新的培训计划？',
    text: '这将替换现有计划，其中还有 {count} 人次的课程未登记。已打印的名单可能不再相符。'
  },
  outOfDate: '生成本计划后，目标或名册已有变动。请重新生成以计入这些变动。',
  none: { title: '尚无培训计划', text: '请设定目标和日期，然后生成培训计划。' },
  summary: {
    met: '按本计划，到 {date}可达到全部目标。',
    missing: '按本计划，到 {date}仍缺 {count} 人。',
    noLessons: '本计划不含课程。',
    takes: '培训 {people}，共 {length}，费用 {cost}。',
    takesOfBudget: '培训 {people}，共 {length}，费用 {cost}（预算 {budget}）。',
    proven: '已证明缺员不能更少，且没有费用更低的同等计划。',
    unproven: '搜索在完成证明前结束，可能存在更好的计划。',
    budget: '预算达到 {cost} 时，可再使 {count} 人就绪。',
    unreachable:
      '缺员中有 {count} 人无法靠预算弥补：基地中可调派、可承担该任务、持有证书且能保持标准至达标日期的人不够。'
  },
  count: { people: '目标', ready: '已就绪', trained: '待培训', missing: '缺员' },
  stillMissing: '仍缺：{targets}',
  missingAt: '{base}的{task} {count} 人',
  classAt: '{skill}（{base}）',
  classes: {
    title: '培训班',
    longest: '最长课时',
    cost: '费用',
    state: '进度',
    held: '已登记',
    partly: '{count} / {all}',
    toHold: '未举办',
    print: '打印',
    printOne: '打印{name}的名单',
    printAll: '打印培训名单…',
    record: '登记',
    recordOne: '登记{name}'
  },
  record: {
    hint: '请取消勾选缺席者，他们仍留在名单上。',
    day: '举办日期',
    hours: '统一课时（小时）',
    asListed: '按名单所列',
    action: '登记 {count} 人',
    early: '课时是按 {date}起开班计算的。提前上课，技能可能在 {by}之前衰退到标准以下。',
    done: '已为 {count} 人登记培训'
  },
  list: {
    title: '培训名单',
    titles: '培训名单',
    when: '举办时间',
    between: '{from}至 {by}',
    notLater: '不晚于 {by}',
    heldOn: '实际举办日期',
    forTask: '对应任务',
    length: '课时',
    levels: '水平',
    hoursDone: '完成课时',
    signature: '签名',
    trainer: '教员'
  },
  progress: {
    met: '已达到全部目标。',
    short: '目标 {people} 人，已就绪 {ready} 人。',
    bar: '进度',
    note: '每人只计入本基地的一项任务。',
    open: '前往培训计划',
    noneTitle: '尚无目标',
    noneText: '设定各基地每项任务应有多少人就绪后，可在此查看进度。'
  },
  sheet: {
    unrecognised: '目标表须有“基地”“任务”和“人数”三列。此表的表头为：{headings}',
    none: '表头下没有目标',
    unknown: { base: '“{value}”不是基地。现有基地：{names}', task: '“{value}”不是任务。现有任务：{names}' },
    noRoster: '目录为空，无法识别“{value}”。请先导入名册，或检查数据文件夹',
    namesakes: '名为“{value}”的不止一个。请改用以下编号之一：{ids}',
    repeated: '第 {row} 行已有该基地和任务的目标'
  },
  refused: {
    classesAfter: '开班日期不能晚于达标日期。',
    tooManyTasks: '{base}设定目标的任务过多，上限为 {limit} 项。',
    future: '培训举办之后才能登记。请填写今天或更早的日期。',
    changed: '培训计划已变动，或这些人已登记过。未保存任何内容。'
  }
}
