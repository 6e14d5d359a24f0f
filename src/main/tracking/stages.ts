import { toursOf, type Duty } from '@shared/tracking/duty'
import { hasReached, type Stage } from '@shared/tracking/status'

/** Nobody is in two places: of several chosen posts of one tour, only the current one can be under way. */
function markedPosition(tour: readonly Duty[], chosen: readonly Duty[], stage: Stage): number {
  if (stage === 'released') return tour.indexOf(chosen[chosen.length - 1])
  const current = stage === 'ordered' ? undefined : chosen.find((duty) => duty.stage !== 'released')
  return tour.indexOf(current ?? chosen[0])
}

// Training for a post is done at the site before it, and leaving that site ends the post there.
function earlierStage(duty: Duty, stage: Stage, next: Duty | undefined): Stage {
  if (stage === 'ordered') return duty.stage
  const trainsThere = next !== undefined && (next.order.timing !== 'clock' || next.origin === duty.site)
  return stage === 'inTraining' && trainsThere && duty.stage !== 'released' ? 'onSite' : 'released'
}

function laterStage(duty: Duty, stage: Stage, justAfter: boolean): Stage {
  // A post that was called off stays so.
  if (stage === 'released' || (duty.stage === 'released' && !duty.wentOut)) return duty.stage
  return stage === 'onSite' && justAfter && hasReached(duty, 'inTraining') ? 'inTraining' : 'ordered'
}

/** Marking such a post with the stage that it shows confirms it, or says that an order which is nearly due has not been begun. */
function isUnconfirmed(duty: Duty): boolean {
  return duty.order.timing === 'clock' && (duty.assumed || (duty.stage === 'ordered' && !duty.held))
}

/** The stage of each post that changes when the chosen ones reach `stage`. The rest of each tour follows; drop-outs stay as they are. */
export function stagesFor(duties: readonly Duty[], chosen: ReadonlySet<Duty>, stage: Stage): Map<Duty, Stage> {
  const active = duties.filter(({ status }) => status !== 'droppedOut')
  const stages = new Map(active.filter((duty) => !duty.inForce && chosen.has(duty)).map((duty) => [duty, stage]))
  for (const tour of toursOf(active).values()) {
    // Releasing someone from a shift that they have not set out for calls that shift off, and says nothing of the others.
    const callsOff = (duty: Duty): boolean => stage === 'released' && duty.order.timing === 'clock' && !duty.wentOut
    for (const duty of tour) if (chosen.has(duty) && callsOff(duty)) stages.set(duty, stage)
    const own = tour.filter((duty) => chosen.has(duty) && !callsOff(duty))
    if (own.length === 0) continue
    const marked = markedPosition(tour, own, stage)
    tour.forEach((duty, at) => {
      if (stages.has(duty)) return
      if (at < marked) stages.set(duty, earlierStage(duty, stage, at === marked - 1 ? tour[marked] : undefined))
      else stages.set(duty, at === marked ? stage : laterStage(duty, stage, at === marked + 1))
    })
  }
  const changes = ([duty, to]: [Duty, Stage]): boolean =>
    duty.stage !== to || (to === stage && chosen.has(duty) && isUnconfirmed(duty))
  return new Map([...stages].filter(changes))
}

/** Someone who drops out of a post loses it and all after it, but keeps any that they have been released from. */
export function lostByDroppingOut(tour: readonly Duty[], from: Duty): Duty[] {
  return tour.slice(tour.indexOf(from)).filter(({ status }) => status !== 'droppedOut' && status !== 'released')
}
