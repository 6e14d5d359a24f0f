import type { Rescuer } from '@shared/model/case'
import { hasEquipment } from '@shared/model/crew-tasks'
import { crewOf } from '@shared/model/crews'
import type { ScoredAssignment } from '@shared/model/move'
import type { Post } from '@shared/model/posts'
import type { ProblemCrew, ProblemSite } from '@shared/model/problem'
import { groupBy, known } from '@shared/records'
import { postsHeldBy, vacantAt, wantedPosts, type Board } from '@shared/steering/board'
import { firstAboard, movesCrew, siteOfCrew, wayToCrewTask } from './crews'
import { waysToBringCrew, waysToRemove, waysToReplaceCrew, waysWithRest } from './crews'
import { tryTours, type Effect, type NewTour, type Obstacle } from './trial'

/** One person taking one post, in the way that disturbs the least. */
export interface Option {
  rescuer: Rescuer
  post: Post
  /** Whose place they would take, or a member of the crew whose place their crew would take. None for a vacant post. */
  holder?: Rescuer
  tours: NewTour[]
  /** Absent if no way is allowed. */
  effect?: Effect
  /** What stands in the plainest way. With an effect as well, only a greater upheaval gets round it. */
  obstacle?: Obstacle
}

function around(board: Board, rescuer: Rescuer, { site }: Post): Record<'earlier' | 'now' | 'later', Post[]> {
  const posts = postsHeldBy(board, rescuer.id)
  return {
    earlier: posts.filter((post) => post.site.scenarioIndex < site.scenarioIndex),
    now: posts.filter((post) => post.site.scenarioIndex === site.scenarioIndex),
    later: posts.filter((post) => post.site.scenarioIndex > site.scenarioIndex)
  }
}

/** A crew that would not be rested at a change of shift can still go, if it gives up the shifts on either side. */
function withRest(board: Board, option: Option): Option {
  const crew = crewOf(board.problem, option.rescuer)
  if (!crew || option.effect || option.obstacle !== 'notRested') return option
  for (const tours of waysWithRest(board, crew, option.post.site, option.tours)) {
    const effect = tryTours(board, tours)
    if (typeof effect !== 'string') return { ...option, tours, effect }
  }
  return option
}

function judged(board: Board, option: Option): Option {
  const outcome = tryTours(board, option.tours)
  return withRest(board, { ...option, ...(typeof outcome === 'string' ? { obstacle: outcome } : { effect: outcome }) })
}

/** The first way that is allowed. The one at `plainest` is the one to blame, as the ways before it ask for more. */
function firstAllowed(board: Board, option: Omit<Option, 'tours'>, ways: NewTour[][], plainest: number): Option {
  const crewWays = waysToBringCrew(board, option.rescuer, option.post)
  let obstacle: Obstacle | undefined
  for (const [at, own] of ways.entries()) {
    for (const mates of crewWays) {
      const tours = [...own, ...mates]
      const outcome = tryTours(board, tours)
      if (typeof outcome !== 'string') return { ...option, tours, effect: outcome, obstacle }
      if (at === plainest && mates === crewWays.at(-1)) obstacle = outcome
    }
  }
  return withRest(board, { ...option, tours: [...ways[plainest], ...crewWays[0]], obstacle })
}

function takeCrewTask(board: Board, crew: ProblemCrew, post: Post): Option {
  const option = { rescuer: firstAboard(board, crew, post.site), post, tours: wayToCrewTask(board, crew, post) }
  // That a crew could never take the task says more than that it is resting.
  return hasEquipment(crew, post.task) ? judged(board, option) : { ...option, obstacle: 'noEquipment' }
}

function takeVacancy(board: Board, rescuer: Rescuer, post: Post): Option {
  const crew = post.task.roles && crewOf(board.problem, rescuer)
  if (crew) return takeCrewTask(board, crew, post)
  const { earlier, later } = around(board, rescuer, post)
  const tours = [[...earlier, post, ...later]]
  if (later.length) tours.push([...earlier, post])
  const plainest = tours.length - 1
  if (earlier.length) tours.push([post])
  const ways = tours.map((posts) => [{ rescuer, posts }])
  return firstAllowed(board, { rescuer, post }, ways, plainest)
}

function takeOver(board: Board, rescuer: Rescuer, post: Post, holder: Rescuer): Option {
  const mine = around(board, rescuer, post)
  const theirs = around(board, holder, post)
  const way = (posts: Post[][], holderPosts: Post[][]): NewTour[] => [
    { rescuer, posts: posts.flat() },
    { rescuer: holder, posts: holderPosts.flat() }
  ]
  // They swap this scenario, or the rest of their tours; or the holder stops here; or they swap whole tours.
  const ways = [way([mine.earlier, [post], mine.later], [theirs.earlier, mine.now, theirs.later])]
  const goesOn = mine.later.length + theirs.later.length > 0
  if (goesOn) ways.push(way([mine.earlier, [post], theirs.later], [theirs.earlier, mine.now, mine.later]))
  if (mine.earlier.length + theirs.earlier.length > 0)
    ways.push(way([theirs.earlier, [post], theirs.later], [mine.earlier, mine.now, mine.later]))
  if (!goesOn && mine.now.length === 0) return firstAllowed(board, { rescuer, post, holder }, ways, 0)
  // Under clock timing the holder can sit this scenario out.
  if (board.problem.byClock) ways.push(way([mine.earlier, [post], mine.later], [theirs.earlier, theirs.later]))
  ways.push(way([mine.earlier, [post]], [theirs.earlier]))
  return firstAllowed(board, { rescuer, post, holder }, ways, ways.length - 1)
}

/** The most fitness first, then the least cost; what is not allowed comes last. */
function byMerit({ effect: a }: Option, { effect: b }: Option): number {
  if (!a || !b) return Number(!a) - Number(!b)
  return b.fitness - a.fitness || a.cost - b.cost
}

function holds(board: Board, rescuer: Rescuer, { site, task }: Post): boolean {
  return board.tours.get(rescuer.id)?.some((held) => held.site === site.id && held.task === task.id) ?? false
}

/** One option for each crew that does not hold the post. */
function crewsFor(board: Board, post: Post, holder?: Rescuer): Option[] {
  const holding = holder && crewOf(board.problem, holder)
  if (holding) return substitutesForCrew(board, holding, post.site)
  return [...board.problem.crews.values()]
    .filter(({ members }) => !members.some((member) => holds(board, member, post)))
    .map((crew) => takeCrewTask(board, crew, post))
    .sort(byMerit)
}

/**
 * Everyone who does not hold such a post yet, ranked as its holder's substitute, or else to fill it. For a crew task
 * they are crews.
 */
export function substitutesFor(board: Board, post: Post, holder?: Rescuer): Option[] {
  if (post.task.roles) return crewsFor(board, post, holder)
  return board.problem.case.rescuers
    .filter((rescuer) => !holds(board, rescuer, post))
    .map((rescuer) => (holder ? takeOver(board, rescuer, post, holder) : takeVacancy(board, rescuer, post)))
    .sort(byMerit)
}

/** Only a whole crew can replace one of those that hold a crew task. */
function takeOverCrewTask(board: Board, rescuer: Rescuer, post: Post, held: readonly ScoredAssignment[]): Option {
  const { problem } = board
  const crew = crewOf(problem, rescuer)
  const holders = crew && movesCrew(board, rescuer, post.site) ? held.filter(({ fillsPost }) => fillsPost) : []
  const options = holders
    .flatMap((first) => (crew ? replacements(board, crew, post.site, known(problem.crews, first.crew ?? '')) : []))
    .filter((option) => option.post.task === post.task)
  return options.sort(byMerit).at(0) ?? takeVacancy(board, rescuer, post)
}

/** Every other task at every site, ranked for one person. Where all its posts are filled, they take someone's place. */
export function postsFor(board: Board, rescuer: Rescuer): Option[] {
  const holders = new Map(
    [...board.score.sites].map(([site, { assignments }]) => [site, groupBy(assignments, ({ task }) => task)])
  )
  return wantedPosts(board)
    .filter((post) => !holds(board, rescuer, post))
    .map((post) => {
      if (vacantAt(board, post) > 0) return takeVacancy(board, rescuer, post)
      const there = known(known(holders, post.site.id), post.task.id)
      if (post.task.roles) return takeOverCrewTask(board, rescuer, post, there)
      return there
        .map((held) => takeOver(board, rescuer, post, known(board.problem.rescuers, held.rescuer)))
        .reduce((best, option) => (byMerit(option, best) < 0 ? option : best))
    })
    .sort(byMerit)
}

function replacements(board: Board, crew: ProblemCrew, site: ProblemSite, holder: ProblemCrew): Option[] {
  return waysToReplaceCrew(board, crew, site, holder).map((tours) => {
    const [taken] = tours.flatMap(({ rescuer, posts }) =>
      posts.filter((post) => post.site === site).map((post) => ({ rescuer, post }))
    )
    return judged(board, { ...taken, holder: holder.members[0], tours })
  })
}

/** The best way for a crew to go to a site in place of another. There is none if no member could hold a post there. */
function replaceCrew(board: Board, crew: ProblemCrew, site: ProblemSite, holder: ProblemCrew): Option[] {
  return replacements(board, crew, site, holder).sort(byMerit).slice(0, 1)
}

/** Every other crew that could hold a post at the site, ranked as the substitute of the one that is sent there. */
export function substitutesForCrew(board: Board, holder: ProblemCrew, site: ProblemSite): Option[] {
  return [...board.problem.crews.values()]
    .filter((crew) => siteOfCrew(board, crew, site.scenario.id) !== site)
    .flatMap((crew) => replaceCrew(board, crew, site, holder))
    .sort(byMerit)
}

/** The sites that a crew does not go to, ranked. Where it can fill no vacant post, it takes another crew's place. */
export function sitesForCrew(board: Board, crew: ProblemCrew): Option[] {
  const elsewhere = wantedPosts(board).filter(({ site }) => movesCrew(board, crew.members[0], site))
  return [...groupBy(elsewhere, ({ site }) => site)]
    .flatMap(([site, posts]) => {
      const options = posts
        .filter((post) => vacantAt(board, post) > 0)
        .flatMap((post) =>
          post.task.roles
            ? takeCrewTask(board, crew, post)
            : crew.members.map((member) => takeVacancy(board, member, post))
        )
      if (!options.some(({ effect }) => effect)) {
        const there = new Set(known(board.score.sites, site.id).assignments.flatMap((held) => held.crew ?? []))
        for (const id of there) options.push(...replaceCrew(board, crew, site, known(board.problem.crews, id)))
      }
      return options.sort(byMerit).slice(0, 1)
    })
    .sort(byMerit)
}

/** The ways to take someone off a post: that post alone, with the posts after it, or their whole tour. */
export function removalsOf(board: Board, rescuer: Rescuer, post: Post): NewTour[] {
  return waysToRemove(board, [rescuer], post.site).flat()
}
