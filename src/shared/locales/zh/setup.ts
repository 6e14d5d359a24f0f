import type { setup as english } from '../en/setup'
import type { Translation } from '../translation'

export const setup: Translation<typeof english> = {
  tab: {
    sites: '灾点',
    travel: '行程时间',
    people: '人员',
    crews: '班组',
    limits: '时间与预算',
    epidemic: '疫情参数',
    catalogue: '任务、技能与基地'
  },
  toSituation: '查看态势',
  status: {
    saved: '更改已全部保存',
    saving: '正在保存…',
    failed: '未保存',
    retry: '重试',
    mistakes: '未保存：有 {count} 处错误',
    show: '查看错误'
  },
  leave: {
    title: '部分更改尚未保存',
    mistakes: '有字段填写错误，此后输入的内容均未保存。可取消并前往更正，或放弃这些更改。',
    failed: '最近的更改未能保存。可取消后重试，或放弃这些更改。',
    discard: '放弃更改'
  },
  notNumber: '请输入数字，如 1500 或 2.5',
  page: '第 {from} 至 {to} 个，共 {count} 个',
  latitude: '纬度（°）',
  longitude: '经度（°）',
  latitudeHint: '可不填。南纬为负。',
  longitudeHint: '可不填。西经为负。',
  remove: {
    title: '移除“{name}”？',
    scenario: '其灾点及往返这些灾点的行程时间将一并移除。已保存的方案保持不变。',
    site: '往返此灾点的行程时间将一并移除。已保存的方案保持不变。',
    task: '各灾点此任务的岗位将一并移除。名册的目录不受影响。',
    skill: '此事件的任务将不再要求此技能。名册记录不受影响。',
    base: '从此基地出发的行程时间将一并移除。名册的目录不受影响。',
    begun:
      '无法移除“{name}”：有 {count} 人已出发或已完成任务，其命令涉及此项。可在“跟踪与调整”中将场景标为已结束，或更正人员状态。',
    pins: '同时取消 {count} 个锁定。'
  },
  scenario: {
    all: '场景',
    ended: '已结束的场景（{count}）',
    add: '添加场景',
    remove: '移除场景',
    numbered: '场景 {number}',
    name: '场景名称',
    start: '场景开始时间',
    end: '场景结束时间',
    hint: '一个场景就是一个行动时段，如一个班次。',
    ifEmpty: '留空则为 {time}',
    more: '休息、提前量与权重',
    restHours: { label: '上岗前休息（小时）', hint: '适用于此前已执行过任务的人员。' },
    noticeHours: { label: '提前量（小时）', hint: '人员最多可提前这么久开始培训和出发。' },
    weight: { label: '权重', hint: '需求不确定时填小于 1 的数，为它预留的人就会少一些。' }
  },
  period: {
    nextShift: {
      button: '下一班次…',
      title: '下一班次',
      text: '下一时段沿用相同的灾点、岗位和行程时间，由休息过的人员接替在岗人员。添加后可修改任何灾点。'
    },
    fromNow: {
      button: '从现在起新建场景…',
      title: '从现在起新建场景',
      text: '用于新的求援。现有灾点将被复制，人员可留在原地或直接改派，无需休息。之后请添加新灾点，并填写从其他灾点前往的行程时间。'
    },
    certainty: {
      label: '需求有多确定？',
      hint: '越不确定，为它预留的人越少。',
      certain: '确定',
      likely: '很可能（75%）',
      even: '一半可能（50%）',
      unlikely: '不太可能（25%）'
    },
    tooEarly: '开始时间须晚于“{name}”的开始时间。',
    cutShort: '“{name}”将于 {time} 结束。'
  },
  several: {
    title: '添加多个灾点',
    text: '请填写各灾点的名称、严重程度和各任务的岗位数。行程时间适用于所有出发地，不同之处请在“行程时间”中修改。',
    hours: '行程（小时）',
    cell: '第 {row} 行：{title}',
    add: '添加 {count} 个灾点',
    needsName: '请为每个灾点填写名称。',
    wrongPosts: '岗位数须为 0 至 {most} 的整数。',
    wrongHours: '行程时间可写作 1.5、1:30 或 90 分钟。'
  },
  reuse: {
    title: '沿用以往事件的灾点',
    text: '各灾点的位置、联系人、注意事项和行程时间将一并带入。岗位数和严重程度是当时的数值，请核对。',
    bases: '同时添加本事件没有的基地：{names}'
  },
  timing: {
    clock: '此事件按时刻规划：每一分钟都计入，人员在时段之间休息。',
    days: '此事件按论文的方式以整天规划，不考虑当前时间、休息和班组。',
    toDays: '改为按整天规划',
    daysLose:
      '此事件的班组和班组任务，各场景的结束时间、休息、提前量、权重和换班，以及人员的可用时间、不在岗时段、资格期限和最长工时都将被清除。',
    hasOrders: '命令已经下达，此事件须继续按时刻规划。如要按整天规划，请先复制。'
  },
  site: {
    all: '本场景的灾点',
    add: '添加灾点',
    remove: '移除灾点',
    numbered: '灾点 {number}',
    name: '灾点名称',
    noneTitle: '此场景还没有灾点',
    noneText: '灾点是需要人员的地点，只需填写名称、岗位数和严重程度。',
    carryOn: '从上一场景复制',
    several: '添加多个灾点…',
    reuse: '沿用以往事件…',
    paste: '粘贴灾点…',
    pasteTitle: '粘贴灾点',
    pasteHelp:
      '首行为表头，每个灾点一行。名称已存在则更新该灾点，否则新增。可用表头：灾点、任务名称、严重程度、纬度、经度、再派遣上限、报到地点、联系人、注意事项、第 0 天、第 1 天等、空缺；疫情灾点用人口、感染者、潜伏者、死亡者。',
    kind: '灾点类型',
    direct: '直接需求',
    outbreak: '疫情',
    posts: '所需岗位',
    noTasks: '请先在“任务、技能与基地”中添加任务。',
    severity: '严重程度',
    place: '位置与再派遣',
    redispatchLimit: '再派遣上限（人）',
    redispatchHint: '最多可转往下一场景的人数。',
    onOrders: '印在命令上的内容',
    reportingPlace: '报到地点',
    contact: '联系人',
    instructions: '注意事项'
  },
  severity: {
    none: '自定义曲线',
    level1: '1 – 轻微',
    level2: '2 – 一般',
    level3: '3 – 较重',
    level4: '4 – 严重',
    level5: '5 – 特别严重'
  },
  penalty: {
    title: '每日损失',
    vacancy: '空缺',
    hint: '每个岗位按人员到达日计的损害分值。由严重程度给出建议值，可逐个修改，但不得下降。',
    hintByClock: '每个岗位的损害分值，按人员到达前经过的天数计；两天之间均匀上升。分值不得下降。',
    reset: '重置曲线',
    replaceTitle: '替换此灾点的曲线？',
    replaceText: '当前损失为手工填写，将替换为该严重程度的默认曲线。',
    replace: '替换曲线'
  },
  outbreak: {
    title: '第 0 天的人数',
    population: '人口',
    infected: '感染者',
    exposed: '潜伏者',
    dead: '死亡者',
    forecast: '疫情预测',
    posts: '按第 {day} 天计算的岗位：',
    waiting: '这些数字和疫情参数填写完整后，此处将显示预测。'
  },
  travel: {
    hint: '行程以小时计，留空表示无路线。可在任一单元格粘贴整块数据。',
    corner: '出发地 ↓ 灾点 →',
    cell: '{origin}至{site}的小时数',
    origins: '出发地',
    redispatch: '灾点',
    noRoute: '无路线',
    noneTitle: '暂无可填写的行程时间',
    none: { sites: '此场景没有灾点，请先添加。', catalogue: '此事件没有基地。请从名册取人员，或添加基地。' },
    paste: '粘贴行程时间…',
    pasteTitle: '粘贴行程时间',
    pasted: '已粘贴 {count} 个行程时间',
    pasteHelp:
      '以出发地为行、灾点为列（或相反）的小时数表格，或“出发地、灾点、小时数”三列。1.5、1,5 和 1:30 含义相同。短横线表示取消路线，空白则保持不变。',
    estimate: '按坐标估算…',
    estimateTitle: '估算行程时间',
    speed: '速度（公里/小时）',
    speedHint: '按直线距离计算，请考虑绕行：约取道路车速的三分之二。',
    replace: '同时替换已有的时间',
    estimated: '将填入 {count} 个行程时间。',
    unlocated: '因缺少坐标而略过：{names}。灾点坐标在“灾点”中填写，基地坐标在“任务、技能与基地”中填写。'
  },
  people: {
    count: '共 {count} 人，{available} 人可用。',
    search: '姓名或编号，也可粘贴一列编号',
    filter: { everyone: '全部人员', available: '可用', unavailable: '不可用', limited: '有限制' },
    allBut: '{names}除外',
    markAvailable: '标为可用',
    markUnavailable: '标为不可用',
    willingness: '意愿…',
    willingnessOf: '意愿：{whom}',
    scenarios: '可参加的场景',
    tasks: '可承担的任务',
    declined: '拒绝的灾点',
    redispatch: '再派遣',
    goesOn: '愿意转往下一灾点',
    sitesIn: '{scenario}中愿意前往的灾点',
    tasksHint: '未勾选的任务可能是名册不允许或证书已过期。勾选即表示在此事件中不受此限。',
    startsFrom: '出发基地',
    leavesCrew: '出发基地与班组不同的人员将退出班组。',
    availableFrom: '可用时间起',
    atOnce: '留空表示立即可用。',
    ownBases: '各自现在的基地',
    mixed: '短横线表示这些人的选择不一致。未改动的项目各自保持不变。',
    noneTitle: '此事件没有人员',
    noneText: '请先导入名册，再回到此处。'
  },
  limits: {
    time: '时间',
    training: '预算与覆盖',
    zoneHint: '命令按此时区打印。',
    note: '备注',
    noteHint: '显示在态势页顶部。',
    hoursPerDay: { label: '每日工作小时数', hint: '一天内可用于培训和行程的小时数。' },
    maxResponseDays: { label: '响应时限（天）', hint: '无法在此之前到达的人员不予派遣。' },
    budget: { label: '培训预算', hint: '所有场景合计，单位与技能的每小时费用相同。' },
    minimumCoverage: {
      label: '最低覆盖率（%）',
      hint: '每个灾点至少补足此比例的岗位。'
    },
    minimumPerTask: { label: '各任务至少（%）', hint: '每个灾点的每项任务至少补足此比例的岗位。' },
    percentMistake: '请输入 0 至 100 的数字',
    more: '培训时长与其他限制',
    minimumStayHours: { label: '最短在岗时间（小时）', hint: '到达时距时段结束不足此时长的人员不予派遣。' },
    waveHours: { label: '出发间隔（小时）', hint: '受训人员按此间隔分批一同出发。' },
    hoursPerDayByClock: { label: '每日培训小时数', hint: '超出的培训顺延至次日；行程昼夜不停。' },
    maxResponseDaysByClock: { label: '损失达到最大的天数', hint: '也是未填结束时间的场景的时长。' },
    optimalPractices: { label: '学习最快所需的实战次数', hint: '达到此次数后，学习速度加倍。' }
  },
  epidemic: {
    hint: '这些参数用于由各疫情灾点的数字得出预测、岗位和损失。',
    reset: '使用论文的数值',
    spread: '传播',
    staffing: '人员需求',
    infectedTransmission: '感染者每次接触的传播概率（0 至 1）',
    infectedContacts: '感染者每日接触人数',
    exposedTransmission: '潜伏者每次接触的传播概率（0 至 1）',
    exposedContacts: '潜伏者每日接触人数',
    incubationRate: '潜伏者每日发病比例',
    vaccinationRate: '每日接种比例',
    recoveryRate: '感染者每日康复比例',
    deathRate: '感染者每日死亡比例',
    demandDay: '按第几天计算岗位',
    severeShare: '重症比例',
    staffPerSevere: '每名重症所需人员',
    staffPerMild: '每名轻症所需人员',
    quarantinedPerManager: '每名管理员负责的隔离人数',
    nursesPerDoctor: '每名医生配备的护士数',
    doctorsPerExpert: '每名专家配备的医生数',
    role: { manager: '管理员的任务', nurse: '护士的任务', doctor: '医生的任务', expert: '专家的任务' },
    weight: { infected: '每名感染者的分值', dead: '每名死亡者的分值', exposed: '每名潜伏者的分值' },
    penaltyDays: '迟到多少天即视同空缺'
  },
  catalogueHint: '此处的更改仅适用于本事件，名册的目录保持不变。',
  task: {
    title: '任务',
    hint: '各任务对各技能要求的水平（0 至 1，不含 1）。未达标者须先培训（若该技能允许现场培训）。紧急度为 2 的任务按两倍计。',
    urgency: '紧急度',
    add: '添加任务',
    name: '任务名称',
    numbered: '任务 {number}',
    isRole: '“{name}”是{tasks}中的角色。请先移除该班组任务。',
    inUse: '疫情预测会为“{name}”生成岗位。请先在“疫情参数”中为该角色另选任务。'
  },
  skill: {
    title: '技能',
    hint: '难度介于 0 和 1 之间，越高学得越慢。在此新增的技能，所有人的初始水平均为 0。',
    add: '添加技能',
    name: '技能名称',
    numbered: '技能 {number}',
    difficulty: '难度',
    teachFrom: '可现场培训的对象',
    taught: { anyone: '任何人', basics: '仅限有基础者', noOne: '不培训', from: '水平 {level} 以上者' },
    costPerHour: '每小时费用'
  },
  base: {
    title: '基地',
    hint: '坐标可不填，用于地图和行程估算。',
    add: '添加基地',
    name: '基地名称',
    numbered: '基地 {number}',
    paste: '粘贴基地…',
    pasteTitle: '粘贴基地',
    pasteHelp: '表头为基地、纬度、经度，每个基地一行。名称已存在则更新该基地，否则新增。',
    inUse: '有 {count} 人从“{name}”出发。请先在“人员”中为他们另选基地。'
  }
}
