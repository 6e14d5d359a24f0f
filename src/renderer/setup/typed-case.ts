import { computed, ref, shallowRef } from 'vue'
import type { IncidentCase } from '@shared/api/incidents'
import { pathText, valueAt, type Mistake, type Path } from '@shared/input/mistakes'
import { validate, type Validated } from '@shared/input/validate'
import { scheduleSchema, setupSchema, type Setup } from '@shared/model/case'
import { consistencyMistakes } from '@shared/model/case-consistency'
import { byClock } from '@shared/model/periods'
import { serialQueue } from '@shared/queue'
import { without } from '@shared/setup/paths'
import { withNeededFormat } from '@shared/setup/timing'
import { message, type Message } from '@shared/text/message'
import { useIncident } from '../incidents/store'
import { reasonsOf } from '../shell/feedback'

const SAVE_AFTER_MILLISECONDS = 400
const UNDO_STEPS = 100

const editedSchema = setupSchema.extend({ schedule: scheduleSchema })

/** People, and what refers to them, are left out for speed: no field edits them freely, and the main process checks them. */
export function check(theCase: IncidentCase): Validated<Setup> {
  const shaped = validate(editedSchema, theCase)
  if (shaped.mistakes) {
    const plain = ({ path, cause }: Mistake): Mistake => ({
      path,
      cause: Number.isNaN(valueAt(theCase, path)) ? message('setup.notNumber') : cause
    })
    return { mistakes: shaped.mistakes.map(plain) }
  }
  const mistakes = consistencyMistakes(
    { ...without(shaped.value, 'crews', 'underway', 'pins'), rescuers: [] },
    Date.now()
  )
  return mistakes.length ? { mistakes } : shaped
}

/** The case as the user has typed it, mistakes and all. Each valid state is saved soon after it is reached. */
export class TypedCase {
  private readonly current = useIncident()
  private readonly typed
  private readonly stored
  private readonly history = shallowRef<IncidentCase[]>([])
  private readonly checked = computed(() => check(this.typed.value))
  private readonly byPath = computed(() => new Map(this.mistakes.map(({ path, cause }) => [pathText(path), cause])))
  private readonly refused = ref<Message[]>()
  private lastField?: string
  private lastValid: IncidentCase
  private timer?: ReturnType<typeof setTimeout>
  private readonly enqueue = serialQueue()

  constructor(
    theCase: IncidentCase,
    readonly readOnly: boolean
  ) {
    this.typed = shallowRef(theCase)
    this.stored = shallowRef(theCase)
    this.lastValid = theCase
  }

  get case(): IncidentCase {
    return this.typed.value
  }

  get byClock(): boolean {
    return byClock(this.case)
  }

  get mistakes(): Mistake[] {
    return this.checked.value.mistakes ?? []
  }

  /** Why the last save failed. */
  get failure(): Message[] | undefined {
    return this.refused.value
  }

  get saved(): boolean {
    return this.typed.value === this.stored.value
  }

  get canUndo(): boolean {
    return this.history.value.length > 0
  }

  mistakeAt(path: Path): Message | undefined {
    return this.byPath.value.get(pathText(path))
  }

  /** Changes in a row to one `field` are undone together. */
  change(changed: IncidentCase, field?: Path): void {
    if (this.readOnly) return
    const key = field && pathText(field)
    if (!key || key !== this.lastField) this.history.value = [...this.history.value.slice(1 - UNDO_STEPS), this.case]
    this.lastField = key
    this.show(withNeededFormat(changed))
  }

  undo(): void {
    const before = this.history.value.at(-1)
    if (!before) return
    this.history.value = this.history.value.slice(0, -1)
    this.lastField = undefined
    this.show(before)
  }

  /** Starts again from what is stored, after something other than the editor has changed it. */
  restart(theCase: IncidentCase): void {
    this.typed.value = this.stored.value = this.lastValid = theCase
    this.history.value = []
    this.lastField = undefined
  }

  /** Saves the last valid state now. One save waits for another, so that they arrive in order. */
  flush(): Promise<void> {
    clearTimeout(this.timer)
    return this.enqueue(() => this.save())
  }

  private show(theCase: IncidentCase): void {
    this.typed.value = theCase
    if (this.mistakes.length) return
    this.lastValid = theCase
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.flush(), SAVE_AFTER_MILLISECONDS)
  }

  private async save(): Promise<void> {
    const theCase = this.lastValid
    try {
      if (theCase !== this.stored.value) {
        const { note, epidemic, pins, crews, underway, ...setup } = editedSchema.parse(theCase)
        // Named one by one, so that a field that has gone is not kept from the stored case.
        await this.current.saveSetup({ ...setup, note, epidemic, pins, crews, underway }, theCase.rescuers)
      }
      this.stored.value = theCase
      this.refused.value = undefined
    } catch (error) {
      this.refused.value = reasonsOf(error)
    }
  }
}
