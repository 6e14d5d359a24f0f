import type { Assignment } from '@shared/model/plan'
import { staysPut, travelGroups, type TravelGroup } from '@shared/model/groups'
import { labelOf, type Problem } from '@shared/model/problem'
import { redispatchSaving, type Score, type SiteCoverage } from '@shared/model/score'
import type { Solution } from '@shared/model/solve-options'
import { compoundKey, known, sumOf } from '@shared/records'
import { plannedAt } from '@shared/reports/coverage'
import { planWarnings } from '@shared/reports/warnings'
import { setupWarnings } from '@shared/setup/warnings'
import { formatMoment } from '@shared/text/dates'
import { formatFixed, formatNumber, formatPercent } from '@shared/text/format'
import { someOf } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { t, tableLines, terminalLocale } from './terminal'

const MOST_SITES = 24

const vacantAt = (coverage: SiteCoverage): number => coverage.site.posts - coverage.site.held - plannedAt(coverage)

function clockTime(problem: Problem, moment: number): string {
  return formatMoment(moment, terminalLocale(), 'short', problem.case.schedule?.timeZone)
}

/** A clock time, or under day timing the working hours into the scenario. */
function arrivalOf(problem: Problem, group: TravelGroup | undefined): string {
  if (!group) return '–'
  return group.arrival === undefined ? formatFixed(group.arrivalHours) : clockTime(problem, group.arrival)
}

function headline({ problem, assignments, moves, spares, totals, sites }: Score): string[] {
  const redispatched = new Set(moves.filter((move) => move.redispatched).map((move) => move.rescuer)).size
  const people = new Set(moves.map((move) => move.rescuer)).size
  const held = sumOf(problem.siteList, (site) => site.held)
  const { posts, filled } = totals
  const zone = problem.case.schedule?.timeZone ?? ''
  const lines = [
    ...(problem.byClock ? [t('cli.summary.from', { time: clockTime(problem, problem.now), zone })] : []),
    t('cli.summary.filled', {
      posts: posts + held,
      filled: filled + held,
      people,
      roster: problem.rescuers.size,
      redispatched
    }),
    ...(held ? [t('cli.summary.held', { count: held })] : []),
    ...(spares.length ? [t('cli.summary.spares', { count: new Set(spares.map(({ rescuer }) => rescuer)).size })] : [])
  ]
  const [neediest] = [...sites.values()].sort((a, b) => vacantAt(b) - vacantAt(a))
  if (neediest && vacantAt(neediest) > 0) {
    lines.push(t('cli.summary.neediest', { site: labelOf(neediest.site), count: vacantAt(neediest) }))
  }
  const arriving = assignments.filter((post) => !staysPut(post))
  const opening = problem.case.scenarios.find(({ id }) => arriving.some((post) => post.scenario === id))
  if (opening) {
    const [first] = travelGroups(arriving.filter((post) => post.scenario === opening.id))
    const site = labelOf(known(problem.sites, first.site))
    const when = arrivalOf(problem, first)
    lines.push(
      problem.byClock
        ? t('cli.summary.firstByClock', { site, time: when })
        : t('cli.summary.first', { site, hours: when, scenario: labelOf(opening) })
    )
  }
  return lines
}

function siteTable({ problem, sites, shortfall }: Score): string[] {
  const all = [...sites.values()]
  const urgent = new Set(
    [...all].sort((a, b) => b.shortfall - a.shortfall || vacantAt(b) - vacantAt(a)).slice(0, MOST_SITES)
  )
  const underWay = problem.facts.length > 0
  const arrivals = problem.byClock ? (['firstTime', 'lastTime'] as const) : (['firstArrival', 'lastArrival'] as const)
  const columns = [
    'posts',
    ...(underWay ? (['underWay', 'planned'] as const) : (['filled'] as const)),
    'vacant',
    ...arrivals
  ] as const
  const header = [t('common.scenario'), t('common.site'), ...columns.map((column) => t(`cli.column.${column}`))]
  const rows = all
    .filter((coverage) => urgent.has(coverage))
    .map((coverage) => {
      const { site, assignments } = coverage
      const groups = travelGroups(assignments)
      return [
        nameOf(site.scenario),
        labelOf(site),
        ...[site.posts, ...(underWay ? [site.held] : []), plannedAt(coverage), vacantAt(coverage)].map((count) =>
          formatNumber(count)
        ),
        ...[groups.at(0), groups.at(-1)].map((group) => arrivalOf(problem, group)),
        ...(shortfall ? [formatNumber(coverage.shortfall)] : [])
      ]
    })
  const lines = tableLines([shortfall ? [...header, t('cli.column.belowMinimum')] : header, ...rows], 2)
  return all.length > rows.length ? [...lines, t('cli.summary.moreSites', { count: all.length - rows.length })] : lines
}

function scenarioTable({ problem, scenarios }: Score): string[] {
  const columns = ['trainingHours', 'cost', 'responsePenalty', 'vacancyPenalty', 'utility'] as const
  const rows = scenarios.map((totals) => [
    nameOf(known(problem.scenarios, totals.id)),
    ...columns.map((column) => formatFixed(totals[column]))
  ])
  return tableLines([[t('common.scenario'), ...columns.map((column) => t(`cli.column.${column}`))], ...rows], 1)
}

function trainingLines({ problem, assignments, totals }: Score): string[] {
  const { budget } = problem
  const spent = { hours: formatFixed(totals.trainingHours), cost: formatFixed(totals.cost) }
  const saving = redispatchSaving(problem, assignments)
  return [
    budget === Infinity ? t('cli.summary.training', spent) : t('cli.summary.trainingOfBudget', { ...spent, budget }),
    ...(saving.posts
      ? [t('cli.summary.saving', { hours: formatFixed(saving.hours), cost: formatFixed(saving.cost) })]
      : [])
  ]
}

/** People and time first; the measures of the model after. */
export function summaryOf(score: Score, warnings: string[]): string[] {
  const { problem } = score
  const short = [...score.sites.values()].filter(({ shortfall }) => shortfall > 0).map(({ site }) => labelOf(site))
  return [
    problem.case.name,
    '',
    ...headline(score),
    ...[...setupWarnings(problem), ...planWarnings(problem, score)].map((warning) => t(warning)),
    ...warnings,
    ...(short.length ? [t('cli.summary.shortSites', { sites: someOf(short) })] : []),
    '',
    ...siteTable(score),
    '',
    ...scenarioTable(score),
    '',
    ...trainingLines(score)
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
