import { describeViolation, type Verdict } from '@shared/model/check'
import { problemOf } from '@shared/model/problem'
import { discrepanciesOf, type Discrepancy } from '../../input/read-plan'
import { formatFixed, formatNumber } from '@shared/text/format'
import { someOf } from '@shared/text/message'
import { judgePlan } from '../../solver/judge'
import { readCaseFile, readPlanFile, withNow } from './plan-files'
import type { CheckFlags } from './plan-flags'
import { coverageWarnings, summaryOf } from './plan-summary'
import { printLines, t } from './terminal'

const MOST_VIOLATIONS = 100

function brokenLines(planFile: string, { violations }: Verdict): string[] {
  const rest = violations.length - MOST_VIOLATIONS
  return [
    t('cli.check.invalid', { file: planFile, count: violations.length }),
    ...violations.slice(0, MOST_VIOLATIONS).map((violation) => `  ${t(describeViolation(violation))}`),
    ...(rest > 0 ? [t('cli.check.moreViolations', { count: rest })] : [])
  ]
}

function validLines(verdict: Verdict, discrepancies: Discrepancy[]): string[] {
  const figures = discrepancies.map(({ figure, claimed, actual }) =>
    t('cli.check.claim', { figure, claimed: formatNumber(claimed, 6), actual: formatNumber(actual, 6) })
  )
  return [
    ...summaryOf(verdict, coverageWarnings(verdict.shortfall, false)),
    t('cli.check.valid', { fitness: formatFixed(verdict.fitness, 6) }),
    ...(figures.length ? [t('cli.check.claims', { figures: someOf(figures) })] : [])
  ]
}

export async function checkAndPrint(caseFile: string, planFile: string, { now, json }: CheckFlags): Promise<void> {
  const problem = problemOf(withNow(readCaseFile(caseFile), now))
  const plan = readPlanFile(planFile)
  const verdict = await judgePlan(problem, plan.assignments)
  const discrepancies = discrepanciesOf(plan, verdict)
  const valid = verdict.violations.length === 0
  process.exitCode = valid ? 0 : 1
  if (!json) return printLines(valid ? validLines(verdict, discrepancies) : brokenLines(planFile, verdict))
  const { fitness, shortfall, totals, scenarios } = verdict
  const violations = verdict.violations.map(({ rule, cause }) => ({ rule, message: t(cause) }))
  const report = { valid, violations, fitness, shortfall, totals, scenarios, discrepancies }
  process.stdout.write(`${JSON.stringify(report, null, 2)}\n`)
}
