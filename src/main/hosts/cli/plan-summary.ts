import type { Assignment } from '@shared/model/plan'
import { travelGroups } from '@shared/model/groups'
import { labelOf, type Problem } from '@shared/model/problem'
import { redispatchSaving, type Score, type SiteCoverage } from '@shared/model/score'
import type { Solution } from '@shared/model/solve-options'
import { compoundKey, known } from '@shared/records'
import { formatFixed, formatNumber, formatPercent } from '@shared/text/format'
import { someOf } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { t, tableLines } from './terminal'

const MOST_SITES = 24

const vacantAt = ({ site, assignments }: SiteCoverage): number => site.posts - assignments.length

function headline(problem: Problem, { assignments, totals, sites }: Score): string[] {
  const redispatched = new Set(assignments.filter((post) => post.redispatched).map((post) => post.rescuer)).size
  const people = new Set(assignments.map((post) => post.rescuer)).size
  const lines = [t('cli.summary.filled', { ...totals, people, roster: problem.rescuers.size, redispatched })]
  const [neediest] = [...sites.values()].sort((a, b) => vacantAt(b) - vacantAt(a))
  if (neediest && vacantAt(neediest) > 0) {
    lines.push(t('cli.summary.neediest', { site: labelOf(neediest.site), count: vacantAt(neediest) }))
  }
  const opening = problem.case.scenarios.find(({ id }) => assignments.some((post) => post.scenario === id))
  if (opening) {
    const [first] = travelGroups(assignments.filter((post) => post.scenario === opening.id))
    const site = labelOf(known(problem.sites, first.site))
    lines.push(t('cli.summary.first', { site, hours: formatFixed(first.arrivalHours), scenario: labelOf(opening) }))
  }
  return lines
}

function siteTable({ sites, shortfall }: Score): string[] {
  const all = [...sites.values()]
  const urgent = new Set(
    [...all].sort((a, b) => b.shortfall - a.shortfall || vacantAt(b) - vacantAt(a)).slice(0, MOST_SITES)
  )
  const columns = ['posts', 'filled', 'vacant', 'firstArrival', 'lastArrival'] as const
  const header = [t('common.scenario'), t('common.site'), ...columns.map((column) => t(`cli.column.${column}`))]
  const rows = all
    .filter((coverage) => urgent.has(coverage))
    .map((coverage) => {
      const { site, assignments } = coverage
      const groups = travelGroups(assignments)
      return [
        nameOf(site.scenario),
        labelOf(site),
        ...[site.posts, assignments.length, vacantAt(coverage)].map((count) => formatNumber(count)),
        ...[groups.at(0), groups.at(-1)].map((group) => (group ? formatFixed(group.arrivalHours) : '–')),
        ...(shortfall ? [formatNumber(coverage.shortfall)] : [])
      ]
    })
  const lines = tableLines([shortfall ? [...header, t('cli.column.belowMinimum')] : header, ...rows], 2)
  return all.length > rows.length ? [...lines, t('cli.summary.moreSites', { count: all.length - rows.length })] : lines
}

function scenarioTable(problem: Problem, { scenarios }: Score): string[] {
  const columns = ['trainingHours', 'cost', 'responsePenalty', 'vacancyPenalty', 'utility'] as const
  const rows = scenarios.map((totals) => [
    nameOf(known(problem.scenarios, totals.id)),
    ...columns.map((column) => formatFixed(totals[column]))
  ])
  return tableLines([[t('common.scenario'), ...columns.map((column) => t(`cli.column.${column}`))], ...rows], 1)
}

function trainingLines(problem: Problem, { assignments, totals }: Score): string[] {
  const { budget } = problem.case.settings
  const spent = { hours: formatFixed(totals.trainingHours), cost: formatFixed(totals.cost) }
  const saving = redispatchSaving(problem, assignments)
  return [
    budget === null ? t('cli.summary.training', spent) : t('cli.summary.trainingOfBudget', { ...spent, budget }),
    ...(saving.posts
      ? [t('cli.summary.saving', { hours: formatFixed(saving.hours), cost: formatFixed(saving.cost) })]
      : [])
  ]
}

/** People and time first; the measures of the model after. */
export function summaryOf(problem: Problem, score: Score, warnings: string[]): string[] {
  const short = [...score.sites.values()].filter(({ shortfall }) => shortfall > 0).map(({ site }) => labelOf(site))
  return [
    problem.case.name,
    '',
    ...headline(problem, score),
    ...warnings,
    ...(short.length ? [t('cli.summary.shortSites', { sites: someOf(short) })] : []),
    '',
    ...siteTable(score),
    '',
    ...scenarioTable(problem, score),
    '',
    ...trainingLines(problem, score)
  ]
}

export function coverageWarnings(shortfall: number, timedOut: boolean): string[] {
  if (shortfall === 0) return []
  return [t(timedOut ? 'cli.summary.shortfallInTime' : 'cli.summary.shortfall', { count: shortfall })]
}

export function changesFrom(issued: readonly Assignment[], planned: readonly Assignment[]): string {
  const keyOf = ({ rescuer, site, task }: Assignment): string => compoundKey(rescuer, site, task)
  const before = new Set(issued.map(keyOf))
  const kept = planned.filter((assignment) => before.has(keyOf(assignment))).length
  return t('cli.summary.changes', { kept, issued: issued.length, added: planned.length - kept })
}

export function outcomeOf({ plan, timedOut }: Solution, seconds: number): string[] {
  const { algorithm, fitness, bound, gap } = plan
  return [
    t('cli.summary.fitness', { fitness: formatFixed(fitness, 6), algorithm, seconds: formatFixed(seconds) }),
    bound === null
      ? t('cli.summary.noBound')
      : t('cli.summary.bound', { bound: formatFixed(bound, 6), gap: formatPercent(gap ?? 0, 4) }),
    ...(timedOut ? [t('cli.summary.timedOut')] : [])
  ]
}
