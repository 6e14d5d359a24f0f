import { inject, nextTick, reactive, type InjectionKey } from 'vue'
import type { Incident } from '@shared/api/incidents'
import { valueAt, type Mistake, type Path } from '@shared/input/mistakes'
import { peopleAffected } from '@shared/orders/differences'
import { refusal } from '@shared/refusal'
import { withRemoved } from './changes/edits'
import { endedScenarios } from '@shared/model/scenario-limit'
import { idMaker, idsOf, type NewId } from '@shared/setup/names'
import { isUnder, withGroupValue, withValue } from '@shared/setup/paths'
import { placementsNotIn } from '@shared/steering/edit'
import { nameOf, type Named } from '@shared/text/names'
import { lostPosts } from '@shared/tracking/past'
import { call } from '../api'
import { t } from '../i18n'
import { confirm, showFailure } from '../shell/feedback'
import { TypedCase } from './typed-case'

export const TABS = ['sites', 'travel', 'people', 'crews', 'limits', 'epidemic', 'catalogue'] as const
type Tab = (typeof TABS)[number]

export function tabOf([first, , third]: Path): Tab {
  if (first === 'scenarios') return third === 'travelHours' ? 'travel' : 'sites'
  if (first === 'skills' || first === 'tasks' || first === 'bases') return 'catalogue'
  if (first === 'crews') return first
  return first === 'epidemic' ? 'epidemic' : 'limits'
}

export async function focusOn(selector: string): Promise<void> {
  await nextTick()
  const field = document.querySelector<HTMLElement>(`main ${selector}`)
  field?.focus()
  if (field instanceof HTMLInputElement) field.select()
}

const MANY_ENDED = 4

/** The case as it is typed, and where in it the user is. */
export class Editor extends TypedCase {
  readonly view = reactive({
    tab: 'sites' as Tab,
    scenario: 0,
    site: 0,
    revealed: [] as Path,
    unfolded: new Set<string>()
  })
  private readonly used = new Set<string>()
  readonly incidentId: number
  /** In a long incident, how many scenarios had ended when the editor opened. They get a list in place of tabs. */
  readonly tuckedAway: number

  constructor(incident: Incident) {
    super(incident.case, incident.closedAt !== null)
    this.incidentId = incident.id
    const ended = endedScenarios(incident.case, Date.now())
    this.tuckedAway = ended < MANY_ENDED ? 0 : Math.min(ended, incident.case.scenarios.length - 1)
    this.view.scenario = this.tuckedAway
  }

  /** The position of the scenario in view, which a removal or an undo may have taken away. */
  get scenarioAt(): number {
    return Math.max(0, Math.min(this.view.scenario, this.case.scenarios.length - 1))
  }

  reserve(ids: string[]): void {
    for (const id of ids) this.used.add(id)
  }

  ids(): NewId {
    this.reserve(idsOf(this.case))
    return idMaker(this.used)
  }

  set(path: Path, value: unknown): void {
    this.change((path.at(-2) === 'location' ? withGroupValue : withValue)(this.case, path, value), path)
  }

  mistakesUnder(path: Path): Mistake[] {
    return this.mistakes.filter((mistake) => isUnder(mistake.path, path))
  }

  async remove(kind: 'scenario' | 'site' | 'task' | 'skill' | 'base', path: Path): Promise<void> {
    const { settled } = await call('tracking.past', { incidentId: this.incidentId })
    const name = nameOf(valueAt(this.case, path) as Named)
    const changed = withRemoved(this.case, path)
    const count = peopleAffected(placementsNotIn(lostPosts(settled, changed), lostPosts(settled, this.case)))
    if (count) return showFailure(refusal('setup.remove.begun', { name, count }))
    const pins = (this.case.pins?.length ?? 0) - (changed.pins?.length ?? 0)
    const agreed = await confirm({
      title: t('setup.remove.title', { name }),
      text: `${t(`setup.remove.${kind}`)} ${pins ? t('setup.remove.pins', { count: pins }) : ''}`,
      action: t('common.remove'),
      danger: true
    })
    if (!agreed) return
    this.reserve(idsOf(this.case))
    this.change(changed)
  }

  async reveal(path: Path): Promise<void> {
    const [first, scenario, third, site] = path
    this.view.tab = tabOf(path)
    if (first === 'scenarios' && typeof scenario === 'number') this.view.scenario = scenario
    if (third === 'sites' && typeof site === 'number') this.view.site = site
    this.view.revealed = [...path]
    await focusOn('[aria-invalid="true"]')
  }
}

export const EDITOR: InjectionKey<Editor> = Symbol('editor')

export function useEditor(): Editor {
  const editor = inject(EDITOR)
  if (!editor) throw new Error('A part of the editor is used outside it')
  return editor
}
