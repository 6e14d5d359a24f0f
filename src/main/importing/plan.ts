import type { ImportCounts } from '@shared/api/importing'
import type { Base } from '@shared/model/case'
import type { CertificateKind } from '@shared/roster/catalogue'
import type { Fact } from '@shared/roster/entries'
import type { NewCertificate, Person, PersonChange } from '@shared/roster/people'
import type { StatedValue } from './stated-values'

/** What one row of the sheet changes. */
export interface RowChange {
  row: number
  /** As they are after the row. */
  person: Person
  isNew?: boolean
  edit?: { before: Person; change: PersonChange }
  facts: Fact[]
  /** For each stated value that replaces another, the one that it replaces. */
  replaced?: Map<string, number>
  certificate?: NewCertificate
}

/** All that an import will write. It is worked out without writing anything. */
export interface ImportPlan {
  changes: RowChange[]
  unchangedRows: number
  bases: Base[]
  certificateKinds: CertificateKind[]
  stated: StatedValue[]
  /** Earlier imports, as sources, that already brought some of these rows. */
  buildsOn: Set<string>
}

export function sourceOf(importId: number): string {
  return `import:${importId}`
}

export function countsOf({ changes }: ImportPlan): ImportCounts {
  const counts = { addedPeople: 0, changedPeople: 0, entries: 0 }
  for (const { isNew, edit, facts, certificate } of changes) {
    if (isNew) counts.addedPeople++
    if (edit) counts.changedPeople++
    counts.entries += facts.length + (certificate ? 1 : 0)
  }
  return counts
}
