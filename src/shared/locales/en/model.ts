export const model = {
  kind: { skill: 'skill', task: 'task', base: 'base', scenario: 'scenario', site: 'site', rescuer: 'rescuer' },
  repeatedId: 'the {kind} id “{id}” is repeated; each must be unique',
  unknownId: 'unknown {kind} “{id}”: the case has no {kind} with this id',
  siteIsBase: 'the id “{id}” is repeated: it is already a base, and a site needs its own',
  noNeeds: 'a site needs either an outbreak, or both demand and a penalty',
  twoKindsOfNeeds: 'a site has either an outbreak, or demand and a penalty, not both',
  noEpidemic: 'an outbreak needs the epidemic settings, which this case does not have',
  populationTooSmall: 'the population is smaller than the infected, exposed and dead together',
  forecastTooLarge: 'the forecast demand is too large; the limit is {limit} posts for one task',
  ratesAboveOne: 'the recovery rate and the death rate together must not exceed 1',
  penaltyFalls: 'the penalty falls from {from} to {to}; it must never fall from one day to the next',
  penaltyAboveVacancy: 'the penalty {value} exceeds the vacancy penalty {vacancy}',
  badOrigin: 'no move can start from “{id}”: an origin is a base or a site of the scenario before',
  badDestination: 'no move can end at “{id}”: it is not a site of this scenario',
  notLocalTime: 'is not a date and time such as 2026-03-28T08:00',
  notTimeZone: 'is not a time zone such as Asia/Shanghai',
  newerFormat:
    'format {format} comes from a newer Muster; this one reads up to format {newest}. Update Muster to open it'
}
