import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { preferencesSchema, type Preferences } from '@shared/api/shell'
import type { Locale } from '@shared/text/message'
import { localeOf } from '@shared/text/translate'
import { writeWholeFile } from '../system/files'

/** Kept outside the database, so that a damaged one can be explained in the user's language. */
export class PreferenceFile {
  systemLanguage = 'en'
  values: Preferences
  private readonly path: string

  constructor(folder: string) {
    this.path = join(folder, 'preferences.json')
    try {
      this.values = preferencesSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      this.values = preferencesSchema.parse({})
    }
  }

  get locale(): Locale {
    return this.values.language === 'system' ? localeOf(this.systemLanguage) : this.values.language
  }

  save(values: Preferences): void {
    writeWholeFile(this.path, JSON.stringify(values))
    this.values = values
  }
}
