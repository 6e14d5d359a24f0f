import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Issue, OrderSet } from '@shared/api/orders'
import type { PlanSummary } from '@shared/api/plans'
import type { MarkRequest } from '@shared/api/tracking'
import { serialQueue } from '@shared/queue'
import { placementKey, placementOf } from '@shared/steering/edit'
import { incidentTime, type IncidentTime } from '@shared/tracking/incident-time'
import { situationOf } from '@shared/tracking/situation'
import type { SpareOffer } from '@shared/tracking/spares'
import { NO_PROGRESS, type Progress, type Status, type TrackedPost } from '@shared/tracking/status'
import { allPosts, isTimed, postingsByScenario } from '@shared/tracking/timeline'
import { call } from '../api'
import { useNow } from '../clock'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { notify } from '../shell/feedback'

interface Step {
  done: string
  undo: () => Promise<Progress>
  /** It changes who is available in the incident. */
  changesIncident: boolean
}

interface Marking extends Pick<MarkRequest, 'at' | 'remark'> {
  /** Shows no confirmation, because the caller shows its own. */
  quiet?: boolean
}

const TICK_MILLISECONDS = 15_000

/** The orders in force, and how far everyone has come with them. It follows the clock. */
export const useTracking = defineStore('tracking', () => {
  const current = useIncident()
  const issue = shallowRef<Issue>()
  const orders = shallowRef<OrderSet>()
  const progress = shallowRef(NO_PROGRESS)
  const changed = shallowRef<PlanSummary['outOfDate']>(null)
  const steps = shallowRef<Step[]>([])
  const now = useNow(TICK_MILLISECONDS)
  const enqueue = serialQueue()

  const closedAt = computed(() => current.incident?.closedAt)
  const readOnly = computed(() => Boolean(closedAt.value))
  const time = computed((): IncidentTime => {
    const present = closedAt.value ? Date.parse(closedAt.value) : now.value
    return current.incident ? incidentTime(current.incident.case, present) : { present, known: true, spans: new Map() }
  })
  const postings = computed(() =>
    orders.value && issue.value?.incidentId === current.incident?.id ? postingsByScenario(orders.value) : []
  )
  const posts = computed(() => allPosts(postings.value, progress.value, time.value))
  const timed = computed(() => posts.value.filter(isTimed))
  const situation = computed(
    () =>
      issue.value &&
      current.problem &&
      situationOf(current.problem, timed.value, time.value, progress.value.finishedScenarios)
  )
  const incident = (): { incidentId: number } => ({ incidentId: current.incident?.id ?? 0 })

  function show(latest: Progress): void {
    progress.value = latest
    now.value = Date.now()
  }

  const load = (): Promise<void> =>
    enqueue(async () => {
      const inForce = (await call('orders.issues', incident())).at(-1)
      const isNew = inForce?.id !== issue.value?.id || inForce?.issuedAt !== issue.value?.issuedAt
      const [set, read, since] = await Promise.all([
        inForce && isNew ? call('orders.get', { issueId: inForce.id }) : undefined,
        call('tracking.progress', incident()),
        call('tracking.changedSinceIssue', incident())
      ])
      if (isNew) {
        orders.value = set
        steps.value = []
      }
      issue.value = inForce
      changed.value = since
      show(read)
    })

  async function take(after: Progress, changesIncident: boolean): Promise<void> {
    show(after)
    if (!changesIncident) return
    await current.reload()
    changed.value = await call('tracking.changedSinceIssue', incident())
  }

  /** Gives a function that puts back every mark that differs in `after`. */
  function restorer(after: Progress): Step['undo'] {
    const before = new Map(progress.value.marks.map((mark) => [placementKey(mark), mark]))
    const marks = after.marks.flatMap((mark) => {
      const { stage = 'ordered', times } = before.get(placementKey(mark)) ?? {}
      const same =
        before.has(placementKey(mark)) && JSON.stringify([stage, times]) === JSON.stringify([mark.stage, mark.times])
      return same ? [] : { ...placementOf(mark), stage, times }
    })
    return () => call('tracking.restore', { ...incident(), marks })
  }

  async function record(after: Progress, step: Step, quiet = false): Promise<void> {
    steps.value = [...steps.value, step]
    await take(after, step.changesIncident)
    if (!quiet) notify(step.done)
  }

  const mark = (chosen: readonly TrackedPost[], status: Status, { quiet, ...details }: Marking = {}): Promise<void> =>
    enqueue(async () => {
      const after = await call('tracking.mark', { ...incident(), posts: chosen.map(placementOf), status, ...details })
      const people = new Set(chosen.filter((post) => post.status !== 'droppedOut').map(({ rescuer }) => rescuer))
      const done = t('tracking.list.marked', { count: people.size, status: t(`tracking.status.${status}`) })
      if (status !== 'droppedOut') return record(after, { done, undo: restorer(after), changesIncident: false }, quiet)
      // Some may have dropped out of a later post already, and go back to that.
      const earlier = timed.value.filter((post) => people.has(post.rescuer) && post.status === 'droppedOut')
      const undo = async (): Promise<Progress> => {
        const back = await call('tracking.reinstate', { ...incident(), rescuers: [...people] })
        return earlier.length ? call('tracking.mark', { ...incident(), posts: earlier.map(placementOf), status }) : back
      }
      return record(after, { done, undo, changesIncident: true })
    })

  const correctTimes = (chosen: readonly TrackedPost[], times: Partial<Record<Status, number>>): Promise<void> =>
    enqueue(async () =>
      show(await call('tracking.correctTimes', { ...incident(), posts: chosen.map(placementOf), times }))
    )

  const takeOver = ({ spare, task }: SpareOffer): Promise<void> =>
    enqueue(async () => {
      const after = await call('tracking.takeOver', { ...incident(), post: { ...placementOf(spare), task: task.id } })
      const marks = [{ ...placementOf(spare), stage: spare.mark?.stage ?? 'ordered', times: spare.mark?.times }]
      const undo = (): Promise<Progress> => call('tracking.restore', { ...incident(), marks })
      const done = t('tracking.board.spare.done', { spare: spare.member.name })
      await record(after, { done, undo, changesIncident: false })
    })

  const reinstate = (rescuer: string, name: string): Promise<void> =>
    enqueue(async () => {
      await take(await call('tracking.reinstate', { ...incident(), rescuers: [rescuer] }), true)
      steps.value = []
      notify(t('tracking.list.reinstated', { rescuer: name }))
    })

  const finishScenario = (scenario: string, unmarkedServed: boolean, done: string): Promise<void> =>
    enqueue(async () => {
      const after = await call('tracking.finishScenario', { ...incident(), scenario, unmarkedServed })
      const restore = restorer(after)
      const undo = (): Promise<Progress> => call('tracking.reopenScenario', { ...incident(), scenario }).then(restore)
      await record(after, { done, undo, changesIncident: false })
    })

  const reopenScenario = (scenario: string): Promise<void> =>
    enqueue(async () => show(await call('tracking.reopenScenario', { ...incident(), scenario })))

  const undo = (): Promise<void> =>
    enqueue(async () => {
      const last = steps.value.at(-1)
      if (!last) return
      steps.value = steps.value.slice(0, -1)
      await take(await last.undo(), last.changesIncident)
      notify(t('steering.undone', { done: last.done }))
    })

  return {
    ...{ issue, orders, postings, progress, changed, steps, now, time, posts, timed, situation, readOnly },
    ...{ load, mark, correctTimes, takeOver, reinstate, finishScenario, reopenScenario, undo }
  }
})
