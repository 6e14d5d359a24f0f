import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Command } from 'commander'
import { Refusal, refusal } from '@shared/refusal'
import { dataFolder } from '../../system/data-folder'
import { askPassphrase } from './passphrase'
import { printLines, t } from './terminal'

export const DATA_HELP = 'the data folder (default: MUSTER_DATA, or the folder that the app uses)'

async function backUpTo(file: string, options: { data?: string; encrypt?: boolean }): Promise<void> {
  const { databaseFile } = await import('../../store/store')
  const { withStore } = await import('./data')
  const folder = dataFolder(options.data)
  // A mistyped folder would give an empty backup, perhaps over a good one.
  if (!existsSync(databaseFile(folder))) throw refusal('cli.data.none', { folder })
  const encrypts = options.encrypt || process.env.MUSTER_PASSPHRASE
  const passphrase = encrypts ? await askPassphrase({ isNew: true }) : undefined
  withStore(folder, (store) => store.copyTo(file, passphrase))
  printLines([t(encrypts ? 'store.passphrase.saved' : 'cli.data.backedUp', { file })])
}

async function restoreFrom(file: string | undefined, options: { data?: string }): Promise<void> {
  const { backupFolder, latestGoodBackup } = await import('../../store/backups')
  const { backupAt, restore } = await import('../../store/restore')
  const folder = dataFolder(options.data)
  const latest = file === undefined ? latestGoodBackup(folder) : undefined
  const source = file ?? (latest && join(backupFolder(folder), latest.name))
  if (source === undefined) throw refusal('store.noBackup', { folder: backupFolder(folder) })
  try {
    await restore(folder, backupAt(source))
  } catch (error) {
    if (!(error instanceof Refusal) || error.reasons[0].key !== 'store.passphrase.needed') throw error
    await restore(folder, backupAt(source, await askPassphrase({ isNew: false })))
  }
  printLines([t('cli.data.restored', { file: source, folder })])
}

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description('Copy all data into one file.')
    .argument('<file>', 'the file to write')
    .option('--encrypt', 'protect it with a passphrase, which is asked for, piped in or taken from MUSTER_PASSPHRASE')
    .option('--data <dir>', DATA_HELP)
    .action(backUpTo)
  program
    .command('restore')
    .description(
      'Replace all data with a backup, after saving the current data. An encrypted one asks for its passphrase.'
    )
    .argument('[file]', 'the backup (default: the latest good automatic one)')
    .option('--data <dir>', DATA_HELP)
    .action(restoreFrom)
}
