import { seededRandom, shuffled } from '../../random'
import type { Block } from '../model/blocks'
import type { RowPrices } from '../model/objective'
import type { Tour } from '../model/tour'
import { Usage } from '../model/usage'
import { withTours } from '../search/columns'
import { reinserted } from '../search/repair'
import type { Search } from '../search/search'
import { BranchAndBound } from './branch-and-bound'
import { IntegerProgram, type Choices } from './integer-program'

/** People set free at first. The number grows while their programs are solved within `WORK`, and shrinks otherwise. */
const FIRST_SIZE = 30
const LEAST_SIZE = 10
const WORK = 2e6
const GROWTH = 1.1
const MOST_PATIENCE = 5
/** The share of them who are chosen because they serve at the same few sites. The rest are chosen at random. */
const RELATED = 0.7
/** The work of looking at one tour, of setting up one column or one row, and of pricing one person. */
const WORK_PER_TOUR = 20
const WORK_PER_COLUMN = 500
const WORK_PER_PRICING = 10_000
/** The pool seldom holds a tour that fits exactly for a crew of more than this, so new ones are made for the room. */
const MOST_POOLED = 6

/** Large neighbourhood search: sets a few movers free, and gives them the best of their tours that the rest leave room for. */
export class Neighbourhoods {
  private size = FIRST_SIZE
  private readonly random = seededRandom(1)

  constructor(private readonly search: Search) {}

  /** Goes on until `patience` of work has brought no better plan, or several times as much is done in all. */
  run(pool: Choices, prices: RowPrices, patience: number): void {
    const { search } = this
    const { active, instance } = search.objective
    const sizeOf = (mover: number): number => Math.min(MOST_POOLED + 1, instance.blockOf[mover].members.length)
    for (let work = 0, limit = patience; work < limit && !search.over;) {
      const { tours, value } = search
      const free = this.choose(pool)
      const usage = new Usage(search.objective, tours)
      const heldBy = (block: Block): Tour[] => block.movers.map((mover) => tours[mover])
      for (const block of free) for (const tour of heldBy(block)) usage.add(tour, -1)
      const choices: Choices = new Map()
      for (const block of free) {
        const offered = pool.get(block) ?? []
        choices.set(
          block,
          withTours(
            offered.filter((tour) => usage.fits(tour)),
            heldBy(block)
          )
        )
        work += WORK_PER_TOUR * offered.length
      }
      const movers = [...free].flatMap((block) => block.movers).sort((a, b) => sizeOf(b) - sizeOf(a))
      if (sizeOf(movers[0]) > MOST_POOLED) {
        reinserted(search.objective, search.pricer, tours, movers).forEach((tour, at) => {
          withTours(choices.get(instance.blockOf[movers[at]]) ?? [], [tour])
          work += WORK_PER_PRICING * sizeOf(movers[at])
        })
      }
      const program = new IntegerProgram(search, choices, tours, prices)
      const tree = new BranchAndBound(program)
      tree.run(WORK)
      work +=
        tree.work + WORK_PER_COLUMN * (program.cost.length + active.length) + WORK_PER_TOUR * instance.blockOf.length
      if (search.value > value) limit = Math.min(work + patience, MOST_PATIENCE * patience)
      else if (tree.exhausted && free.size === pool.size) return
      this.size = tree.exhausted ? this.size * GROWTH : Math.max(LEAST_SIZE, this.size / GROWTH)
    }
  }

  private choose(pool: Choices): Set<Block> {
    const { objective, tours } = this.search
    const seed = Math.floor(this.random() * 2 ** 32)
    const blocks = shuffled(pool.keys(), seed)
    const free = new Set<Block>()
    let people = 0
    const release = (block: Block, most: number): void => {
      if (people >= most || free.has(block)) return
      free.add(block)
      people += block.members.length
    }
    for (const site of shuffled(objective.instance.problem.siteList.keys(), seed)) {
      for (const block of people < RELATED * this.size ? blocks : []) {
        const isThere = (value: number, at: number): boolean => value === site && at % (block.members.length + 1) === 0
        if (block.movers.some((mover) => tours[mover].moves.some(isThere))) release(block, RELATED * this.size)
      }
    }
    for (const block of blocks) release(block, this.size)
    return free
  }
}
