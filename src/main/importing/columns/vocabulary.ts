import type { Field } from '@shared/api/importing'
import { en } from '@shared/locales/en'
import { zh } from '@shared/locales/zh'
import { halfWidth } from '@shared/text/clean'
import { wordKey, wordsOf } from '../cells/words'

// The tables of headings are for headings as `wordKey` leaves them: in lower case, without spaces or punctuation.

const oneOf = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`)

const WHO = '(?:rescuer|staff|employee|emp|person|personnel|member|volunteer|responder|trainee|participant|worker)'
const WHO_ELSE =
  '(?:firefighter|officer|attendee|learner|student|candidate|delegate|user|holder|recipient|teammember|staffmember|crewmember)'
const WHO_ZH = '(?:人员|员工|职工|队员|学员|成员|志愿者|救援人员|救援队员|救援员)'
const WHO_ELSE_ZH = '(?:参训人员?|参加人员?|受训人员?|培训人员|参培人员?|培训对象|持证人员?|消防员|会员|用户|学生|考生)'
const JUDGED_ZH = '(?:考核|评估|评定|测评|考评|评价|鉴定|考试|测试|评测)'
const CERTIFICATE =
  '(?:certificates?|certifications?|certs?|licen[cs]es?|qualifications?|quals?|credentials?|tickets?|accreditations?)'
const EXPIRY =
  '(?:exp(?:iry|iration|ires?|ired)?|valid(?:until|till|to|thru|through)|renewal(?:due)?|renewby)(?:date|on|at)?'
const EXPIRY_ZH = '(?:有效期(?:至|到|止|限|截止)?|有效截止|到期|失效|过期|截止|复审)(?:日期?|时间)?'
const UNIT = '(?:minutes|mins?|seconds|secs?|days|hours|hrs)'
const PHONE = '(?:phone|telephone|tel|mobile|mob|cell)'

/** Headings that surely name a field, besides the name that Muster itself gives it. */
export const HEADINGS: Partial<Record<Field, RegExp>> = {
  id: oneOf(
    `(?:${WHO}|badge|service)(?:id|no|nr|number|code)|id(?:no|number)|identifier|badge|${WHO_ZH}?(?:编号|工号|编码|id)|员工号|职工号|学号`
  ),
  name: oneOf(`(?:${WHO}|full)name|${WHO_ZH}?(?:姓名|名字)|${WHO_ZH}名称`),
  givenName: oneOf('firstnames?|givennames?|forenames?|christianname|fname|名'),
  middleName: oneOf('middle(?:names?|initial)|(?:sur)?nameprefix|infix|tussenvoegsel|中间名'),
  familyName: oneOf('lastname|surname|lname|姓|姓氏'),
  base: oneOf(
    '(?:home)?(?:base|station|depot|unit)|baseid|(?:station|unit)name|organi[sz]ation|(?:所属|所在|工作|派出)?(?:单位|基地|驻地|机构|站点)|单位名称'
  ),
  phone: oneOf(
    '(?:contact|mobile|cell)?(?:phone|telephone|tel)(?:no|number)?|(?:mobile|cell|contact)(?:no|number)?|联系方式|(?:联系|移动)?(?:电话|手机)(?:号码?)?'
  ),
  email: oneOf(
    `(?:${WHO}|${WHO_ELSE}|your|work|personal|home|primary|contact)?e?mail(?:address|addr|id)?\\d?|(?:电子|个人|联系|工作)?(?:邮箱|邮件)(?:地址)?`
  ),
  grade: oneOf(`${WHO}grade|(?:${WHO_ZH}|能力|学习)?(?:等级|级别)`),
  practices: oneOf(
    '(?:numberof|noof|past|previous|prior)?(?:practi[cs]es|deployments|missions)|practi[cs]e(?:count)?|(?:实践|实战|演练|出勤|出动|救援|任务|派遣|部署|练习|参与|参战|实操|经验)(?:次数|经验|经历|数)|实践|实战'
  ),
  weight: oneOf('权重'),
  tasks: oneOf('(?:allowed|permitted)?tasks|(?:允许|可承担|可执行|可任|可担任)的?任务'),
  available: oneOf('availability|(?:是否)?(?:可用|可派遣?|可调派)|可用性'),
  retiredOn: oneOf('(?:retirement|leaving|retired)date|(?:退役|退休|离队|离职)日期'),
  notes: oneOf('notes?|remarks?|comments?|备注|说明'),
  date: oneOf(
    `(?:training|course|assessment|class|session|completion)?date|dateof(?:training|course|assessment)|(?:培训|训练|课程|上课|完成|${JUDGED_ZH})?日期`
  ),
  skill: oneOf('skill(?:id|code|name|trained)?|competenc[ey]|(?:培训|训练)?技能(?:编号|名称|代码|项目?)?'),
  hours: oneOf(
    '(?:training|course|class)?(?:hours?|hrs)|hourstrained|durationh(?:ours|rs)?|(?:培训|训练)?(?:学时|课时|小时)数?|(?:培训|训练)?(?:时长|时数)(?:小时|h)?'
  ),
  level: oneOf(
    `(?:assessed|assessment|skill|final|new|resulting|tested)?level|levelafter|(?:${JUDGED_ZH}后?的?|培训后)(?:技能)?(?:等级|水平|级别)|技能(?:等级|水平)|水平`
  ),
  course: oneOf('(?:training)?course(?:name|title)?|(?:培训|训练)?课程(?:名称)?'),
  certificate: oneOf(
    `${CERTIFICATE}(?:name|title|held)?|(?:所持|持有|资格|资质|职业资格|技能)?(?:证书|证照|资质)(?:名称)?|持证情况|职业资格`
  ),
  issuedOn: oneOf(
    `${CERTIFICATE}?(?:issued?|obtained|awarded|earned|certified|granted)(?:date|on|at)?|date(?:ofissue|issued|obtained|awarded|earned|certified)|${CERTIFICATE}date|validfrom|(?:发证|签发|颁发|取证|获证|获得|取得|(?:初次)?领证|初领|生效)(?:日期?|时间)`
  ),
  expiresOn: oneOf(
    `(?:${CERTIFICATE}|training|course)?${EXPIRY}|dateofexpir(?:y|ation)|valid(?:for|ity)(?:period)?(?:years|months)?|有效年限|(?:证书)?${EXPIRY_ZH}`
  )
}

/** These can mean something else. They count only when no surer heading does, and the column's values fit. */
export const LOOSE_HEADINGS: Partial<Record<Field, RegExp>> = {
  id: oneOf(
    `(?:${WHO}|${WHO_ELSE}|membership|payroll|roll|reg|registration|roster|vol|collar|brigade)(?:id|no|nr|num|number|code|ref)|no|nr|number|uid|badge号|(?:胸牌|工牌|会员|队员|志愿者|工作证|警|队)(?:号码?|编号)|${WHO_ELSE_ZH}(?:编号|id)`
  ),
  name: oneOf(
    `${WHO}s?|${WHO_ZH}|名称|${WHO_ELSE}(?:s|(?:full)?name)?|${WHO}fullname|nameof${WHO}|(?:display|legal|print(?:ed)?|your|chinese)name|names|(?:first)?nameand(?:last|sur)name|中文名字?|(?:中文|真实)姓名|全名|${WHO_ELSE_ZH}(?:姓名)?`
  ),
  givenName: oneOf(`first|given|initials?|(?:${WHO}|${WHO_ELSE})firstname`),
  middleName: oneOf('middle|mi'),
  familyName: oneOf(`last|family|(?:${WHO}|${WHO_ELSE})(?:last|sur)name`),
  base: oneOf(
    'team|department|dept|businessunit|location|hospital|agency|basename|(?:所属|所在)?(?:部门|队伍|医院)|基地名称'
  ),
  crew: oneOf('(?:crew|squad)(?:name|id|no|number)?|(?:所属|所在)?(?:班组|小组|战斗班|小队|组别|编组)(?:名称)?'),
  leader: oneOf(
    '(?:is)?(?:crew|team|squad)?lead(?:er)?|(?:crew|team)?(?:role|position)|rank|(?:是否)?(?:队长|组长|班长|班组长)|(?:队内|组内)?(?:职务|角色|岗位|职位)'
  ),
  vehicle: oneOf(
    '(?:crew|assigned)?(?:vehicle|appliance|apparatus|truck)(?:id|name|no|reg)?|(?:radio)?callsign|(?:配属|所乘)?车辆(?:编号)?|车牌号?码?|(?:电台)?呼号'
  ),
  phone: oneOf(
    `(?:${WHO}|home|work|office|personal|private|primary|secondary|main|other|alt|alternat(?:iv)?e|day(?:time)?|evening|night|business|contact)?${PHONE}{1,2}(?:no|num|number)?(?:home|work|\\d)?|landline|(?:本人|个人|办公室?|家庭|住宅|固定|备用|工作|其他)?(?:联系)?(?:电话|手机|座机|固话)(?:号码?)?[\\d一二]?`
  ),
  practices: oneOf('(?!培训|训练|考).{0,6}次数'),
  available: oneOf(
    `(?:${WHO}|membership|employment|duty|current|work|service|operational|availability|active|account)?status|(?:is|currently)?(?:active|available|deployable|operational|employed|serving|fit)(?:for(?:duty|deployment|callouts?))?|current|(?:${WHO_ZH}|在职|在岗|在队|工作|任职|当前|岗位|在位)?状态|(?:在职|在岗|在位)情况|(?:是否)?(?:在职|在岗|在队|在位|在册|现役)|是否(?:有效|启用)`
  ),
  unavailable: oneOf(
    '(?:is)?(?:inactive|suspended|onleave|away|notavailable|offduty|sick)|(?:是否)?(?:请假|休假|停职|停用|离岗)'
  ),
  left: oneOf(
    '(?:is|has)?(?:left|leaver|retired|resigned|terminated|archived|deleted|deceased)|del(?:ete)?flag|(?:是否|已)?(?:离职|退休|离队|退队|退役|退出)'
  ),
  absences: oneOf('absences|leave(?:periods?|dates)?|(?:请假|休假)(?:记录|时段)'),
  weekly: oneOf(
    'when(?:un|not)?available|(?:un|not)?available(?:times?|hours|days|when)|(?:weekly|usual|general)availability|availability(?:pattern|times|hours|notes)|unavailability|cannotcome|dayjob|不?可(?:用|出勤|到场|出动|服务)时[间段]'
  ),
  maxHours: oneOf(
    '(?:max|maximum|most)(?:shift|daily|duty)?(?:hours|hrs)(?:(?:per|a)(?:day|shift|post))?|(?:每[天日班])?最[多长](?:工作|在岗|出勤)?(?:小时数?|时长|工时)'
  ),
  awayFrom: oneOf('(?:leave|absent|absence|unavailable)(?:from|start)(?:date)?|(?:请假|休假)开始(?:日期|时间)?'),
  awayUntil: oneOf(
    '(?:leave|absent|absence|unavailable|away)(?:until|to|end)(?:date)?|(?:请假|休假)(?:结束|截止)(?:日期|时间)?'
  ),
  retiredOn: oneOf(
    'date(?:left|ofleaving|ofexit|oftermination|ofresignation|terminated|resigned|retired)|(?:left|retired|resigned|terminated)(?:on|date)?|(?:termination|term|exit|resignation|separation)date|last(?:working)?day|(?:退役|退休|离队|离职|退队|退出|调离)(?:时间|日期)'
  ),
  skills: oneOf(
    '(?:special|key|other|primary|secondary|main)?(?:skills|skill\\d|skillsets?|speciali?t(?:y|ies)|speciali[sz]ations?|specialisms?|competenc[ie]+s|capabilities)|(?:专业|个人|技能|技术|救援)?(?:特长|专长)|(?:专业|掌握|擅长|救援)技能|技能\\d|擅长(?:领域)?'
  ),
  date: oneOf(
    `day|when|completed(?:on|at|date)?|(?:training|course|event|drill|attendance|exam|test)?(?:completion|completed|attended|taken|end|finish)date(?:time)?|date(?:of)?(?:achieved|passed|completed|completion|attended|taken|trained|assessed|time)|(?:trained|assessed|attended)on|(?:event|drill|attendance|exam|test)date|(?:培训|训练|演练|上课|学习|完成|签到|参训|结业|${JUDGED_ZH})?(?:时间|日期)|(?:培训|训练)?结束(?:日期|时间)`
  ),
  skill: oneOf('subject|科目|项目|(?:培训|训练)(?:科目|项目)'),
  hours: oneOf(
    `h|(?:training|course|session|class|total)?(?:(?:duration|length|time(?:spent)?)(?:(?:in)?${UNIT})?|${UNIT})|(?:credit|contact|ce|ceu|cpd|noof|numberof|actual|completed|attended|learning)hours|hours(?:taken|spent|credited|completed|attended|earned|logged)|(?:培训|训练)?时间|(?:培训|训练|学习|课程|累计|总|实际|获得)?(?:时长|学时|用时|分钟|天数)(?:分钟?|秒|天|数)?`
  ),
  level: oneOf(
    `assessed|(?:assessment|test|exam|final|post(?:test|training)?|quiz)?(?:score|result|mark)s?|assessment|rating|percent(?:age)?|(?:current|actual|achieved|self)?(?:proficiency|competency|competence|ability|skill)?(?:level|rating|score|proficiency)|competenc[ey]|ability|(?:${JUDGED_ZH}|培训|训练|综合|结业)(?:成绩|结果|分数|得分|评分|值)|${JUDGED_ZH}|成绩|分数|得分|评分|熟练度|(?:熟练|掌握)程度`
  ),
  course: oneOf(
    '(?:training|class|topic|module|drill|lesson|workshop|program(?:me)?|session|activity|event|exercise)(?:name|title|topic|module|program(?:me)?|subject|attended|completed)?|(?:training|learning|qualificationor)(?:program(?:me)?|module|session|event|activity|item|training)(?:name|title)|nameof(?:training|course)|(?:培训|训练|演练|学习|授课)(?:内容|名称|主题|课目|课题)|课目|培训班(?:名称)?|演练(?:科目|项目)'
  ),
  attendance: oneOf(
    `(?:training|course|completion|attendance|enrol+ment|pass|${CERTIFICATE})?status|progress|(?:percent)?complete|(?:学习|完成)?进度|attend(?:ance|ed)|present|completed?|completion|pass(?:ed|(?:or)?fail)?|(?:assessment|test|exam|training)?(?:result|outcome)|(?:培训|训练|完成|出勤|签到|考勤|参训|参加|学习|证书|${JUDGED_ZH})?(?:状态|情况|结果|结论)|(?:是否)?(?:出勤|签到|考勤|参加|参训|到场|出席|完成|合格|通过|及格|达标)|${JUDGED_ZH}?成绩`
  ),
  startTime: oneOf('(?:start|begin|arrival)(?:time)?|timein|(?:sign|check)(?:ed)?in(?:time)?|from|(?:开始|签到)时间'),
  endTime: oneOf(
    '(?:end|finish|departure)(?:time)?|timeout|(?:sign|check)(?:ed)?out(?:time)?|to|until|(?:结束|签退)时间'
  ),
  absent: oneOf('noshow|absen(?:t|ce)|cancel+ed|failed|withdrawn|revoked|(?:是否)?(?:吊销|缺勤|缺席|缺考|请假|取消)'),
  certificate: oneOf(`${CERTIFICATE}(?:type|kind)|(?:证书|资质|资格|证照)(?:类型|类别|种类)`),
  entryKind: oneOf('(?:entry|record)?(?:type|kind)|entry|类型')
}

/** The last resort: these count only when no other heading names the field at all. */
export const FALLBACK_HEADINGS: Partial<Record<Field, RegExp>> = {
  base: oneOf(
    '(?:home|fire|duty|rescue|assigned|work)?(?:station|branch|division|brigade|company|battalion|chapter|district|region|site|office|centre|center|section|group|org|organi[sz]ation|department|dept|team|location|facility|ward|camp)(?:name)?|(?:所属|所在|隶属)?(?:部门|队伍|科室|中队|大队|支队|分队|救援队|消防站|队站|队别|站|组织|团队|公司|分会|社区|街道|乡镇|区域)(?:名称)?'
  ),
  crew: oneOf('(?:team|group|section)(?:name)?|(?:所属|所在)?(?:分队|班|组)'),
  date: oneOf('(?:training|course)?(?:start(?:date|time)?|from)|timestamp|(?:培训|训练)?开始(?:日期|时间)'),
  course: oneOf('(?:training|course)(?:type|category|description|code|id)|(?:培训|训练|课程)(?:类型|类别)|内容|主题'),
  expiresOn: oneOf('(?:next)?due(?:date)?|refresher(?:due|date)')
}

export const fieldNamed = wordsOf(en.importing.field, zh.importing.field)

/** "nextOfKin_Phone" becomes "next of kin phone". */
const spaced = (heading: string): string =>
  halfWidth(heading)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()

/** Tells a heading that holds one of these English words, or one of these Chinese ones. */
function holding(english: string, chinese: string): (heading: string) => boolean {
  const pattern = new RegExp(`\\b(?:${english})s?\\b|${chinese}`)
  return (heading) => pattern.test(spaced(heading))
}

export const namesRowNumber = (heading: string): boolean =>
  /^(?:(?:s|sn|sr|sl|serial|row|line|item|seq)(?:no|number)?|no|nr|index|序号?|行号)?$/.test(wordKey(heading))

/** An ID under such a heading may be no more than the number of the row. */
export const namesPlainId = (heading: string): boolean => /^(?:id|no|nr|number|编号)$/.test(wordKey(heading))

/** A column about a relative. The name and phone that follow it are the relative's too. */
export const namesRelative = holding(
  'emergency(?: ?(?:contact|name|phone|tel|no|number)|$)|ice(?! rescue| climbing)|next ?of ?kin|nok|relationship|spouse|partner|guardian|parent|mother|father',
  '紧急联|应急联系|家属|亲属|监护人|配偶|关系'
)
const namesColleague = holding(
  'supervisor|manager|trainer|instructor|assessor|referee|doctor|gp|employer|by',
  '负责人|讲师|教官|主管|领导'
)
export const namesSomeoneElse = (heading: string): boolean => namesRelative(heading) || namesColleague(heading)

/** On a roster, this may be the end of someone's service, or only that of a contract. */
export const namesEnd = (heading: string): boolean =>
  /^(?:membership|service|employment)?end(?:date|ed)?$|^dateended$|^(?:结束|终止)(?:日期|时间)$/.test(wordKey(heading))

/** A column that Muster does not read, but in which someone may be marked as a leaver or a no-show. */
export const namesStanding = (heading: string): boolean =>
  /type|category|role|position|rank|title|member|reason|status|state|standing|result|outcome|结果|类[型别]|身份|职务|原因|情况|状态/i.test(
    heading
  ) && !/occupation|profession|job|employment|marital|military|veteran|previous|职业|兵役/i.test(heading)

/** A percentage, of which only 100 is a finished course. */
export const namesProgress = holding('progress|percent complete', '进度')
export const namesCourse = holding('training|course|completion', '培训|课程')
/** What someone should or would like to have, and not what they have. */
export const namesWish = holding(
  'interest(?:ed)?|willing|want|wish|need(?:ed)?|required|requested|target|desired|planned',
  '意向|意愿|愿意|需要|需求|目标|计划'
)

/** "Which station are you based at?" becomes "station", and "1、您的姓名" becomes "姓名". */
export function withoutQuestion(heading: string): string {
  return heading
    .replace(/^\d+[.、]\s*|请(?:填写|输入|选择)|[您你]的?/g, '')
    .replace(/\b(?:what|which|please|enter|select|list|is|are|do|you|your|have|hold|any|based|belong|at|to)\b/gi, '')
}

export const namesBody = holding('height|blood|bmi|waist|shoe', '身高|血型')
export const namesPay = holding('pay|salary|wage|job|step|position|school', '工资|薪|职称|职级|岗位')

/** Words in the names of skills and certificates that rescue and care services keep. */
export const namesSkill = holding(
  'skill|proficiency|competenc[ey]|trained|qualified|rescue|rope\\w*|\\w*water|\\w*boat\\w*|swim\\w*|diver|diving|(?:first)?aid(?:er)?|cpr|aed|[ab]c?ls|emt|(?:para)?medic|triage|nursing|trauma|(?:chain)?saw|driver|driving|hgv|lgv|4x4|forklift|radio|comms|navigation|knot|map|search|sar|climbing|hazmat|cbrn|breathing|s?c?ba|fire ?(?:fighting|safety|marshal|warden)|safeguarding|induction|is \\d{3}|pump|ladder|extrication|shoring|confined|drone|uav|ics\\d*|nims|command|logistics|welding|avalanche|tracking|handler|handling|evacuation|shelter',
  '技能|救援|急救|救护|救生|绳|水域|潜水|游泳|舟|艇|驾驶|破拆|搜|攀|通信|通讯|无线电|无人机|灭火|消防|医疗|护理|心肺|包扎|危化|防化|电工|焊|油锯|操作|指挥|心理|消杀|山地'
)

/** Columns of yes and no, of small numbers or of dates that are about something else than ability. */
export const namesNoSkill = holding(
  'gender|sex|age|birth\\w*|dob|married|marital|child(?:ren)?|depend[ae]nt|smoker|veg\\w*|diet\\w*|allerg\\w*|disab\\w*|vaccin\\w*|consent|activat\\w*|enabled|password|gdpr|agreed?|opt|subscri\\w*|newsletter|paid|due|fee|pay|salary|rate|fte|time|year|month|\\w*day|week\\w*|hour|night|shift|call|size|uniform|shirt|issued|room|floor|locker|zone|priority|risk|rank|grade|band|count|total|average|code|verified|approved|confirmed|checked|signed|admin|lead(?:er)?|volunteer|member(?:ship)?|veteran|resident|citizen|remote|photo|insur\\w*|contract|passport|visa|probation|join\\w*|hired?|start\\w*|created|updated|modified|login|review|own|has|id|no|number|role|position|title|type|category|status|class|performance|experience|seniority|education|attend\\w*',
  '性别|年龄|出生|婚|子女|党|团员|民族|学历|健康|疫苗|同意|缴|费|工资|工龄|年限|尺码|次数|合计|总分|平均|排名|军人|专职|兼职|全职|保险|合同|护照|身份证|入职|入队|加入|更新|登记|队长|组长|值班|住|号$|职务|职称|岗位|角色|类别|类型|身份|状态|绩效'
)
/** "Radio ID" and "Years driving" name a skill, but hold no level in it. */
export const namesCount = holding('id|no|number|year|hour|issued|size|channel', '号$|年限|年数|次数')

export const namesCertificate = holding(`${CERTIFICATE}|permit|card|dbs`, '证|资质|执照|驾照')

const DATE_WORDS = {
  expiry:
    /[\s_(-]*(?:\b|_)(?:exp(?:iry|iration|ires?)?|valid[\s_](?:until|till|to|thru|through)|renewal(?: due)?|due)(?:[\s_](?:date|on))?\b\.?\)?|\(?(?:有效期(?:至|到|止|限)?|到期|失效|复审)(?:日期?|时间)?\)?/i,
  issue:
    /[\s_(-]*(?:\b|_)(?:(?:date )?(?:issued?|obtained|awarded|completed|completion|passed)(?:[\s_](?:date|on))?|date)\b\)?|\(?(?:发证|签发|取证|获得|取得|培训)?(?:日期|时间)\)?/i
}

/** Splits "First aid expiry" into the certificate's name and what its dates are. */
export function certificateHeading(heading: string): { name: string; dates?: 'expiry' | 'issue' } {
  for (const dates of ['expiry', 'issue'] as const) {
    const name = heading.replace(DATE_WORDS[dates], '').replace(/^[\s:_-]+(?:of )?|[\s:_-]+$/g, '')
    if (DATE_WORDS[dates].test(heading)) return { name: name || heading, dates }
  }
  return { name: heading }
}

const UNITS = {
  minutes: /(?<![a-z])(?:min|mins|minutes?)(?![a-z])|分钟|[(/]分|分$/i,
  seconds: /(?<![a-z])(?:sec|secs|seconds?)(?![a-z])|\(s\)|秒/i,
  days: /(?<![a-z])days?(?![a-z])|天|\(日\)/i,
  hours: /(?<![a-z])(?:h|hrs?|hours?)(?![a-z])|小时|学时|课时|时数/i
}

/** The unit of time that a heading names, as "Duration (min)" and "durationMinutes" do. */
export function unitIn(heading: string): keyof typeof UNITS | undefined {
  const words = heading.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
  return (Object.keys(UNITS) as (keyof typeof UNITS)[]).find((unit) => UNITS[unit].test(words))
}

/** A column of weekly times that says when people cannot come, rather than when they can. */
export const namesTimesAway = (heading: string): boolean => /unavail|notavail|cannot|job|不可/.test(wordKey(heading))
