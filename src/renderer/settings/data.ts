import { shallowRef } from 'vue'
import type { DataStatus } from '@shared/api/data'
import { LIMITS } from '@shared/limits'
import { call } from '../api'
import { chooseFile, fileData } from '../files'
import { t } from '../i18n'
import { confirm } from '../shell/feedback'
import { about } from '../shell/preferences'

export const dataStatus = shallowRef<DataStatus>()

export async function checkData(): Promise<void> {
  dataStatus.value = await call('data.status', undefined)
}

/** Every screen and store may hold something of the data that has just been replaced. */
function startAfresh(): void {
  history.replaceState(null, '', '#/incidents')
  location.reload()
}

async function mayReplaceData(): Promise<boolean> {
  if (dataStatus.value?.state === 'damaged') return true
  return confirm({
    title: t('settings.backups.confirmTitle'),
    text: t('settings.backups.confirmText'),
    action: t('settings.backups.restore'),
    danger: true
  })
}

export async function restoreBackup(name: string): Promise<void> {
  if (!(await mayReplaceData())) return
  await call('data.restoreBackup', { name })
  startAfresh()
}

export async function restoreFromFile(): Promise<void> {
  if (!(await mayReplaceData())) return
  const uploads = about.value?.host === 'browser'
  const chosen = uploads ? await chooseFile('.db') : undefined
  if (uploads && !chosen) return
  const file = chosen && (await fileData(chosen, LIMITS.uploadedBackupBytes))
  if (await call('data.restoreFile', { file })) startAfresh()
}

export async function startEmpty(): Promise<void> {
  const question = { title: t('settings.recovery.startEmptyTitle'), text: t('settings.recovery.startEmptyText') }
  if (!(await confirm({ ...question, action: t('settings.recovery.startEmpty'), danger: true }))) return
  await call('data.startEmpty', undefined)
  startAfresh()
}
