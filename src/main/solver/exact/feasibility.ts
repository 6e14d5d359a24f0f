import { membersOf } from '@shared/model/crews'
import { refusalFor } from '@shared/input/mistakes'
import { clashOf, pinnedPosts } from '@shared/model/pins'
import { labelOf, placeName } from '@shared/model/problem'
import type { PreviousPlan } from '@shared/model/solve-options'
import { groupBy } from '@shared/records'
import { refusal, type Refusal } from '@shared/refusal'
import { message, someOf, type Message } from '@shared/text/message'
import type { Deadline } from '../deadline'
import type { Instance } from './model/instance'
import { settledOf, type Block } from './model/blocks'
import { Search } from './search/search'
import { optimise } from './search/optimise'
import { improved, repaired } from './search/repair'
import { Objective } from './model/objective'
import { IDLE, type Tours } from './model/tour'
import type { Pricer } from './pricing/pricer'

/** What the steps of one solve share. */
export interface Job {
  instance: Instance
  pricer: Pricer
  deadline: Deadline
  previous: PreviousPlan | undefined
}

/** For an objective that counts people: a bound less than one person above the plan proves it. */
export const wholeNumbers = (): number => 1 - 1e-4

/** Names the pins and the settled assignments of each group of people. */
function refuseRequired({ instance: { problem }, previous }: Job, groups: string[][], cause: Message): Refusal {
  const pins = groupBy(pinnedPosts(problem), (pin) => pin.rescuer.id)
  const settled = groupBy(settledOf(problem, previous), (assignment) => assignment.rescuer)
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
            task: task === null ? message('exact.spare') : label(problem.tasks.get(task), task)
          })
        )
      return [
        ...(ownPins.length ? [clashOf(ownPins, cause)] : []),
        ...(names.length ? [message('exact.settledClash', { count: names.length, names: someOf(names), cause })] : [])
      ]
    })
  )
}

const idsOf = ({ movers }: Instance, mover: number): string[] => membersOf(movers[mover]).map(({ id }) => id)

function refuseImpossible(job: Job): void {
  const { instance, pricer } = job
  const objective = new Objective(instance, { cost: 1 })
  pricer.setPrices(objective, objective.freePrices())
  const hasNoTour = (block: Block): boolean => !pricer.best(block, -Infinity, Infinity) && !pricer.ranOut
  const impossible = instance.blocks.filter((block) => block.required > 0 && hasNoTour(block))
  const groups = impossible.flatMap(({ movers }) => movers.map((mover) => idsOf(instance, mover)))
  if (groups.length > 0) throw refuseRequired(job, groups, message('exact.noTour'))
}

/** Tours that hold every pin and settled assignment. Those that cannot hold are refused by name. */
export async function holdRequired(job: Job): Promise<Tours> {
  const { deadline, instance, previous, pricer } = job
  const { rescuers } = instance.problem
  const unknown = new Set(previous?.settled?.map(({ rescuer }) => rescuer).filter((id) => !rescuers.has(id)))
  if (unknown.size > 0) throw refuseRequired(job, [[...unknown]], message('exact.notInCase'))
  const idle = instance.blockOf.map(() => IDLE)
  const cheapest = repaired(new Objective(instance, { cost: 1 }), pricer, idle)
  if (cheapest) return cheapest
  refuseImpossible(job)

  const objective = new Objective(instance, { requiredOnly: true })
  const movers = [...instance.blockOf.keys()].filter((mover) => instance.blockOf[mover].required > 0)
  const bound = movers.length
  // Only whether all can hold matters, so any plan will do once the bound is below that.
  const tolerance = (_: number, now: number): number => (now < bound - 1e-4 ? Infinity : wholeNumbers())
  const search = new Search(objective, pricer, deadline, improved(objective, pricer, deadline, idle), {
    bound,
    tolerance
  })
  await optimise(search)
  if (search.value >= bound) return search.tours
  if (!search.proven) throw refusal('exact.requiredUndecided')
  const isHeld = (mover: number): number => objective.worth(search.tours[mover])
  const leftOutFirst = movers.sort((a, b) => isHeld(a) - isHeld(b)).flatMap((mover) => idsOf(instance, mover))
  throw refuseRequired(job, [leftOutFirst], message('exact.compete'))
}
