import { LIMITS } from '@shared/limits'
import { call } from '../api'
import { fileData } from '../files'
import { router } from '../shell/router'

/** Stores a case file as a new incident and shows its Situation. A bad file is refused, and nothing is stored. */
export async function openCaseFile(file: File): Promise<void> {
  const { id } = await call('incidents.openFile', await fileData(file, LIMITS.jsonBytes))
  await router.push({ name: 'situation', params: { incidentId: id } })
}
