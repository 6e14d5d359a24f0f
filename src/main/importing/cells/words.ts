import { LIMITS } from '@shared/limits'
import { en } from '@shared/locales/en'
import { zh } from '@shared/locales/zh'
import { halfWidth } from '@shared/text/clean'

/** The traditional characters of Muster's headings and words, each followed by its simplified form. */
const SIMPLIFIED = new Map(
  '編编號号單单電电話话狀状態态職职離离員员隊队組组別别門门聯联絡络機机郵邮證证書书訓训練练課课時时數数學学級级績绩結结備备註注長长車车輛辆務务專专過过發发稱称屬属無无會会請请參参與与項项內内'
    .match(/../g)
    ?.map(([traditional, simplified]) => [traditional, simplified])
)

/** A word without its case, spaces and punctuation. */
export function wordKey(text: string): string {
  return halfWidth(text)
    .toLowerCase()
    .normalize('NFC')
    .replace(/[^\p{L}\p{N}]+/gu, '')
    .replace(/\p{sc=Han}/gu, (character) => SIMPLIFIED.get(character) ?? character)
}

type Lookup<Key> = (text: string) => Key | undefined

/** A tick has no letters, so it stands for itself, without the mark that makes it an emoji. */
const keyOf = (text: string): string => wordKey(text) || halfWidth(text).replace(/[\s\ufe0f]/g, '')

/** Looks a word up in lists whose words are separated by spaces. Each list's own name counts as one of its words. */
function lookupOf<Key extends string>(lists: Record<Key, string>): Lookup<Key> {
  const keys = Object.keys(lists) as Key[]
  const words = new Map(
    keys.flatMap((key) => [key, ...lists[key].split(' ')].map((word) => [keyOf(word), key] as const))
  )
  words.delete('')
  return (text) => words.get(keyOf(text))
}

/** Looks up a word that Muster writes in either language, or one of its `others`. */
export function wordsOf<Key extends string>(
  english: Record<Key, string>,
  chinese: Record<Key, string>,
  others: Partial<Record<Key, string>> = {}
): Lookup<Key> {
  const lists = { ...english }
  for (const key of Object.keys(lists) as Key[])
    lists[key] = `${wordKey(english[key])} ${wordKey(chinese[key])} ${others[key] ?? ''}`
  return lookupOf(lists)
}

export const rowKindNamed = wordsOf(en.importing.rowKind, zh.importing.rowKind, {
  training: 'course class 训练',
  assessment: 'test 评估 考核',
  deployment: 'mission 出动 派遣'
})
export type RowKind = keyof typeof en.importing.rowKind

export const taskWordNamed = wordsOf(en.importing.taskWord, zh.importing.taskWord, { all: 'any 所有 不限' })

const YES = 'yes y true ✓ ✔ √ ☑ ✅ 🗸 ● ⚫ 是 有'
const NO = 'no n false ✗ ✘ × ✕ ✖ ❌ ☐ 否 无 没有'
const PASSED = 'pass passed competent satisfactory 合格 及格 通过 已通过 达标 考核合格'
const FAILED =
  'fail failed notpassed notcompetent notyetcompetent nyc unsatisfactory refer referred resit 补考 不合格 不及格 未通过 不通过 未达标 不达标 未合格'

export const answerNamed = lookupOf({ yes: `${YES} 1`, no: `${NO} 0` })

/** What people write when they have nothing to say. */
export const isNothing = (text: string): boolean => NOTHING(text) !== undefined
/** There is something to say, but they do not know it. */
export const isUnknown = (text: string): boolean => NOTHING(text) === 'unknown'
const NOTHING = lookupOf({
  none: 'na nil null nan notapplicable 无 暂无 没有 不适用 空',
  unknown: 'tba tbc tbd ? 不详 未知 待定'
})

/** A post that no one holds, where a name would be. */
export const saysVacant = (text: string): boolean =>
  text.length <= 12 && /^(?:vacant|vacancy|unfilled|tb[acd]|空缺|暂缺|待定)$/.test(wordKey(text))

export const levelNamed = lookupOf({
  none: `${NO} ${FAILED} nil untrained nottrained unqualified notqualified notstarted noexperience never expired lapsed overdue booked planned required notrequired 不会 未培训 未掌握 不具备 未取得 过期 已过期 差 较差`,
  basic:
    'beginner novice trainee intraining training inprogress learning learner aware awareness foundation elementary entry entrylevel introductory low limited poor developing probationary apprentice partial bronze l1 level1 lv1 i ★ ⭐ 初级 入门 基础 初学 初学者 新手 了解 见习 实习 学习中 培训中 低 略懂 三级 四级 五级',
  intermediate:
    'medium moderate average fair good operations operational operator working practitioner capable silver l2 level2 lv2 ii ★★ ⭐⭐ 中级 中等 中 一般 熟悉 掌握 良 良好 较好 二级',
  advanced:
    'high proficient skilled experienced verygood strong senior technician fluent gold l3 level3 lv3 iii ★★★ ⭐⭐⭐ 高级 高 熟练 优 优秀 擅长 一级',
  expert:
    'master instructor trainer specialist excellent outstanding distinction assessor l4 level4 lv4 l5 level5 lv5 iv ★★★★ ★★★★★ ⭐⭐⭐⭐ ⭐⭐⭐⭐⭐ 专家 专家级 精通 资深 教练 教官 教员 技师 高级技师 特级',
  qualified: `${YES} ${PASSED} x ok trained certified current valid held done complete completed signedoff 会 具备 已培训 持证 有证 已取得 已完成 有效`
})

export const statusNamed = lookupOf({
  available: `${YES} 1 active current serving employed operational deployable ready onduty oncall standby inservice member fullmember fulltime parttime permanent volunteer enabled approved 有效 probationary probation trainee reserve retained 试用 试用期 预备 可用 可以 在岗 在职 在队 在位 在册 在编 现役 正常 正式 待命 备勤 空闲 启用 可调派 活跃`,
  unavailable: `${NO} 0 inactive notactive notavailable nonoperational onleave leave loa leaveofabsence away absent sick sickleave offsick longtermsick injured medicalleave maternity maternityleave paternityleave parentalleave sabbatical holiday vacation suspended stooddown onhold paused dormant seconded busy deployed disabled pending rejected applicant 无效 不可用 不可以 不在岗 休假 请假 病假 事假 产假 病休 伤病 停职 停用 暂停 借调 外派 出差 离岗 待岗 休眠`,
  left: 'leaver retired resigned terminated dismissed discharged former formermember exmember exemployee quit departed separated transferredout deceased dead archived removed withdrawn alumni 离职 已离职 退休 已退休 辞职 已辞职 辞退 开除 解聘 离队 已离队 退队 已退队 退出 已退出 退役 已退役 退伍 转业 已转业 调离 调出 离休 注销 已注销 除名 去世 已故 死亡'
})

/** A guess at a longer text, such as "Resigned 2024" or "Weekends only". The worst word in it counts. */
export function statusWithin(text: string): ReturnType<typeof statusNamed> {
  const words = text.slice(0, 100).match(/[a-z]{3,}|(?:退休|离职|辞职|退出|离队|调离|请假|休假)/gi) ?? []
  const said = words.map(statusNamed)
  if (said.includes('left')) return 'left'
  if (said.includes('unavailable') || /\b(?:not|no|non|ex)\b|[不未非]/i.test(text))
    return said.some(Boolean) ? 'unavailable' : undefined
  // "Active driver" can be sent, but "Expired member" cannot.
  const isServing = /^(?:active|available)\b/i.test(text) || (said.length > 0 && said.every(Boolean))
  return isServing || TIMES_OF_DUTY.test(text) ? 'available' : undefined
}

const LEAVING =
  /(?:^|[,;.(] ?)(?:has )?(?:left|resigned|retired|dismissed|terminated|deceased|died)(?= ?(?:$|[,;.)\d]|- )| (?:on|in|as of|the (?:service|team|unit|brigade))\b)|^(?:former|ex|past|retired)[- ](?:members?|staff|volunteers?)$|^leavers$|(?:^|[,;(于已])(?:离职|辞职|离队|退队|退出|退休|调离|去世)(?:人员|队员|名单)?(?:$|[,;。)])/i
const ABSENCE =
  /\b(?:on (?:\w+ )?leave|off sick|long.term sick|do not (?:deploy|send|call))\b|(?:^|[,;.(] ?)(?:suspended|inactive|unavailable)(?: members| staff)?(?:$|[,;.)]| until)|长期病假|[休产病]假中|休产假|停职|勿派/i

/** What a remark such as "Left in March" says of someone. "Retired nurse" and "left-handed" say nothing. */
export function statusInRemark(written: string): 'left' | 'unavailable' | undefined {
  const text = halfWidth(written.slice(0, 200))
  return statusNamed(text) === 'left' || LEAVING.test(text) ? 'left' : ABSENCE.test(text) ? 'unavailable' : undefined
}
const TIMES_OF_DUTY =
  /\b(?:week(?:end|day)s?|evenings?|mornings?|nights?|day(?:time|s)|any ?time|flexible|24\/7|mon|sat)\b|周末|工作日|全天|随时|白天|晚上/i

/** The level of "8/10". */
export function scoreIn(text: string): number | undefined {
  const [, mark, top] = /^(\d+(?:\.\d+)?) ?(?:\/|out of) ?([3-5]|10|20|25|50|100)$/.exec(text) ?? []
  return Number(mark) <= Number(top) ? Number(mark) / Number(top) : undefined
}

export const attendanceNamed = lookupOf({
  attended: `${YES} ${PASSED} 1 ok present complete completed done finished achieved certified valid current active expired lapsed expiring expiringsoon late 出勤 已出勤 出席 到 已到 到场 参加 已参加 参训 已参训 签到 已签到 完成 已完成 结业 已结业 已培训 正常 迟到 有效 过期 已过期 即将到期`,
  absent: `${NO} ${FAILED} 0 noshow dna didnotattend notattended missed excused apologies sick cancelled canceled withdrawn withdrew dropped declined postponed rescheduled incomplete notcompleted notcomplete notstarted inprogress ongoing pending planned scheduled booked registered enrolled invited assigned waitlist waitlisted overdue revoked suspended 缺勤 缺席 缺考 缺训 旷课 未到 未到场 未参加 未参训 未出勤 未签到 请假 病假 事假 取消 已取消 未完成 未开始 进行中 学习中 培训中 待培训 未培训 已报名 计划中 延期 吊销 已吊销 注销 已注销`
})

/** Registers use P and A, and mark sheets P and F. */
export const attendanceLettered = lookupOf({ attended: 'p', absent: 'a f' })

const STAYED_AWAY =
  /(?:^|[,;.(-] ?)(?:no.?show|did ?n[o'’]t (?:attend|come|complete|finish|pass)|not attended|absent|cancell?ed|failed|withdrew|withdrawn)(?= ?(?:$|[,;.(-]|due|by|because))|缺[勤席考]|未(?:参加|到场|通过)|请假|已取消/i

/** Whether a remark such as "Did not attend, sick" says that someone was not trained. "Failed pump drill" does not. */
export const saysStayedAway = (text: string): boolean => STAYED_AWAY.test(halfWidth(text.slice(0, 200)))

export const saysExpired = (text: string): boolean => /^(?:expired|lapsed|已?过期|已?失效)$/.test(wordKey(text))

export const saysNoExpiry = (text: string): boolean =>
  /^(?:never(?:expires)?|noexpir(?:y|ation)(?:date)?|(?:doesnot|non)expir(?:e|ing)|permanent|life(?:time|long)?|indefinite(?:ly)?|unlimited|(?:长期|永久|终身)(?:有效)?|无限?期限?)$/.test(
    wordKey(text)
  )

/** One of several roles counts, as in "Leader / Driver". */
export const saysLeader = (text: string): boolean => text.split(/[/,;&+(，、兼（]| and /).some(isLeader)

const isLeader = (text: string): boolean =>
  /^(?:(?:crew|team|squad|group|watch)?(?:lead(?:er)?|chief|commander|manager|boss)|captain|lieutenant|oic|officerincharge|tl|(?:小?队|小?组|班组?|分队)长|负责人|领队|带队)$/.test(
    wordKey(text)
  )

const DITTO = /^(?:["“”〃″]{1,2}|''|’’|-"-|[↑^]|ditto|do\.|(?:same )?as above|同上|同前)$/i
export const isDitto = (text: string): boolean => text.length <= 16 && DITTO.test(text.trim())

/** Reads like the name of a team or a place of work, and not like a person's. */
export const namesTeam = (text: string): boolean =>
  /\b(?:team|station|crew|unit|squad|base|depot|group|section|division|branch|brigade|company|platoon|watch|shift|department|dept|district|hq|headquarters|cent(?:re|er))\b|(?:.[队组站班部所局院处]|(?:[内外儿诊]|...)科)(?:$|[\s(:\d])|中心|基地/i.test(
    halfWidth(text)
  )

export const canBeId = (text: string): boolean =>
  text.length <= LIMITS.idLength && text !== '__proto__' && !text.includes('\n')
