import { refusalFor } from '@shared/input/mistakes'
import { clashOf, pinnedPosts } from '@shared/model/pins'
import { labelOf, placeName } from '@shared/model/problem'
import type { PreviousPlan } from '@shared/model/solve-options'
import { groupBy } from '@shared/records'
import { refusal, type Refusal } from '@shared/refusal'
import { message, someOf, type Message } from '@shared/text/message'
import type { Clock } from './clock'
import type { Instance } from './instance/instance'
import type { Kind } from './instance/kinds'
import { Contest } from './search/contest'
import { optimise } from './search/optimise'
import { improved, repaired } from './search/repair'
import { Goal, type RowPrices } from './tours/goal'
import { Ledger } from './tours/ledger'
import { IDLE, type Tours } from './tours/tour'
import type { TourSearch } from './tours/tour-search'

/** What the steps of one solve share. */
export interface Job {
  instance: Instance
  search: TourSearch
  clock: Clock
  previous: PreviousPlan | undefined
}

/** For a goal that counts people: a bound less than one person above the plan proves it. */
const wholeNumbers = (): number => 1 - 1e-4

/** Names the pins and the settled assignments of each group of people. */
function refuseDuties({ instance: { problem }, previous }: Job, groups: string[][], cause: Message): Refusal {
  const pins = groupBy(pinnedPosts(problem), (pin) => pin.rescuer.id)
  const settled = groupBy(previous?.settled ?? [], (assignment) => assignment.rescuer)
  const label = (item: { id: string; name: string } | undefined, id: string): string => (item ? labelOf(item) : id)
  return refusalFor(
    groups.flatMap((people) => {
      const ownPins = people.flatMap((id) => pins.get(id) ?? [])
      const names = people
        .flatMap((id) => settled.get(id) ?? [])
        .map(({ rescuer, origin, site, task }) =>
          message('exact.settledName', {
            rescuer: label(problem.rescuers.get(rescuer), rescuer),
            origin: placeName(problem, origin),
            site: label(problem.sites.get(site), site),
            task: label(problem.tasks.get(task), task)
          })
        )
      return [
        ...(ownPins.length ? [clashOf(ownPins, cause)] : []),
        ...(names.length ? [message('exact.settledClash', { count: names.length, names: someOf(names), cause })] : [])
      ]
    })
  )
}

function refuseImpossibleDuties(job: Job): void {
  const { instance, search } = job
  const goal = new Goal(instance, { cost: 1 })
  search.setPrices(goal, goal.freePrices())
  const hasNoTour = (kind: Kind): boolean => !search.best(kind, -Infinity, Infinity) && !search.ranOut
  const people = instance.kinds.filter((kind) => kind.duty && hasNoTour(kind)).flatMap((kind) => kind.members)
  const groups = people.map((person) => [instance.problem.case.rescuers[person].id])
  if (groups.length > 0) throw refuseDuties(job, groups, message('exact.noTour'))
}

/** Tours that hold every pin and settled assignment. Those that cannot hold are refused by name. */
export async function holdDuties(job: Job): Promise<Tours> {
  const { clock, instance, previous, search } = job
  const { rescuers } = instance.problem
  const unknown = new Set(previous?.settled?.map(({ rescuer }) => rescuer).filter((id) => !rescuers.has(id)))
  if (unknown.size > 0) throw refuseDuties(job, [[...unknown]], message('exact.notInCase'))
  const idle = instance.kindOf.map(() => IDLE)
  const cheapest = repaired(new Goal(instance, { cost: 1 }), search, idle)
  if (cheapest) return cheapest
  refuseImpossibleDuties(job)

  const goal = new Goal(instance, { dutiesOnly: true })
  const bound = instance.kindOf.filter((kind) => kind.duty).length
  // Only whether all can hold matters, so any plan will do once the bound is below that.
  const tolerance = (_: number, now: number): number => (now < bound - 1e-4 ? Infinity : wholeNumbers())
  const contest = new Contest(goal, search, clock, improved(goal, search, clock, idle), { bound, tolerance })
  await optimise(contest)
  if (contest.value >= bound) return contest.tours
  if (!contest.proven) throw refusal('exact.dutiesUndecided')
  const onDuty = instance.problem.case.rescuers
    .map(({ id }, person) => ({ id, person, held: contest.tours[person].posts.length }))
    .filter(({ person }) => instance.kindOf[person].duty)
  const leftOutFirst = onDuty.sort((a, b) => Math.min(1, a.held) - Math.min(1, b.held)).map(({ id }) => id)
  throw refuseDuties(job, [leftOutFirst], message('exact.compete'))
}

export interface Coverage {
  tours: Tours
  shortfall: number
  proven: boolean
  /** Where there is a shortfall: what each limit is worth, in people missing. */
  prices?: RowPrices
}

/** Rule 9, without regard to fitness. `start` holds the duties. */
export async function coverSites({ clock, instance, search }: Job, start: Tours): Promise<Coverage> {
  const goal = new Goal(instance, { shortfall: 1 })
  if (new Ledger(goal, start).shortfall === 0) return { tours: start, shortfall: 0, proven: true }
  const thrifty = improved(new Goal(instance, { shortfall: 1, cost: 0.01 }), search, clock, start)
  const contest = new Contest(goal, search, clock, thrifty, { bound: 0, tolerance: wholeNumbers })
  await optimise(contest)
  const shortfall = Math.abs(Math.round(contest.value))
  const prices = shortfall > 0 && contest.pricedBound < Infinity ? contest.prices : undefined
  return { tours: contest.tours, shortfall, proven: contest.proven, prices }
}
