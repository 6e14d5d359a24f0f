import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Input } from '@shared/api'
import type { CheckInResult, DutyChange } from '@shared/api/duty'
import type { Issue, OrderSet } from '@shared/api/orders'
import type { PlanSummary } from '@shared/api/plans'
import type { MarkRequest } from '@shared/api/tracking'
import { serialQueue } from '@shared/queue'
import { placementOf } from '@shared/steering/edit'
import { dutiesOf, inForceOf, type Duty, type DutyRecord } from '@shared/tracking/duty'
import type { DutyEvent } from '@shared/tracking/events'
import { incidentTime, type IncidentTime } from '@shared/tracking/incident-time'
import { situationOf } from '@shared/tracking/situation'
import type { SpareOffer } from '@shared/tracking/spares'
import type { Status } from '@shared/tracking/status'
import { call, on } from '../api'
import { useNow } from '../clock'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { confirm, notify } from '../shell/feedback'

interface Step {
  done: string
  range: DutyChange['range']
  /** The scenario that it marked as over. */
  finished?: string
}

export type CheckIn = Omit<Input<'tracking.checkIn'>, 'incidentId'> | Omit<Input<'tracking.checkInAll'>, 'incidentId'>

const TICK_MILLISECONDS = 15_000
const NO_RECORD: DutyRecord = { orders: [], formerOrders: [], events: [] }

/** These change who is available in the incident. An undo may. */
const changesCase = ({ kind }: DutyEvent): boolean => ['droppedOut', 'reinstated', 'undone'].includes(kind)

/** The orders in force, and the duty record of their people. It follows the clock, and what other windows record. */
export const useTracking = defineStore('tracking', () => {
  const current = useIncident()
  const issue = shallowRef<Issue>()
  const orders = shallowRef<OrderSet>()
  const stored = shallowRef(NO_RECORD)
  const finished = shallowRef<string[]>([])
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
  const record = computed(() =>
    issue.value && issue.value.incidentId !== current.incident?.id ? NO_RECORD : stored.value
  )
  const posts = computed(() => dutiesOf(record.value, time.value))
  const timed = computed(() => inForceOf(posts.value))
  const situation = computed(
    () => issue.value && current.problem && situationOf(current.problem, timed.value, time.value, finished.value)
  )
  const incident = (): { incidentId: number } => ({ incidentId: current.incident?.id ?? 0 })

  async function read(): Promise<void> {
    const inForce = (await call('orders.issues', incident())).at(-1)
    const isNew = inForce?.id !== issue.value?.id || inForce?.issuedAt !== issue.value?.issuedAt
    const [set, { events, formerOrders, finishedScenarios }, since] = await Promise.all([
      inForce && isNew ? call('orders.get', { issueId: inForce.id }) : undefined,
      call('duty.record', incident()),
      call('tracking.changedSinceIssue', incident())
    ])
    if (isNew) {
      orders.value = set
      steps.value = []
    }
    issue.value = inForce
    changed.value = since
    finished.value = finishedScenarios
    stored.value = { orders: orders.value?.orders ?? [], formerOrders, events }
    now.value = Date.now()
  }

  /** Events come both as a reply and as news for every window, in either order. */
  async function take({ incidentId, events }: Pick<DutyChange, 'incidentId' | 'events'>): Promise<void> {
    if (incidentId !== issue.value?.incidentId || incidentId !== current.incident?.id) return
    const held = new Set(stored.value.events.map(({ id }) => id))
    const fresh = events.filter(({ id }) => !held.has(id))
    if (fresh.length === 0) return
    // Another window has issued an amendment, whose orders this one lacks.
    if (fresh.some(({ issueId }) => issueId !== issue.value?.id)) return current.reload().then(read)
    stored.value = { ...stored.value, events: [...stored.value.events, ...fresh].sort((a, b) => a.id - b.id) }
    now.value = Date.now()
    if (!fresh.some(changesCase)) return
    await current.reload()
    changed.value = await call('tracking.changedSinceIssue', incident())
  }
  on('duty.recorded', (news) => void enqueue(() => take(news)))

  async function keep(change: DutyChange, step: Omit<Step, 'range'>, quiet = false): Promise<void> {
    if (change.events.length > 0 || step.finished) steps.value = [...steps.value, { ...step, range: change.range }]
    await take(change)
    if (!quiet) notify(step.done)
  }

  const mark = (
    chosen: readonly Duty[],
    status: Status,
    details: Pick<MarkRequest, 'at' | 'remark' | 'reason'> = {}
  ): Promise<void> =>
    enqueue(async () => {
      const change = await call('duty.mark', { ...incident(), posts: chosen.map(placementOf), status, ...details })
      const people = new Set(chosen.filter((post) => post.status !== 'droppedOut').map(({ rescuer }) => rescuer))
      await keep(change, {
        done: t('tracking.list.marked', { count: people.size, status: t(`tracking.status.${status}`) })
      })
    })

  /** Asks the officer where main has a question. Undefined if they say no. */
  const checkIn = (request: CheckIn): Promise<CheckInResult | undefined> =>
    enqueue(async () => {
      const send = (confirmed: boolean): Promise<CheckInResult> =>
        'code' in request
          ? call('tracking.checkIn', { ...incident(), ...request, confirmed })
          : call('tracking.checkInAll', { ...incident(), ...request, confirmed })
      let result = await send(false)
      if (result.outcome === 'question') {
        const action = t(`tracking.status.${request.status}`)
        if (!(await confirm({ title: t('tracking.board.checkIn.label'), text: t(result.said[0]), action })))
          return undefined
        result = await send(true)
      }
      await keep(result, { done: t(result.said[0]) }, true)
      return result
    })

  const correctTimes = (chosen: readonly Duty[], times: Input<'duty.correctTimes'>['times']): Promise<void> =>
    enqueue(async () => {
      const change = await call('duty.correctTimes', { ...incident(), posts: chosen.map(placementOf), times })
      await keep(change, { done: t('duty.corrected') }, true)
    })

  const takeOver = ({ spare, task }: SpareOffer): Promise<void> =>
    enqueue(async () => {
      const change = await call('duty.takeOver', { ...incident(), post: { ...placementOf(spare), task: task.id } })
      await keep(change, { done: t('tracking.board.spare.done', { spare: spare.member.name }) })
    })

  const reinstate = (rescuer: string, name: string): Promise<void> =>
    enqueue(async () => {
      const change = await call('duty.reinstate', { ...incident(), rescuers: [rescuer] })
      await keep(change, { done: t('tracking.list.reinstated', { rescuer: name }) })
    })

  const finishScenario = (scenario: string, unmarkedServed: boolean, done: string): Promise<void> =>
    enqueue(async () => {
      const change = await call('duty.finishScenario', { ...incident(), scenario, unmarkedServed })
      finished.value = [...finished.value, scenario]
      await keep(change, { done, finished: scenario })
    })

  async function reopen(scenario: string): Promise<void> {
    finished.value = (await call('tracking.reopenScenario', { ...incident(), scenario })).finishedScenarios
  }

  const undo = (): Promise<void> =>
    enqueue(async () => {
      const last = steps.value.at(-1)
      if (!last) return
      steps.value = steps.value.slice(0, -1)
      await take(await call('duty.undo', { ...incident(), range: last.range }))
      if (last.finished) await reopen(last.finished)
      notify(t('steering.undone', { done: last.done }))
    })

  const load = (): Promise<void> => enqueue(read)
  const reopenScenario = (scenario: string): Promise<void> => enqueue(() => reopen(scenario))

  return {
    ...{ issue, orders, record, finished, changed, steps, now, time, posts, timed, situation, readOnly },
    ...{ load, mark, checkIn, correctTimes, takeOver, reinstate, finishScenario, reopenScenario, undo }
  }
})
