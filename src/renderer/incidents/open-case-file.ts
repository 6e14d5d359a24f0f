import { LIMITS } from '@shared/limits'
import { call } from '../api'
import { fileData } from '../files'
import { t } from '../i18n'
import { confirm } from '../shell/feedback'
import { router } from '../shell/router'

/** Stores a case file as a new incident and shows its Situation. A bad file is refused, and nothing is stored. */
export async function openCaseFile(file: File): Promise<void> {
  const { id, warnings } = await call('incidents.openFile', await fileData(file, LIMITS.jsonBytes))
  const text = warnings?.map((warning) => t(warning)).join(' ')
  if (text && !(await confirm({ title: t('input.ignoredTitle'), text, action: t('input.openAnyway') }))) {
    await call('incidents.delete', { incidentId: id })
    return
  }
  await router.push({ name: 'situation', params: { incidentId: id } })
}
