import { en } from '@shared/locales/en'
import type { Case, Pin, Scenario, Site } from '@shared/model/case'
import { byId, groupBy, own } from '@shared/records'
import { placementsNotIn } from '@shared/steering/edit'
import { message, someOf, type Message, type MessageKey } from '@shared/text/message'
import { nameById, nameOf, type Named } from '@shared/text/names'

type Kind = keyof typeof en.log.setup.kind
type Change = Message | string
type Names = ReadonlyMap<string, Named>

/** When more things than this change at once, the log names them without saying how each changed. */
const EACH_TOLD = 8

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a ?? null) === JSON.stringify(b ?? null)
const keysOf = (...records: (object | undefined)[]): string[] => Object.keys(Object.assign({}, ...records))

function shown(value: unknown): string | Message {
  if (typeof value === 'boolean') return message(value ? 'common.yes' : 'common.no')
  return String(value ?? '').replace(/^(\d{4}-\d\d-\d\d)T/, '$1 ') || '–'
}

/** A plain value is given before and after. A list or a table is only named. */
function fieldChanges(before: object, after: object, skipped: readonly string[] = []): Change[] {
  return keysOf(before, after).flatMap((key): Change | [] => {
    const [from, to] = [before, after].map((side) => own(side as Record<string, unknown>, key))
    if (skipped.includes(key) || isSame(from, to)) return []
    const field = Object.hasOwn(en.log.setup.field, key) ? message(`log.setup.field.${key}` as MessageKey) : key
    const isPlain = [from, to].every((value) => value === null || typeof value !== 'object')
    return isPlain ? message('log.setup.value', { field, from: shown(from), to: shown(to) }) : field
  })
}

function changed(thing: Message, changes: readonly Change[]): Message[] {
  return changes.length ? [message('log.setup.changed', { thing, changes: someOf(changes) })] : []
}

function listChanges<T extends Named>(
  kind: Kind,
  before: readonly T[],
  after: readonly T[],
  changesOf: (was: T, is: T) => Change[] = fieldChanges
): Message[] {
  if (before === after) return []
  const [old, kept] = [byId(before), byId(after)]
  const named = (things: readonly T[]): Message =>
    message(`log.setup.kind.${kind}`, { count: things.length, names: someOf(things.map(nameOf)) })
  const [added, removed] = [after.filter(({ id }) => !old.has(id)), before.filter(({ id }) => !kept.has(id))]
  const edited = after.flatMap((is) => {
    const was = old.get(is.id)
    const changes = was && !isSame(was, is) ? changesOf(was, is) : []
    return changes.length ? [{ is, changes }] : []
  })
  return [
    ...(added.length ? [message('log.setup.added', { things: named(added) })] : []),
    ...(removed.length ? [message('log.setup.removed', { things: named(removed) })] : []),
    ...(edited.length > EACH_TOLD
      ? [message('log.setup.edited', { things: named(edited.map(({ is }) => is)) })]
      : edited.flatMap(({ is, changes }) => changed(named([is]), changes)))
  ]
}

function siteChanges(was: Site, is: Site, tasks: Names): Change[] {
  const posts = keysOf(was.demand, is.demand).flatMap((task) => {
    const [from, to] = [was, is].map(({ demand }) => own(demand, task) ?? 0)
    return from === to ? [] : message('log.setup.posts', { task: nameById(tasks, task), from, to })
  })
  return [...posts, ...fieldChanges(was, is, ['demand'])]
}

/**
 * Closed roads have an entry of their own, so that no other change crowds them out. A removed site's roads are not
 * logged.
 */
function roadChanges(was: Scenario, is: Scenario, places: Names): Message[] {
  const sites = byId(is.sites)
  const roads = keysOf(was.travelHours, is.travelHours).flatMap((origin) => {
    const [before, after] = [was, is].map(({ travelHours }) => own(travelHours, origin))
    return keysOf(before, after).flatMap((site) => {
      const [from, to] = [own(before, site), own(after, site)]
      if (from === to || !sites.has(site) || !places.has(origin)) return []
      const road = { origin: nameById(places, origin), site: nameById(sites, site) }
      return to === undefined ? message('log.setup.roadClosed', road) : message('log.setup.road', { ...road, to })
    })
  })
  const kinds = groupBy(roads, ({ key }) => key)
  return [...kinds.values()].flatMap((changes) => changed(message('log.setup.travel'), changes))
}

/** What differs between two versions of an incident, in sentences for its log. */
export function setupChanges(before: Case, after: Case): Message[] {
  const tasks = byId([...before.tasks, ...after.tasks])
  const places = byId<Named>([...after.bases, ...after.scenarios.flatMap(({ sites }) => sites)])
  const scenarios = byId(before.scenarios)
  const sites = after.scenarios.flatMap((is) => {
    const was = scenarios.get(is.id)
    const changes = listChanges('site', was?.sites ?? [], is.sites, (a, b) => siteChanges(a, b, tasks))
    const roads = was ? roadChanges(was, is, places) : []
    // A new site is logged with its posts.
    const old = byId(was?.sites ?? [])
    const added = is.sites.filter(({ id }) => !old.has(id))
    const posts = listChanges(
      'site',
      added.map((site) => ({ ...site, demand: {} })),
      added,
      (a, b) => siteChanges(a, b, tasks)
    )
    return [...changes, ...posts, ...roads].map((change) =>
      message('log.setup.inScenario', { scenario: nameOf(is), change })
    )
  })
  const pinned = (key: 'pinned' | 'unpinned', pins: readonly Pin[] = [], others: readonly Pin[] = []): Message[] => {
    const own = placementsNotIn(pins, others)
    if (own.length === 0) return []
    const people = byId(after.rescuers)
    const posts = own.map(({ rescuer, site }) =>
      message('log.setup.pin', { rescuer: nameById(people, rescuer), site: nameById(places, site) })
    )
    return [message(`log.setup.${key}`, { posts: someOf(posts) })]
  }
  const toldApart = 'format schedule settings scenarios skills tasks bases crews rescuers pins'.split(' ')
  return [
    ...changed(message('log.setup.incident'), [
      ...fieldChanges(before, after, toldApart),
      ...fieldChanges(before.schedule ?? {}, after.schedule ?? {}),
      ...fieldChanges(before.settings, after.settings)
    ]),
    ...listChanges('scenario', before.scenarios, after.scenarios, (a, b) =>
      fieldChanges(a, b, ['sites', 'travelHours'])
    ),
    ...sites,
    ...listChanges('skill', before.skills, after.skills),
    ...listChanges('task', before.tasks, after.tasks),
    ...listChanges('base', before.bases, after.bases),
    ...listChanges('crew', before.crews ?? [], after.crews ?? []),
    ...listChanges('person', before.rescuers, after.rescuers),
    ...pinned('pinned', after.pins, before.pins),
    ...pinned('unpinned', before.pins, after.pins)
  ]
}
