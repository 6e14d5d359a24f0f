import type { Problem } from '@shared/model/problem'
import type { Score } from '@shared/model/score'
import type { Prices } from '@shared/model/solve-options'
import { limitedSites } from '@shared/setup/variation'
import { known, own, sumOf } from '@shared/records'
import { formatNumber } from '@shared/text/format'
import { message, type Message } from '@shared/text/message'
import { nameOf } from '@shared/text/names'
import { siteLabeller } from '@shared/reports/site-label'

const MOST_OF_A_KIND = 3
/** A price below this share of an average post's gain would be shown as 0. */
const NEGLIGIBLE = 0.005

/** A tenth of an amount as a round number, and at least 1. */
export function tenthOf(amount: number): number {
  return Math.max(1, Math.round(Number((amount / 10).toPrecision(1))))
}

/** What more budget, one more redispatch or one more post would add, measured against the plan's average post. */
export function shadowPrices(problem: Problem, score: Score, prices: Prices): Message[] {
  const average = sumOf(score.assignments, ({ gain }) => gain) / score.totals.filled
  if (!(average > 0)) return []
  const matters = (price: number): boolean => price >= NEGLIGIBLE * average
  const worth = (price: number): Message =>
    message('plan.prices.worth', { score: formatNumber(price, 3), posts: price / average })
  const highest = <T extends { price: number }>(all: T[]): T[] =>
    all
      .filter(({ price }) => matters(price))
      .sort((a, b) => b.price - a.price)
      .slice(0, MOST_OF_A_KIND)

  const label = siteLabeller(problem)
  const lines: Message[] = []
  const { budget } = problem.case.settings
  if (budget !== null) {
    const amount = tenthOf(budget)
    const price = prices.budget * amount
    lines.push(
      matters(price) ? message('plan.prices.budget', { amount, worth: worth(price) }) : message('plan.prices.noBudget')
    )
  }

  const limits = limitedSites(problem.case).map(({ id }) => ({ id, price: own(prices.redispatch, id) ?? 0 }))
  for (const { id, price } of highest(limits))
    lines.push(message('plan.prices.redispatch', { site: label(known(problem.sites, id)), worth: worth(price) }))
  if (limits.length && !highest(limits).length) lines.push(message('plan.prices.noRedispatch'))

  const posts = highest(
    Object.entries(prices.posts).flatMap(([site, tasks]) =>
      Object.entries(tasks).map(([task, price]) => ({ site, task, price }))
    )
  )
  for (const { site, task, price } of posts) {
    const names = { site: label(known(problem.sites, site)), task: nameOf(known(problem.tasks, task)) }
    const key = known(problem.tasks, task).roles ? 'plan.prices.crewPost' : 'plan.prices.post'
    lines.push(message(key, { ...names, worth: worth(price) }))
  }
  return posts.length ? lines : [...lines, message('plan.prices.noPost')]
}
