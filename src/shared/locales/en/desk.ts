/** The screens that show and add to the duty record. */
export const desk = {
  all: {
    onSite: 'Check all in',
    released: 'Check all out',
    named: '{action}: {place}',
    place: '{site}, {scenario}',
    ended: 'The shift is over, and people are still there.'
  },
  drop: {
    title: 'Why has {name} dropped out?',
    titleOfSeveral: 'Why have these {count} people dropped out?',
    people: '{people}.',
    absence: 'Also start an absence in the roster, so that no other incident plans them',
    absenceOfSome: 'Also start an absence for the {count} of them who are in the roster',
    until: 'Last day of the absence',
    untilHint: 'Empty means until further notice. Undo and Reinstate leave the absence: end it in the roster.',
    untilMistake: 'Give today or a later day, or leave it empty.',
    reason: 'Reason'
  },
  strain: {
    title: 'Rest and duty',
    longDuty: 'Still at {site}, {duration} after their duty ended: {people}.',
    absent: 'Ordered here, but away then: {people}.',
    clash: 'Ordered here, but bound to {incident}: {people}.',
    due: {
      shortRests:
        '{count} person gets too little rest before their next order. | {count} people get too little rest before their next order.',
      longDuties:
        '{count} person is on site long after their duty ended. | {count} people are on site long after their duty ended.',
      clashes:
        '{count} person with orders here is away, or bound to another incident. | {count} people with orders here are away, or bound to another incident.'
    },
    forgotten: 'Did they leave on time?',
    asPrinted: 'Check out as printed…',
    asPrintedTitle: 'Did {count} person leave on time? | Did these {count} people leave on time?',
    asPrintedText:
      'This records that they left when their orders end: {people}. Their hours and their rest count from then. If some worked on, check those out under People first.',
    asPrintedAction: 'Check out as printed'
  },
  take: {
    bound:
      '{count} person has orders, duty or rest in {incidents}, and is not planned for that time. | {count} people have orders, duty or rest in {incidents}, and are not planned for that time.',
    open: 'Take people…',
    title: 'Take people from another incident',
    shift: 'Needed for',
    warning:
      'They get no rest in between. They are released now from the orders that are in the way, and the other incident must replan. This cannot be undone.',
    list: 'People whom other incidents bind',
    crews: 'A crew is ticked as a whole.',
    incident: 'Incident',
    now: 'Now',
    state: { out: 'Out for {site}', ordered: 'Under orders', resting: 'Resting' },
    freeAt: 'Rested by',
    action: 'Take {count} person | Take {count} people',
    done: '{count} person is free for this incident. Plan or replan to send them. | {count} people are free for this incident. Plan or replan to send them.'
  },
  standDown: {
    tab: 'People to call ({count})',
    before:
      '{count} person holds orders that closing cancels. Call them, so that they do not set out. | {count} people hold orders that closing cancels. Call them, so that they do not set out.',
    after:
      'Closing cancelled the orders of {count} person. Call them, so that they do not set out. | Closing cancelled the orders of {count} people. Call them, so that they do not set out.',
    printLater: 'Their notices can be printed here once the incident is closed.',
    list: 'People to call',
    notices: 'Print stand-down notices',
    amendment: 'Print the list to call'
  },
  onlySeen: 'What nobody saw is not ticked.',
  deleting: {
    out: '{count} person is still out: {people}. Muster will no longer know where they are. | {count} people are still out: {people}. Muster will no longer know where they are.',
    unknown: 'Muster could not read whether anyone is still out.'
  },
  person: {
    title: 'Duty record',
    empty: 'Nothing is recorded yet. Orders, check-ins and check-outs of every incident appear here.',
    when: 'When',
    what: 'What happened',
    officer: 'Recorded by',
    unseen: 'Time not seen',
    corrected: 'corrected',
    kind: {
      called: 'Was called',
      held: 'Had not begun',
      beganTraining: 'Began training',
      setOut: 'Set out',
      arrived: 'Arrived',
      left: 'Was released',
      back: 'Back at base',
      droppedOut: 'Dropped out',
      tookPost: 'Took over a post',
      reinstated: 'Reinstated',
      retracted: 'Taken back',
      undone: 'Undone'
    }
  }
}
