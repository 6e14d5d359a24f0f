import { defineStore } from 'pinia'
import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import type { Clash } from '@shared/api/duty'
import { longDuties, shortRests } from '@shared/tracking/strain'
import { call, on } from '../api'
import { useIncident } from '../incidents/store'
import { useTracking } from './store'

/** Another incident's new orders bring no news, so the clashes are read again this often. */
const REFRESH_MILLISECONDS = 60_000
/** A run of check-ins is followed by one reading. */
const SETTLE_MILLISECONDS = 1000

/** Broken rest, long duty, and orders that clash with another incident. */
export const useStrains = defineStore('strains', () => {
  const current = useIncident()
  const tracking = useTracking()
  const read = shallowRef<{ issueId: number; clashes: Clash[] }>()

  const setup = computed(() =>
    tracking.situation && tracking.time.known && !tracking.readOnly ? current.incident?.case : undefined
  )
  const short = computed(() => (setup.value ? shortRests(tracking.posts, setup.value, tracking.time.present) : []))
  const long = computed(() => (setup.value ? longDuties(tracking.posts, tracking.time.present) : []))
  const clashes = computed(() =>
    setup.value && read.value && read.value.issueId === tracking.issue?.id ? read.value.clashes : []
  )
  /** The posts that would be no trouble if their people left on time, and only their check-out was forgotten. */
  const notCheckedOut = computed(() => [
    ...new Set([...long.value, ...short.value.map(({ duty }) => duty).filter(({ status }) => status === 'onSite')])
  ])

  async function readClashes(): Promise<void> {
    const { issue } = tracking
    if (!issue || !setup.value || issue.incidentId !== current.incident?.id) return
    read.value = { issueId: issue.id, clashes: await call('tracking.clashes', { incidentId: issue.incidentId }) }
  }

  return { short, long, clashes, notCheckedOut, readClashes }
})

/** Keeps the clashes up to date for as long as the calling component lives. */
export function followClashes(): void {
  const [tracking, strains] = [useTracking(), useStrains()]
  // A failed reading leaves them as they were, and the next one tries again.
  const refresh = (): void => void strains.readClashes().catch(() => undefined)
  const refresher = setInterval(refresh, REFRESH_MILLISECONDS)
  let settling: ReturnType<typeof setTimeout> | undefined
  on('duty.recorded', () => {
    clearTimeout(settling)
    settling = setTimeout(refresh, SETTLE_MILLISECONDS)
  })
  // Each load brings a new object.
  watch(() => tracking.issue, refresh)
  onScopeDispose(() => {
    clearInterval(refresher)
    clearTimeout(settling)
  })
}
