export const roster = {
  item: { skills: 'skill', tasks: 'task', bases: 'base', certificateKinds: 'kind of certificate' },
  list: { skills: 'skills', tasks: 'tasks', bases: 'bases', certificateKinds: 'kinds of certificate' },
  uses: {
    entries: '{count} entry in a history | {count} entries in histories',
    tasks: '{count} task | {count} tasks',
    people: '{count} person | {count} people',
    certificates: '{count} certificate | {count} certificates'
  },
  refused: {
    notDay: 'is not a date such as 2026-03-01',
    emptyStanding: 'needs a grade or a number of practices',
    notInCatalogue: 'The catalogue has no {what} “{id}”.',
    catalogueFull: 'The catalogue holds at most {limit} {what}.',
    inUse: '“{name}” cannot be deleted, because it is in use: {uses}.',
    badId: '{id} cannot be an ID. An ID has 1 to {limit} characters.',
    noPerson: 'No one on the roster has the ID “{id}”.',
    idTaken: 'The ID “{id}” already belongs to {name}.',
    rosterFull: 'The roster holds at most {limit} people.',
    awayBackwards: 'The absence of {name} ({id}) ends before it starts.',
    expiresFirst: 'The certificate expires before it is issued.',
    gone: 'That record no longer exists.'
  }
}
