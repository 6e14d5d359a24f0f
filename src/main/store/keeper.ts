import { refusal } from '@shared/refusal'
import { restore, type RestoreSource } from './restore'
import { Store } from './store'

const BACKUP_MILLISECONDS = 3_600_000

/** Keeps a running app's store open and backed up, and opens it again after damage or a restore. */
export class StoreKeeper {
  private current: Store | undefined
  private restoring = false
  private readonly timer = setInterval(() => this.current?.keepDailyBackup(), BACKUP_MILLISECONDS).unref()

  constructor(private readonly folder: string) {}

  get store(): Store {
    if (this.restoring) throw refusal('store.restoring')
    if (!this.current?.isOpen) this.current = Store.open(this.folder)
    return this.current
  }

  async restore(source: RestoreSource | undefined): Promise<void> {
    if (this.restoring) throw refusal('store.restoring')
    this.restoring = true
    try {
      // Closing also makes work that began on the old data, such as a solve, unable to write into the new.
      this.current?.close()
      await restore(this.folder, source)
    } finally {
      this.restoring = false
    }
  }

  close(): void {
    clearInterval(this.timer)
    this.current?.keepDailyBackup()
    this.current?.close()
  }
}
