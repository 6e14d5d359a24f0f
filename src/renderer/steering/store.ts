import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { serialQueue } from '@shared/queue'
import { boardOf, NO_PAST } from '@shared/steering/board'
import { changesCase, inverseOf, type Edit } from '@shared/steering/edit'
import { call } from '../api'
import { t } from '../i18n'
import { useIncident } from '../incidents/store'
import { usePlans } from '../plan/store'
import { notify } from '../shell/feedback'

interface Step {
  edit: Edit
  /** What was done, in words. */
  done: string
}

/** Edits by hand to the plan that is shown. */
export const useSteering = defineStore('steering', () => {
  const current = useIncident()
  const plans = usePlans()
  const history = shallowRef<{ planId?: number; steps: Step[] }>({ steps: [] })

  const past = shallowRef(NO_PAST)

  const board = computed(() => plans.problem && plans.verdict && boardOf(plans.problem, plans.verdict, past.value))
  const readOnly = computed(() => Boolean(current.incident?.closedAt))
  const steps = computed(() => (history.value.planId === plans.plan?.id ? history.value.steps : []))
  const takenOff = computed(() => steps.value.flatMap(({ edit }) => edit.remove ?? []))

  // One at a time, since the first edit of a plan decides which plan the second belongs to.
  const enqueue = serialQueue()

  async function send(edit: Edit, undo: boolean, after: Step[]): Promise<void> {
    if (!plans.plan) return
    const { id } = await call('steering.edit', { planId: plans.plan.id, edit, undo })
    await plans.refresh(id)
    history.value = { planId: id, steps: after }
    if (changesCase(edit)) await current.reload()
  }

  const apply = (edit: Edit, done: string): Promise<void> =>
    enqueue(async () => {
      await send(edit, false, [...steps.value, { edit, done }])
      notify(done)
    })

  const undo = (): Promise<void> =>
    enqueue(async () => {
      const last = steps.value.at(-1)
      if (!last || readOnly.value) return
      await send(inverseOf(last.edit), true, steps.value.slice(0, -1))
      notify(t('steering.undone', { done: last.done }))
    })

  async function readPast(): Promise<void> {
    const read = current.incident ? await call('tracking.past', { incidentId: current.incident.id }) : NO_PAST
    // Keeping the same object spares a large plan from being indexed again.
    past.value = Object.values(read).some((list) => list.length > 0) ? read : NO_PAST
  }

  return { readPast, board, readOnly, steps, takenOff, apply, undo }
})
