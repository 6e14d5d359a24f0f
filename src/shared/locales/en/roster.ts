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
    tooManyEntries: 'At most {limit} entries can be added at once.',
    awayBackwards: 'The absence of {name} ({id}) ends before it starts.',
    expiresFirst: 'The certificate expires before it is issued.',
    hasHistory: 'Someone with a history or a certificate cannot be deleted. Retire them instead.',
    gone: 'That record no longer exists.'
  },
  form: { notNumber: 'Enter a number.', notDay: 'Enter a whole date.', required: 'Fill this in.' },
  source: { hand: 'By hand', import: 'Import {id}', incident: 'Incident {id}', other: 'From {source}' },
  field: {
    id: 'ID',
    name: 'Name',
    base: 'Base',
    phone: 'Phone',
    weight: 'Weight',
    tasks: 'Allowed tasks',
    available: 'Available',
    awayFrom: 'Away from',
    awayUntil: 'Away until',
    notes: 'Notes',
    retiredOn: 'Retired from',
    grade: 'Grade',
    practices: 'Practices',
    status: 'Status',
    availability: 'Availability',
    hours: 'Hours',
    level: 'Level',
    assessedLevel: 'Assessed level',
    course: 'Course',
    note: 'Note',
    kind: 'Certificate',
    issuedOn: 'Issued on',
    expiresOn: 'Valid until',
    cost: 'Cost',
    source: 'Source',
    actions: 'Actions'
  },
  hint: {
    id: 'It cannot be changed later.',
    weight: 'How much their training counts; usually 1.',
    level: 'From 0 to 1',
    optional: 'Optional',
    future: 'It counts only from {day}.'
  },
  status: { available: 'Available', unavailable: 'Unavailable', retired: 'Retired' },
  unassessed: 'Unassessed',
  listed: '{items}',
  asOf: 'As of',
  backToToday: 'Show today',
  lead: '{people} on the roster, {available} available, {unassessed} unassessed',
  empty: {
    title: 'No one is on the roster yet',
    text: 'Import the spreadsheet that you already have, or add people one at a time. An ID, a name and a base are enough.',
    import: 'Import a spreadsheet'
  },
  addPerson: 'Add a person',
  editNamed: 'Edit {name}',
  newBase: 'A new base…',
  newBaseName: 'Name of the new base',
  choose: 'Choose…',
  filter: {
    search: 'Name, ID, phone or notes',
    current: 'All but the retired',
    everyone: 'Everyone',
    noTask: 'No task chosen',
    readiness: 'Readiness',
    clear: 'Clear filters'
  },
  select: {
    countHidden: '{count} selected, {hidden} of them not shown',
    clear: 'Clear selection'
  },
  bulk: {
    title: 'Edit {count} person | Edit {count} people',
    what: 'What to change',
    retire: 'Retire',
    bringBack: 'Bring back from retirement',
    done: '{count} person changed | {count} people changed'
  },
  class: {
    title: 'Record a class',
    attendees: 'Who attended',
    onlyAttending: 'Only the {count} who attended',
    levelOf: 'Assessed level of {name} ({id})',
    hint: 'Without an assessed level, the hours raise each person along their learning curve.',
    nobody: 'Tick those who attended.',
    badLevel: 'The assessed level of {name} ({id}) must be a number from 0 to 1.',
    save: 'Record for {count} person | Record for {count} people',
    done: 'Recorded for {count} person | Recorded for {count} people'
  }
}
