import { incidents } from './001-incidents'
import { roster } from './002-roster'
import { imports } from './003-imports'
import { orders } from './004-orders'
import { tracking } from './005-tracking'
import { crewsAndFading } from './006-crews-and-fading'
import { log } from './007-log'
import { spares } from './008-spares'
import { orderRevisions } from './009-order-revisions'
import { importAnswers } from './010-import-answers'
import { trainingProgramme } from './011-training-programme'
import { dutyRecord } from './012-duty-record'
import { availability } from './013-availability'

/** A database's version is the number of these that it has had. A released one never changes: add another. */
export const MIGRATIONS: readonly string[] = [
  incidents,
  roster,
  imports,
  orders,
  tracking,
  crewsAndFading,
  log,
  spares,
  orderRevisions,
  importAnswers,
  trainingProgramme,
  dutyRecord,
  availability
]
