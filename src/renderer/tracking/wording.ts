import { labelOf } from '@shared/model/problem'
import { HOUR, MINUTE } from '@shared/model/time'
import type { Member } from '@shared/orders/order'
import { dayOf, formatStamp, stampOf } from '@shared/orders/stamp'
import { minutesText } from '@shared/text/durations'
import { partyName, type Party } from '@shared/tracking/situation'
import type { Duty } from '@shared/tracking/duty'
import { countByStatus, STATUSES } from '@shared/tracking/status'
import { locale, t } from '../i18n'
import { useIncident } from '../incidents/store'
import { useTracking } from './store'

export const incidentZone = (): string => useIncident().incident?.schedule.timeZone ?? 'UTC'

/** Within this many hours of the present, a weekday can mean only one day. */
const NEAR_HOURS = 72

/** On the incident's clock, with only as much of the date as it needs. */
export function timeText(moment: number): string {
  const { present } = useTracking().time
  const [stamp, today] = [moment, present].map((each) => stampOf(each, incidentZone()))
  if (dayOf(stamp) === dayOf(today)) return stamp.slice(11, 16)
  return formatStamp(stamp, locale.value, Math.abs(moment - present) < NEAR_HOURS * HOUR ? 'weekday' : 'short')
}

export function durationText(milliseconds: number): string {
  return t(minutesText(Math.floor(Math.max(0, milliseconds) / MINUTE)))
}

export function statusText(post: Duty): string {
  if (isBack(post)) return t('tracking.status.back')
  const status = t(`tracking.status.${post.status}`)
  return isAssumed(post) ? t('tracking.list.assumed', { status }) : status
}

export const isBack = (post: Duty): boolean => post.status === 'released' && post.back !== undefined

export const isAssumed = (post: Duty): boolean => post.assumed && post.status !== 'droppedOut'

/** Each person once. */
export function namesIn(posts: readonly Duty[]): string[] {
  return [...new Map(posts.map(({ rescuer, member }) => [rescuer, labelOf(member)])).values()]
}

export const partyText = (party: Pick<Party, 'order' | 'posts'>): string => t(partyName(party))

/** One phrase for each status that some post has. */
export function statusCounts(posts: readonly Duty[]): string[] {
  const counts = countByStatus(posts)
  return STATUSES.filter((status) => counts[status] > 0).map((status) =>
    t(`tracking.count.${status}`, { count: counts[status] })
  )
}

/** The leader if they are among these people and have a phone, and otherwise someone else who has one. */
export function memberToCall({ order, posts }: Party): Member | undefined {
  const reachable = posts.map(({ member }) => member).filter(({ phone }) => phone)
  return reachable.find(({ id }) => id === order.leader) ?? reachable.at(0)
}
