import { computed, type ComputedRef } from 'vue'
import { peopleAffected } from '@shared/orders/differences'
import { abandonedPosts, reopenedPosts } from '@shared/tracking/past'
import { hasReached } from '@shared/tracking/status'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { useTracking } from './store'
import { followClashes, useStrains } from './strains'

/** Opens Track and replan at its Replan tab. */
export const REPLAN_ROUTE = { name: 'track', query: { tab: 'replan' } }

/** Why the orders in force call for a replan, once tracking has loaded. Empty if they do not. */
export function useReplanDue(): ComputedRef<string> {
  const current = useIncident()
  const tracking = useTracking()
  const strains = useStrains()
  followClashes()
  return computed(() => {
    const { timed, situation, finished, changed, readOnly } = tracking
    if (!situation || readOnly) return ''
    const byClock = current.problem?.byClock
    const plannedFrom = Date.parse(tracking.orders?.overview.now ?? '')
    const open = byClock ? reopenedPosts(timed, situation, plannedFrom) : abandonedPosts(timed, finished)
    const words = { count: peopleAffected(open), posts: t('common.posts', { count: open.length }) }
    const strained = {
      // No replan gives rest back to someone who has been seen to set out.
      shortRests: strains.short
        .map(({ next }) => next)
        .filter(({ seen }) => !hasReached({ stage: seen }, 'travelling')),
      longDuties: strains.long,
      clashes: strains.clashes
    }
    return [
      ...(open.length ? [t(byClock ? 'tracking.due.left' : 'tracking.due.dropOuts', words)] : []),
      ...(['shortRests', 'longDuties', 'clashes'] as const)
        .filter((kind) => strained[kind].length > 0)
        .map((kind) => t(`desk.strain.due.${kind}`, { count: peopleAffected(strained[kind]) })),
      ...(changed ? [t(`tracking.due.${changed}`)] : [])
    ].join(' ')
  })
}
