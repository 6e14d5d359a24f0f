import type { IncidentCase } from '@shared/api/incidents'
import type { Rescuer } from '@shared/model/case'
import { momentAt } from '@shared/setup/local-time'
import { byId } from '@shared/records'
import { ordinaryTasks } from '@shared/setup/tasks'
import { mayTake } from '@shared/setup/willingness'
import { formatMoment } from '@shared/text/dates'
import { nameById, nameOf, type Named } from '@shared/text/names'
import type { GridColumn } from '../../components/grid-column'
import { locale, t } from '../../i18n'

export function peopleColumns({
  bases,
  scenarios,
  tasks,
  crews,
  rescuers,
  schedule
}: IncidentCase): GridColumn<Rescuer>[] {
  const places = byId<Named>([...bases, ...scenarios.flatMap(({ sites }) => sites)])
  const placeName = (id: string): string => nameById(places, id)
  const [all, none, yes, no, comma] = (['all', 'none', 'yes', 'no', 'listSeparator'] as const).map((key) =>
    t(`common.${key}`)
  )
  const some = (chosen: Named[], of: Named[]): string => {
    const left = of.filter((thing) => !chosen.includes(thing))
    if (left.length === 0) return all
    if (left.length === 1 && chosen.length > 1) return t('setup.people.allBut', { names: left.map(nameOf) })
    return chosen.map(nameOf).join(comma) || none
  }
  const ownTasks = ordinaryTasks(tasks)
  const crewsById = byId(crews ?? [])
  const crew: GridColumn<Rescuer> = {
    title: t('crews.crew'),
    value: (person) => (person.crew ? nameById(crewsById, person.crew) : null)
  }
  const { timeZone } = schedule
  const from: GridColumn<Rescuer> = {
    title: t('setup.people.availableFrom'),
    value: ({ availableFrom }) => availableFrom ?? null,
    text: ({ availableFrom }) =>
      availableFrom ? formatMoment(momentAt(availableFrom, timeZone), locale.value, 'short', timeZone) : ''
  }
  return [
    { key: 'chosen', title: t('common.select'), width: 64 },
    { title: t('common.id'), value: ({ id }) => id, width: 90 },
    { key: 'name', title: t('common.name'), value: nameOf },
    { title: t('common.base'), value: ({ base }) => placeName(base) },
    ...(crews?.length ? [crew] : []),
    ...(rescuers.some(({ availableFrom }) => availableFrom) ? [from] : []),
    {
      title: t('setup.people.scenarios'),
      value: ({ unavailableIn }) =>
        some(
          scenarios.filter(({ id }) => !unavailableIn?.includes(id)),
          scenarios
        )
    },
    {
      title: t('setup.people.tasks'),
      value: (person) =>
        some(
          ownTasks.filter(({ id }) => mayTake(person, id)),
          ownTasks
        )
    },
    {
      title: t('setup.people.declined'),
      value: ({ declinedSites }) => declinedSites?.map(placeName).join(comma) || null
    },
    { title: t('setup.people.redispatch'), value: ({ redispatch }) => (redispatch === false ? no : yes), width: 96 }
  ]
}
