import type { Block } from '../model/blocks'
import { sameTour, TourBuilder, type Tour } from '../model/tour'
import type { NextMove } from '../pricing/next-moves'
import type { Search } from '../search/search'

/** The most options of one mover in one scenario: at one site, and in all for each of its members. */
const PER_SITE = 16
const PER_MEMBER = 12
/** An option ranks this much lower for each better one at its site, so that a mover's options are spread over the sites. */
const CROWDING = 0.01

/** The part of a plan that is made anew: some sites of a few scenarios in a row. */
export interface Window {
  first: number
  last: number
  /** By site: 1 if it is part of the window. */
  sites: Uint8Array
  /** Nothing later is planned yet, and prices stand in for it. */
  rolls: boolean
}

/** One way for a mover to spend the window. */
export interface Option {
  tour: Tour
  /** Its moves in the window. */
  moves: number[]
  /** In a rolling window: a bound on the profit that later scenarios can add. */
  outlook: number
}

export interface Options {
  /** The one that the mover holds comes first. */
  options: Option[]
  /** The one with no move in the window, if that is allowed. */
  without?: Option
}

function likeliest(moves: NextMove[], count: number, looksAhead: boolean): NextMove[] {
  if (moves.length <= count) return moves
  const better = new Map<number, number>()
  const ranked = moves
    .map((one) => ({ one, rank: one.profit + (looksAhead ? one.afterwards : 0) }))
    .sort((a, b) => b.rank - a.rank)
  for (const entry of ranked) {
    const [site] = entry.one.move
    entry.rank -= CROWDING * (better.get(site) ?? 0)
    better.set(site, (better.get(site) ?? 0) + 1)
  }
  return ranked
    .sort((a, b) => b.rank - a.rank)
    .slice(0, count)
    .map(({ one }) => one)
}

/**
 * Tours that differ from the one held only in the window: by one new move, with or without the mover's other moves there.
 * The evaluator follows each to its end, so what a change does to later rest and learning is counted. Undefined for a mover
 * who serves in the window's scenarios at another site.
 */
export function optionsOf(
  { objective, pricer }: Search,
  block: Block,
  held: Tour,
  window: Window
): Options | undefined {
  const { instance } = objective
  const stride = block.members.length + 1
  const movesIn = (from: number, to: number): number[] =>
    held.moves.filter((_, at) => {
      const { scenarioIndex } = instance.problem.siteList[held.moves[at - (at % stride)]]
      return scenarioIndex >= from && scenarioIndex <= to
    })
  const within = movesIn(window.first, window.last)
  if (within.some((site, at) => at % stride === 0 && !window.sites[site])) return undefined
  const later = movesIn(window.last + 1, Infinity)
  const start = new TourBuilder(instance, block)
  start.follow(movesIn(0, window.first - 1))
  const looksAhead = window.rolls && block.required === 0
  const options: Option[] = [{ tour: held, moves: within, outlook: 0 }]

  function add(builder: TourBuilder, before: number[], rest: number[], outlook: number): Option | undefined {
    const fork = builder.fork()
    if (!fork.follow(rest) || !fork.follow(later) || fork.tour.required < block.required) return undefined
    const known = options.find(({ tour }) => sameTour(tour, fork.tour))
    return known ?? options[options.push({ tour: fork.tour, moves: [...before, ...rest], outlook }) - 1]
  }

  const without = add(start, [], [], 0)
  for (let scenario = Math.max(window.first, start.scenarioIndex + 1); scenario <= window.last; scenario++) {
    const [kept, next] = [movesIn(window.first, scenario - 1), movesIn(scenario + 1, window.last)]
    if (within.length > kept.length + next.length) add(start, [], [...kept, ...next], 0)
    for (const before of kept.length ? [kept, []] : [[]]) {
      const builder = start.fork()
      builder.follow(before)
      const { moves, sittingOut } = pricer.nextMoves(block, builder, {
        scenario,
        sites: window.sites,
        perSite: PER_SITE,
        looksAhead
      })
      if (without) without.outlook = sittingOut
      for (const { move, afterwards } of likeliest(moves, PER_MEMBER * block.members.length, looksAhead)) {
        add(builder, before, move, afterwards)
        if (next.length) add(builder, before, [...move, ...next], 0)
      }
    }
  }
  return { options, without }
}
