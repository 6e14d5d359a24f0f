import type { Field } from '@shared/api/importing'
import { en } from '@shared/locales/en'
import { zh } from '@shared/locales/zh'
import { halfWidth } from '../sheets/text'

/** A word without its case, spaces and punctuation. */
export function wordKey(text: string): string {
  return halfWidth(text)
    .toLowerCase()
    .normalize('NFC')
    .replace(/[^\p{L}\p{N}]+/gu, '')
}

const oneOf = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`)

const WHO = '(?:rescuer|staff|employee|emp|person|personnel|member|volunteer|responder|trainee|participant|worker)'
const WHO_ZH = '(?:人员|员工|职工|队员|学员|成员|志愿者|救援人员|救援队员|救援员)'
const JUDGED_ZH = '(?:考核|评估|评定|测评|考评|评价|鉴定|考试|测试|评测)'

/** Headings, as `wordKey` leaves them, besides the names that Muster itself gives each field. */
export const HEADINGS: Partial<Record<Field, RegExp>> = {
  id: oneOf(
    `(?:${WHO}|badge|service)(?:id|no|nr|number|code)|id(?:no|number)|identifier|badge|${WHO_ZH}?(?:编号|工号|编码|id)|员工号|职工号|学号`
  ),
  name: oneOf(`(?:${WHO}|full)name|${WHO_ZH}?(?:姓名|名字)|${WHO_ZH}名称`),
  givenName: oneOf('firstnames?|givennames?|forenames?|名'),
  familyName: oneOf('lastname|surname|姓|姓氏'),
  base: oneOf(
    '(?:home)?(?:base|station|depot|unit)|baseid|(?:station|unit)name|organi[sz]ation|(?:所属|所在|工作|派出)?(?:单位|基地|驻地|机构|站点)|单位名称'
  ),
  phone: oneOf(
    '(?:contact|mobile|cell)?(?:phone|telephone|tel)(?:no|number)?|(?:mobile|cell|contact)(?:no|number)?|联系方式|(?:联系|移动)?(?:电话|手机)(?:号码?)?'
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
  expiresOn: oneOf('expiry(?:date)?|expires|validuntil|有效期至|到期日期?')
}

/** These can mean something else. They count only when no surer heading does, and the column's values fit. */
export const LOOSE_HEADINGS: Partial<Record<Field, RegExp>> = {
  name: oneOf(`${WHO}|${WHO_ZH}|名称`),
  base: oneOf('team|department|dept|location|hospital|agency|basename|(?:所属|所在)?(?:部门|队伍|医院)|基地名称'),
  practices: oneOf('(?!培训|训练|考).{0,6}次数'),
  available: oneOf('status|状态'),
  date: oneOf('day|when|completed(?:on)?|(?:培训|训练|考核)?时间'),
  skill: oneOf('subject|科目|项目|(?:培训|训练)(?:科目|项目)'),
  hours: oneOf('h|duration|(?:培训|训练)时间'),
  level: oneOf(
    `assessed|(?:assessment|test)?(?:score|result)|assessment|${JUDGED_ZH}(?:成绩|结果|分数|得分|值)?|成绩|分数|得分`
  ),
  course: oneOf('training|class|topic|(?:培训|训练)(?:内容|名称)'),
  entryKind: oneOf('(?:entry|record)?(?:type|kind)|entry|类型')
}

/** Looks up a word that Muster writes in either language, or one of its `others`. */
function wordsOf<Key extends string>(
  english: Record<Key, string>,
  chinese: Record<Key, string>,
  others: Partial<Record<Key, string>> = {}
): (text: string) => Key | undefined {
  const keys = Object.keys(english) as Key[]
  const words = new Map(
    keys.flatMap((key) =>
      [key, english[key], chinese[key], ...(others[key]?.split(' ') ?? [])].map((word) => [wordKey(word), key] as const)
    )
  )
  return (text) => words.get(wordKey(text))
}

export const fieldNamed = wordsOf(en.importing.field, zh.importing.field)
export const rowKindNamed = wordsOf(en.importing.rowKind, zh.importing.rowKind, {
  training: 'course class 训练',
  assessment: 'test 评估 考核',
  deployment: 'mission 出动 派遣'
})
export const answerNamed = wordsOf(en.importing.answer, zh.importing.answer, {
  yes: 'y true 1 available active 可用 可以 在岗',
  no: 'n false 0 unavailable inactive 不可用 不可以'
})
export const taskWordNamed = wordsOf(en.importing.taskWord, zh.importing.taskWord, { all: 'any 所有 不限' })

export type RowKind = keyof typeof en.importing.rowKind
