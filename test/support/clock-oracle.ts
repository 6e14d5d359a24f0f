// Clock timing, crews, shifts and facts for the brute force, for cases in UTC. It shares no arithmetic with src.
import type { Case } from '@shared/model/case'
import { sum, TIE, train, type Tour } from './oracle'
import { alwaysGoesHome, fillsRoles, isAwayDuring, isQualified, narrowed, roleCount, windowOf } from './shift-oracle'
import { hoursOf } from './utc'

const ceil = (value: number) => Math.ceil(value - TIE)

function periodsOf({ schedule, scenarios, settings }: Case) {
  const usual = 24 * settings.maxResponseDays
  const starts: number[] = []
  for (const { start } of scenarios)
    starts.push(start ? hoursOf(start) : starts.length ? starts.at(-1)! + usual : hoursOf(schedule!.start))
  return scenarios.map(({ end }, at) => ({
    start: starts[at],
    end: end ? hoursOf(end) : (starts[at + 1] ?? starts[at] + usual)
  }))
}

function curve({ settings }: Case, { byDay, vacancy }, hours: number): number {
  const points = [...byDay.slice(0, settings.maxResponseDays).map((value, day) => [24 * day, value])]
  points.push([24 * settings.maxResponseDays, vacancy])
  const next = points.findIndex(([at]) => at > hours)
  if (next <= 0) return vacancy
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]]
  return y0 + ((y1 - y0) * (hours - x0)) / (x1 - x0)
}

const scenarioOf = ({ scenarios }: Case, site: string) =>
  scenarios.findIndex(({ sites }) => sites.some(({ id }) => id === site))

/** Each person after their entries in `underway`, and what those entries cost. */
export function afterFacts(theCase: Case) {
  const periods = periodsOf(theCase)
  let spent = 0
  const people = theCase.rescuers.map((rescuer) => {
    const person = { rescuer, levels: rescuer.levels, practice: 0, last: -1, at: rescuer.base, free: -Infinity }
    for (const fact of (theCase.underway ?? []).filter((one) => one.rescuer === rescuer.id)) {
      person.last = scenarioOf(theCase, fact.site)
      person.at = fact.left ? rescuer.base : fact.site
      person.free = fact.left ? hoursOf(fact.left) : Math.max(periods[person.last].end, hoursOf(fact.arrival))
      const task = theCase.tasks.find(({ id }) => id === fact.task)
      if (!task || task.roles) continue
      const training = train(theCase, rescuer, person.levels, person.practice++, task)
      person.levels = training.levels
      spent += training.cost
    }
    return person
  })
  const now = hoursOf(theCase.schedule!.now ?? theCase.schedule!.start)
  return { people, spent, now, over: periods.map(({ end }) => end <= now) }
}

/** How many posts of a task at a site the entries in `underway` hold, whatever the demand. */
export function heldPosts(theCase: Case, site: string, taskId: string): number {
  const { crews = [], rescuers, tasks, underway = [] } = theCase
  const task = tasks.find(({ id }) => id === taskId)!
  const entries = underway.filter((one) => one.site === site && one.task === taskId && !one.left)
  if (!task.roles || entries.length === 0) return entries.length
  const period = periodsOf(theCase)[scenarioOf(theCase, site)]
  const present = (crew) => rescuers.filter((one) => one.crew === crew && entries.some((e) => e.rescuer === one.id))
  return crews.filter(({ id }) => fillsRoles(theCase, present(id), task, period)).length
}

function scorer(theCase: Case) {
  const { rescuers, scenarios, settings, tasks } = theCase
  const periods = periodsOf(theCase)
  const relief = (at, site, task, { arrival, until }) =>
    (curve(theCase, site.penalty, until - periods[at].start) -
      curve(theCase, site.penalty, arrival - periods[at].start)) *
    roleCount(task) *
    (task.urgency ?? 1) *
    (scenarios[at].weight ?? 1)
  const whole = periods.map(({ start, end }) => ({ arrival: start, until: end }))
  const reliefs = scenarios.flatMap(({ sites }, at) =>
    sites.flatMap((site) => tasks.filter(({ id }) => site.demand![id]).map((task) => relief(at, site, task, whole[at])))
  )
  const utilities = rescuers.flatMap((one) => tasks.map((task) => train(theCase, one, one.levels, 0, task).utility))
  const [R, U] = [Math.max(0, ...reliefs), Math.max(0, ...utilities)]
  return (at, site, task, stay, utility) =>
    (R ? (settings.weights.penalty * relief(at, site, task, stay)) / R : 0) +
    (U ? (settings.weights.utility * utility) / U : 0)
}

export function mayTake({ skills }: Case, { levels, tasks }, task): boolean {
  const teachable = ({ id, teachFrom = 0 }) =>
    (levels[id] ?? 0) >= (task.standards[id] ?? 0) || (levels[id] ?? 0) >= teachFrom
  return (!tasks || tasks.includes(task.id)) && skills.every(teachable)
}

const everyChoice = (lists) =>
  lists.reduce((all, list) => all.flatMap((some) => list.map((one) => [...some, one])), [[]])

/** For each crew, and each person without one, every tour that they may make alone. The first is the empty one. */
export function clockTours(theCase: Case): { members: string[]; tours: Tour[] }[] {
  const { scenarios, settings, tasks } = theCase
  const { hoursPerDay, waveHours = 1, minimumStayHours = 0 } = settings
  const periods = periodsOf(theCase)
  const gainOf = scorer(theCase)
  const { people, now } = afterFacts(theCase)
  const movers = Map.groupBy(people, ({ rescuer }) => (rescuer.crew ? `crew ${rescuer.crew}` : rescuer.id))

  return [...movers.values()].map((starts) => {
    const { base } = starts[0].rescuer
    const crew = theCase.crews?.find(({ id }) => id === starts[0].rescuer.crew)
    const tours: Tour[] = [{ assignments: [], gain: 0, cost: 0, times: [] }]
    const everyone = starts.map(({ rescuer }) => rescuer)
    const goesHome = scenarios.map(({ shiftChange }) => shiftChange || alwaysGoesHome(crew, everyone))
    const originOf = (who, at) => (who.last === at - 1 && !goesHome[at] ? who.at : base)
    const wayHome = (at, site: string) => scenarios[at].travelHours[base]?.[site] ?? 0
    const homeAt = (who, at) => who.free + (who.last === at - 1 && who.at !== base ? wayHome(at - 1, who.at) : 0)

    /** Who goes, when they may begin, and when they must leave the site. Undefined if the unit cannot go. */
    function turnout(members, origin: string, at: number, site) {
      const { id: scenario, noticeHours = 0, restHours = 0, shiftChange } = scenarios[at]
      const period = periods[at]
      const free = windowOf(crew ?? everyone[0], Math.max(now, period.start - noticeHours), period)
      if (!free) return
      const going = members.filter(
        ({ rescuer, ...where }) =>
          originOf(where, at) === origin &&
          !rescuer.unavailableIn?.includes(scenario) &&
          !rescuer.declinedSites?.includes(site.id) &&
          !(where.last >= 0 && rescuer.redispatch === false) &&
          !isAwayDuring(rescuer, free, period)
      )
      const rescuers = going.map(({ rescuer }) => rescuer)
      const ends = goesHome[at] ? members.map((who) => homeAt(who, at)) : going.map((who) => who.free)
      const rested = Math.max(...ends) + restHours
      if (shiftChange && rested > Math.max(now, period.start) + TIE) return
      const window = narrowed(free, period, rescuers)
      const available = rescuers.map(({ availableFrom }) => (availableFrom ? hoursOf(availableFrom) : now))
      return {
        going,
        earliest: Math.max(window.start, rested, ...available),
        latest: Math.min(period.end, window.end - wayHome(at, site.id)),
        mostHours: Math.min(...rescuers.map(({ maxHours = Infinity }) => maxHours))
      }
    }

    /** Each choice gives a task, or null, to each of those who go. */
    function choicesOf(rescuers, at: number, site) {
      const wanted = tasks.filter(({ id }) => site.demand[id])
      const options = rescuers.map((rescuer) => [
        null,
        ...wanted.filter(
          (task) => !task.roles && mayTake(theCase, rescuer, task) && isQualified(rescuer, task.id, periods[at])
        )
      ])
      const asOne = wanted
        .filter(({ roles, equipment }) => crew && roles && (!equipment || crew.equipment?.includes(equipment)))
        .filter((task) => fillsRoles(theCase, rescuers, task, periods[at]))
      return [
        ...everyChoice(options).filter((one) => one.some(Boolean)),
        ...asOne.map((task) => rescuers.map(() => task))
      ]
    }

    function move(tour: Tour, members, origin: string, at: number, site) {
      const { id: scenario, travelHours } = scenarios[at]
      const { start, end } = periods[at]
      const travel = travelHours[origin]?.[site.id]
      const unit = travel === undefined ? undefined : turnout(members, origin, at, site)
      if (!unit) return
      const { going, earliest, latest, mostHours } = unit
      const rescuers = going.map(({ rescuer }) => rescuer)
      for (const choice of choicesOf(rescuers, at, site)) {
        const crewTask = choice[0]?.roles && choice[0]
        const lessons = going.map((who, n) =>
          choice[n] && !crewTask ? train(theCase, who.rescuer, who.levels, who.practice, choice[n]) : null
        )
        const elapsed = lessons.map((one) =>
          one?.hours ? one.hours + (24 - hoursPerDay) * (ceil(one.hours / hoursPerDay) - 1) : 0
        )
        const arrival = Math.max(earliest + waveHours * ceil(Math.max(...elapsed) / waveHours) + travel, start)
        const stay = { arrival, until: Math.min(latest, arrival + mostHours) }
        if (stay.until - arrival <= minimumStayHours + TIE) continue
        const posts = rescuers.map(({ id }, n) => ({
          rescuer: id,
          scenario,
          origin,
          site: site.id,
          task: choice[n]?.id ?? null
        }))
        const gains = crewTask
          ? [gainOf(at, site, crewTask, stay, 0)]
          : lessons.map((one, n) => (one ? gainOf(at, site, choice[n], stay, one.utility) : 0))
        const longer = {
          assignments: [...tour.assignments, ...posts],
          gain: tour.gain + sum(gains),
          cost: tour.cost + sum(lessons.map((one) => one?.cost ?? 0)),
          times: [...tour.times!, ...posts.map(() => stay)]
        }
        tours.push(longer)
        const after = members.map((who) => {
          if (!going.includes(who)) return who
          const lesson = lessons[going.indexOf(who)]
          return {
            ...who,
            last: at,
            at: site.id,
            free: end,
            ...(lesson && { levels: lesson.levels, practice: who.practice + 1 })
          }
        })
        extend(longer, after, { last: at, at: site.id })
      }
    }
    function extend(tour: Tour, members, where) {
      for (let at = where.last + 1; at < scenarios.length; at++)
        for (const site of scenarios[at].sites) move(tour, members, originOf(where, at), at, site)
    }

    const last = Math.max(...starts.map((who) => who.last))
    const out = starts.filter((who) => who.last === last && who.at !== base)
    extend(tours[0], starts, {
      last,
      at: (out.find(({ rescuer }) => rescuer.id === crew?.leader) ?? out[0])?.at ?? base
    })
    return { members: everyone.map(({ id }) => id), tours }
  })
}
