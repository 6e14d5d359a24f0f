import { LIMITS } from '@shared/limits'
import type { Case } from '@shared/model/case'
import { readCase } from '@shared/model/read-case'
import { readPlan, type PlanFile } from '@shared/model/read-plan'
import { readUserFile } from '../../system/files'

export function readCaseFile(path: string): Case {
  return readCase(path, readUserFile(path, LIMITS.jsonBytes))
}

export function readPlanFile(path: string): PlanFile {
  return readPlan(path, readUserFile(path, LIMITS.jsonBytes))
}
