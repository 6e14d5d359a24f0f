// What an operations researcher would write first. Both score moves with the model's evaluator.
import { mayTakeAsCrew } from '@shared/model/crew-tasks'
import { afterCrewMove, earliestOfAll, goersTo, isCrew, membersOf, moversOf, startOfCrew } from '@shared/model/crews'
import { stayOfAll, type Mover } from '@shared/model/crews'
import { scoreMove } from '@shared/model/move'
import { objectionTo, objectionToTask } from '@shared/model/objections'
import { pinnedPosts } from '@shared/model/pins'
import { openAt } from '@shared/model/posts'
import { travelHours, type Problem } from '@shared/model/problem'
import { delayOf, inTime, readyAt } from '@shared/model/timing'
import { afterPost, mayServeIn, originFor, startOfTour, trainingTotals, type TourState } from '@shared/model/tour'
import { ones, Program, type Entry } from './program'

const openTasks = (problem: Problem, site) => problem.taskList.filter((task) => openAt(problem, site, task) > 0)
const nextSites = (problem: Problem, last) =>
  problem.siteList.filter((site) => mayServeIn(problem, last, site.scenarioIndex))
const moveOf = (state: TourState, site, task) => ({ state, origin: originFor(state, site.scenarioIndex), site, task })

/** One binary variable for each tour of each person. It knows no crews. */
export function tourProgram(problem: Problem): Program {
  const program = new Program(problem)
  const pins = pinnedPosts(problem)
  for (const rescuer of problem.case.rescuers) {
    const own = pins.filter((pin) => pin.rescuer === rescuer)
    const extend = (state: TourState, entries: Entry[], gain: number, held: number) => {
      for (const site of nextSites(problem, state)) {
        for (const task of openTasks(problem, site)) {
          const move = moveOf(state, site, task)
          const scored = objectionTo(problem, state, site, task) ? undefined : scoreMove(problem, move)
          if (!scored?.inTime) continue
          const used = [...entries, ...program.usedBy(move, scored.cost)]
          const pinned = held + own.filter((pin) => pin.site === site && pin.task === task).length
          if (pinned === own.length) program.addColumn(gain + scored.gain, used)
          extend(afterPost(state, site, task), used, gain + scored.gain, pinned)
        }
      }
    }
    extend(startOfTour(problem, rescuer), ones(program.addRow(own.length > 0 ? 1 : -Infinity, 1)), 0, 0)
  }
  return program
}

/**
 * A flow of moves. A crew has a binary variable for each origin, site and wave, and each member one for each task in such a
 * move, from each state of training that they can be in. Someone who travels alone is a crew of one.
 */
export function flowProgram(problem: Problem): Program {
  const program = new Program(problem)
  const pins = pinnedPosts(problem).map((pin) => ({ ...pin, row: program.addRow(1, 1) }))
  for (const mover of moversOf(problem)) addFlow(program, mover, pins)
  return program
}

function addFlow(program: Program, mover: Mover, pins) {
  const { problem } = program
  const start = startOfCrew(problem, isCrew(mover) ? mover : { id: '', name: '', members: [...membersOf(mover)] })
  const alone = start.members.length === 1
  // A node's row lets no more flow out than in. Each member has a node for each state in which they can be there.
  const first = start.members.map((state) => new Map([['', { state, row: program.addRow(-Infinity, 1) }]]))
  const nodes = [{ crew: start, key: '', states: first }]
  const nodeOf = (crew) => {
    const key = crew.members
      .map(({ lastPost, site, scenarioIndex }) => `${scenarioIndex} ${site?.id} ${lastPost.homeAt}`)
      .join()
    return (
      nodes.find((node) => node.key === key) ?? nodes[nodes.push({ crew, key, states: first.map(() => new Map()) }) - 1]
    )
  }
  const rowOf = ({ crew, states }, member: number, { levels, postsHeld }: TourState) => {
    const key = `${postsHeld} ${levels}`
    if (!states[member].has(key))
      states[member].set(key, {
        state: { ...crew.members[member], levels, postsHeld },
        row: program.addRow(-Infinity, 0)
      })
    return states[member].get(key).row
  }

  /** One way for the crew to go to a site: each member takes one of their options, and someone takes one that `counts`. */
  function addJourney(site, next, pace, options, counts) {
    const together = alone ? [] : options.map(() => program.addRow(0, 0))
    const somePost = alone ? [] : [program.addRow(0, Infinity)]
    if (!alone)
      program.addColumn(
        0,
        [...together, ...somePost].map((row) => [row, -1])
      )
    options.forEach((own, member) => {
      for (const option of alone ? own.filter(counts) : own) {
        const { state, row, goes, task, joinsIn } = option
        const move = { ...moveOf(state, site, task), joinsIn }
        const { gain = 0, cost = 0 } = goes ? scoreMove(problem, move, pace)! : {}
        const pinned = pins.filter((pin) => pin.rescuer === state.rescuer && pin.site === site && pin.task === task)
        program.addColumn(gain, [
          ...ones(
            row,
            ...together.slice(member, member + 1),
            ...(counts(option) ? somePost : []),
            ...pinned.map((pin) => pin.row)
          ),
          [rowOf(next, member, goes ? afterPost(state, site, task) : state), -1],
          ...(goes ? program.usedBy(move, cost) : [])
        ])
      }
    })
  }

  function addJourneys({ crew, states }, site) {
    const goers = goersTo(problem, crew, site)
    const travel = goers.length ? travelHours(originFor(goers[0], site.scenarioIndex), site) : undefined
    if (travel === undefined) return
    const [earliest, stay] = [earliestOfAll(problem, goers, site.scenarioIndex), stayOfAll(goers, site)]
    const next = nodeOf(
      afterCrewMove(
        crew,
        goers.map((state) => moveOf(state, site, null))
      )
    )
    const optionsOf = (tasksOf) =>
      states.map((own, member) =>
        [...own.values()].flatMap(({ state, row }) => {
          const place = goers.indexOf(crew.members[member])
          return (place < 0 ? [null] : tasksOf(state.rescuer)).map((task) => {
            const hours = task ? trainingTotals(problem, state, task).trainingHours : 0
            const delay = delayOf(site, readyAt(problem, earliest, hours), travel)
            return { state, row, goes: place >= 0, joinsIn: task?.roles && place > 0, task, hours, delay }
          })
        })
      )
    const isTimely = ({ task, delay }) => task && inTime(problem, site, delay, stay)
    const tasks = openTasks(problem, site)

    const options = optionsOf((one) => [
      ...tasks.filter((task) => !objectionToTask(problem, one, task, site.period)),
      null
    ])
    const posts = options.flat().filter(isTimely)
    // Under most hours a later arrival can earn more, and a crew waits only for a learner.
    const mayWait = !alone && (stay?.maxHours ?? Infinity) === Infinity
    for (const [latest, trainingHours] of new Map(posts.map(({ delay, hours }) => [delay, hours]))) {
      const ready = options.map((own) => own.filter(({ task, delay }) => !task || delay <= latest))
      const counts = ({ task, delay }) => task && (mayWait || delay === latest)
      addJourney(site, next, { earliest, trainingHours, stay }, ready, counts)
    }

    const people = goers.map(({ rescuer }) => rescuer)
    for (const task of tasks) {
      if (!isCrew(mover) || !mayTakeAsCrew(problem, mover, people, task, site.period)) continue
      const asOne = optionsOf(() => [task])
      if (asOne.flat().some(isTimely)) addJourney(site, next, { earliest, trainingHours: 0, stay }, asOne, isTimely)
    }
  }

  for (let scenario = -1; scenario < problem.periods.length; scenario++)
    for (const node of nodes.filter(({ crew }) => crew.scenarioIndex === scenario))
      for (const site of nextSites(problem, node.crew)) addJourneys(node, site)
}
