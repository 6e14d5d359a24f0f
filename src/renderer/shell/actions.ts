import { ref } from 'vue'
import { SHEET_EXTENSIONS } from '@shared/api/importing'
import { SHORTCUTS, type MenuAction } from '@shared/api/shell'
import { refusal } from '@shared/refusal'
import { message } from '@shared/text/message'
import { chooseFile } from '../files'
import { t } from '../i18n'
import { useImport } from '../importing/store'
import { openCaseFile } from '../incidents/open-case-file'
import { useIncident } from '../incidents/store'
import { notify } from './feedback'
import { router } from './router'

export const aboutShown = ref(false)

/** A file that was dropped on the window, or opened from the menu. */
export async function openFile(file: File): Promise<void> {
  const name = file.name.toLowerCase()
  if (name.endsWith('.json')) return openCaseFile(file)
  if (!SHEET_EXTENSIONS.some((extension) => name.endsWith(extension))) {
    throw refusal('input.at', { place: file.name, cause: message('shell.unknownFile') })
  }
  await Promise.all([useImport().begin(file), router.push({ name: 'importing' })])
}

export async function perform(action: MenuAction): Promise<unknown> {
  if (action === 'about') return (aboutShown.value = true)
  if (action === 'new') return router.push({ name: 'incidents', query: { new: 1 } })
  if (action === 'open') {
    const file = await chooseFile(['.json', ...SHEET_EXTENSIONS].join())
    return file && openFile(file)
  }
  const needsIncident = router.getRoutes().some(({ name, path }) => name === action && path.includes(':incidentId'))
  if (!needsIncident) return router.push({ name: action })
  const incidentId = useIncident().incident?.id
  return incidentId ? router.push({ name: action, params: { incidentId } }) : notify(t('shell.openIncidentFirst'))
}

/** The desktop's menu has its own accelerators. A browser keeps most Ctrl keys for itself, so there it is Alt. */
export function onBrowserShortcut(event: KeyboardEvent): void {
  if (!event.altKey || event.ctrlKey || event.metaKey) return
  const actions = Object.keys(SHORTCUTS) as MenuAction[]
  const action = actions.find((name) => SHORTCUTS[name] === event.key.toUpperCase())
  if (!action) return
  event.preventDefault()
  void perform(action)
}
