import { minimumPeople } from '../model/needs'
import { openAt } from '../model/posts'
import { demandAt, type Problem, type ProblemSite, type ProblemTask } from '../model/problem'
import type { Score, SiteCoverage } from '../model/score'
import { groupBy, sumOf } from '../records'

export interface Posts {
  posts: number
  filled: number
  vacant: number
}

interface TaskPosts extends Posts {
  task: ProblemTask
}

interface SitePosts extends Posts {
  site: ProblemSite
  /** Every task of the case, in its order. */
  tasks: TaskPosts[]
}

function postsOf(posts: number, filled: number): Posts {
  return { posts, filled, vacant: Math.max(0, posts - filled) }
}

/** The posts that the plan fills at a site. They are fewer than its people where a whole crew fills one. */
export const plannedAt = ({ filledByTask }: SiteCoverage): number => sumOf(filledByTask.values(), (posts) => posts)

const filledAt = (coverage: SiteCoverage): number => coverage.site.held + plannedAt(coverage)

/** Every site of the case, in its order. A post is filled by the plan, or by someone who is under way. */
export function coverageBySite(problem: Problem, score: Score): SitePosts[] {
  return [...score.sites.values()].map((coverage) => {
    const { site, filledByTask } = coverage
    const tasks = problem.taskList.map((task) => {
      const posts = demandAt(site, task.id)
      return { task, ...postsOf(posts, posts - openAt(problem, site, task) + (filledByTask.get(task.id) ?? 0)) }
    })
    return { site, ...postsOf(site.posts, filledAt(coverage)), tasks }
  })
}

export function coverageByTask(problem: Problem, sites: readonly SitePosts[]): TaskPosts[] {
  return [...problem.tasks.values()].map((task, at) => ({
    task,
    ...postsOf(
      sumOf(sites, ({ tasks }) => tasks[at].posts),
      sumOf(sites, ({ tasks }) => tasks[at].filled)
    )
  }))
}

interface StarvedSite {
  site: ProblemSite
  filled: number
  /** The share of posts that is filled at the other sites of its scenario. */
  othersShare: number
}

/** A site is starved when its share of posts filled is below this part of the others' share. */
const STARVED = 0.5

/** The sites of each scenario that is not over, with their posts added up. */
function comingScenarios(score: Score): (Posts & { sites: SiteCoverage[] })[] {
  const coming = [...score.sites.values()].filter(({ site }) => !site.period.over)
  return [...groupBy(coming, ({ site }) => site.scenarioIndex).values()].map((sites) => ({
    sites,
    ...postsOf(
      sumOf(sites, ({ site }) => site.posts),
      sumOf(sites, filledAt)
    )
  }))
}

/** Sites far below the others of their scenario, with whom they compete for people. The worst come first. */
export function starvedSites(score: Score): StarvedSite[] {
  return comingScenarios(score)
    .flatMap(({ sites, ...all }) =>
      sites.flatMap((coverage) => {
        const { site } = coverage
        const filled = filledAt(coverage)
        const othersShare = all.posts > site.posts ? (all.filled - filled) / (all.posts - site.posts) : 0
        return filled < STARVED * othersShare * site.posts ? [{ site, filled, othersShare }] : []
      })
    )
    .sort((a, b) => a.filled / a.site.posts - b.filled / b.site.posts || b.site.posts - a.site.posts)
}

/** Leaves the solver some people to place freely, and room for each site's rounding up. */
const HEADROOM = 0.9
const STEPS = 20

/**
 * A minimum coverage, in steps of 5%, a little below what the thinnest staffed scenario fills.
 * Undefined where it would add no one to a starved site, or is no more than the minimum already set.
 */
export function suggestedMinimum(problem: Problem, score: Score): number | undefined {
  const { settings } = problem.case
  const shares = comingScenarios(score)
    .filter(({ filled }) => filled > 0)
    .map(({ filled, posts }) => filled / posts)
  const minimumCoverage = Math.floor(Math.min(1, ...shares) * HEADROOM * STEPS + 1e-9) / STEPS
  const helps = starvedSites(score).some(({ site, filled }) => minimumPeople(site.posts, minimumCoverage) > filled)
  return helps && minimumCoverage > (settings.minimumCoverage ?? 0) ? minimumCoverage : undefined
}
