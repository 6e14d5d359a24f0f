import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type Sqlite from 'better-sqlite3'
import type { Backup, BackupKind } from '@shared/api/data'
import { today } from '@shared/text/dates'
import { PARTIAL_SUFFIX, replaceFile } from '../system/files'
import { inspect } from './inspect'

const KEPT: Record<BackupKind, number> = { daily: 14, migration: 5, restore: 5 }
const FILE_NAME = /^(daily|migration|restore)-[\dTZ-]+\.db$/
const ABANDONED_MILLISECONDS = 3_600_000

export function backupFolder(folder: string): string {
  return join(folder, 'backups')
}

/** This moment, in a form that is safe in a file name. */
export function timeStamp(): string {
  return new Date().toISOString().replace(/[:.]/g, '-')
}

/** Newest first. */
export function listBackups(folder: string): Backup[] {
  if (!existsSync(backupFolder(folder))) return []
  return readdirSync(backupFolder(folder))
    .flatMap((name) => {
      const kind = FILE_NAME.exec(name)?.[1] as BackupKind | undefined
      const stats = kind && statSync(join(backupFolder(folder), name), { throwIfNoEntry: false })
      return kind && stats ? [{ name, kind, bytes: stats.size, madeAt: stats.mtime.toISOString() }] : []
    })
    .sort((a, b) => b.madeAt.localeCompare(a.madeAt) || b.name.localeCompare(a.name))
}

export function latestGoodBackup(folder: string): Backup | undefined {
  return listBackups(folder).find(({ name }) => inspect(join(backupFolder(folder), name)) === 'good')
}

/** A whole, consistent copy in one file, whatever is being written meanwhile. */
export function copyDatabase(db: Sqlite.Database, file: string): void {
  replaceFile(file, (partial) => db.prepare('VACUUM INTO ?').run(partial))
}

function rotate(folder: string, kind: BackupKind, newest: string): void {
  const others = listBackups(folder).filter((backup) => backup.kind === kind && backup.name !== newest)
  for (const { name } of others.slice(KEPT[kind] - 1)) rmSync(join(backupFolder(folder), name), { force: true })
  for (const name of readdirSync(backupFolder(folder)).filter((file) => file.includes(PARTIAL_SUFFIX))) {
    const path = join(backupFolder(folder), name)
    const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity
    if (written < Date.now() - ABANDONED_MILLISECONDS) rmSync(path, { force: true })
  }
}

function nameFor(kind: BackupKind): string {
  return `${kind}-${kind === 'daily' ? today() : timeStamp()}.db`
}

export function hasBackupOfToday(folder: string): boolean {
  return existsSync(join(backupFolder(folder), nameFor('daily')))
}

/** A day has one daily backup: a later one takes the place of the earlier. */
export function backUp(db: Sqlite.Database, folder: string, kind: BackupKind): void {
  const name = nameFor(kind)
  mkdirSync(backupFolder(folder), { recursive: true })
  copyDatabase(db, join(backupFolder(folder), name))
  rotate(folder, kind, name)
}
