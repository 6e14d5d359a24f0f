import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { dataCommands, DataStatus } from '@shared/api/data'
import { LIMITS } from '@shared/limits'
import { Refusal, refusal } from '@shared/refusal'
import { today } from '@shared/text/dates'
import { message } from '@shared/text/message'
import type { Context, Handlers } from '../context'
import { backupFolder, latestGoodBackup, listBackups } from '../store/backups'
import { backupAt } from '../store/restore'
import { DamagedDatabase } from '../store/store'
import { bytesOf, PARTIAL_SUFFIX } from '../system/files'

function statusOf(context: Context): DataStatus {
  try {
    return { state: 'good', backupFailure: context.store.backupFailure }
  } catch (error) {
    if (error instanceof DamagedDatabase)
      return { state: 'damaged', latestGood: latestGoodBackup(context.folder) ?? null }
    if (error instanceof Refusal) return { state: 'unavailable', reasons: error.reasons }
    throw error
  }
}

export const dataHandlers: Handlers<typeof dataCommands> = {
  'data.status': (_, context) => statusOf(context),
  'data.backups': (_, { folder }) => listBackups(folder),
  'data.backUpToFile': (_, { store, folder, host }) => {
    const copy = join(folder, `.backup.${process.pid}${PARTIAL_SUFFIX}`)
    try {
      store.copyTo(copy)
      return host.saveFile(`Muster ${today()}.db`, readFileSync(copy))
    } finally {
      rmSync(copy, { force: true })
    }
  },
  'data.restoreBackup': ({ name }, { folder, keeper }) => {
    if (!listBackups(folder).some((backup) => backup.name === name)) {
      throw refusal('input.at', { place: name, cause: message('store.notFound') })
    }
    return keeper.restore(backupAt(join(backupFolder(folder), name)))
  },
  'data.restoreFile': async ({ file }, { host, keeper }) => {
    if (file) {
      await keeper.restore({
        name: file.name,
        copyTo: (path) => writeFileSync(path, bytesOf(file, LIMITS.uploadedBackupBytes))
      })
      return true
    }
    const path = await host.chooseFile?.('db')
    if (path) await keeper.restore(backupAt(path))
    return Boolean(path)
  },
  'data.startEmpty': (_, context) => {
    if (statusOf(context).state !== 'damaged') throw refusal('store.notDamaged')
    return context.keeper.restore(undefined)
  }
}
