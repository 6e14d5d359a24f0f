import { board } from './board'

export const tracking = {
  board,
  planName: 'Replan {number}',
  note: 'Note',
  status: {
    ordered: 'Ordered',
    inTraining: 'In training',
    travelling: 'Travelling',
    onSite: 'On site',
    released: 'Released',
    back: 'Back at base',
    droppedOut: 'Dropped out'
  },
  count: {
    ordered: '{count} ordered',
    inTraining: '{count} in training',
    travelling: '{count} travelling',
    onSite: '{count} on site',
    released: '{count} released',
    droppedOut: '{count} dropped out'
  },
  kind: { added: 'Added', stoodDown: 'Stood down', moved: 'Moved', retimed: 'New times', redirected: 'New place' },
  refused: {
    noOrders: 'No orders have been issued for this incident yet.',
    notOrdered: 'That assignment is not in the orders in force. Open this screen again to see them as they are now.',
    withdrawn:
      'That order was withdrawn before they set out. If they went all the same, pin them to that post, replan and issue the amendment. Then mark them.',
    pastDoesNotFit:
      'What has already happened no longer fits the incident, and a replan cannot undo it. Change the set-up so that it allows for those who have begun, or correct their status.',
    future: '{rescuer} cannot be marked “{status}” at {time}, which is still to come.',
    outOfOrder: '{rescuer} cannot be marked “{status}” at {time}, which is before “{before}” at {earlier}.',
    longBefore: '{rescuer} cannot be marked “{status}” at {time}, which is long before their order begins at {start}.',
    stillOut:
      '{count} person is still out: {people}. Say what has become of them before you close. | {count} people are still out: {people}. Say what has become of them before you close.',
    reviewStale: 'Statuses have changed since this review was drawn up, and nothing was written. Go through it again.',
    futureDay:
      'An entry for {rescuer} is dated {day}, which is after today. It would not count until then, so nothing was written.'
  },
  time: {
    ofMarking: 'Time of marking',
    now: 'Now',
    printed: 'As printed',
    earlier: 'An earlier time',
    of: 'Times of {name}',
    add: 'Add time',
    hint: 'Give the times at which it really happened. The log keeps what was recorded before.',
    field: {
      ordered: 'Had not begun',
      inTraining: 'Began training',
      travelling: 'Set out',
      onSite: 'Arrived',
      released: 'Was released',
      back: 'Was back at base',
      droppedOut: 'Dropped out'
    },
    wholeGroup: 'The same for all {count} people of order {order} with this status'
  },
  list: {
    lead: 'Who has set out, who has arrived, and who has dropped out?',
    summary: '{count} assignment in force: {parts} | {count} assignments in force: {parts}',
    empty: 'No orders have been issued',
    emptyNext: 'Issue the orders of a plan. Then come back here to mark who has set out or dropped out, and to replan.',
    toOrders: 'Go to Orders',
    closedSummary: '{count} assignment at closing: {parts} | {count} assignments at closing: {parts}',
    tab: { board: 'Status board', people: 'People', groups: 'Groups', replan: 'Replan', log: 'Log' },
    since: 'Since',
    assumed: '{status} (assumed)',
    held: 'Has not begun on time',
    stranded: 'Not at the starting place',
    search: 'Search the people under orders',
    allStatuses: 'Any status',
    status: 'Status',
    statusOf: 'Status of {name}',
    statusOfOrder: 'Status of order {number}',
    order: 'Order',
    due: 'Due on site',
    mixed: 'Mixed',
    wholeGroup: 'Whole group',
    groupsHint: 'Mark a whole crew or group at once. Its drop-outs stay as they are.',
    selectNamed: 'Select {rescuer}',
    markSelection: 'Mark the selection',
    markAs: 'Mark {count} selected as',
    marked: '{status}: {count} person | {status}: {count} people',
    dropText: 'They lose the posts that they have not finished, and no later plan of this incident gives them another.',
    dropAction: 'Mark as dropped out',
    reinstate: 'Reinstate',
    reinstated: '{rescuer} is available again',
    former: 'No longer in the orders',
    leavesAfter: 'Drops out afterwards',
    droppedAt: {
      ordered: 'Before starting',
      inTraining: 'While in training',
      travelling: 'While travelling',
      onSite: 'While on site',
      released: 'After serving'
    }
  },
  due: {
    title: 'A replan is due.',
    dropOuts:
      '{count} person has dropped out or stayed behind, leaving {posts} open. | {count} people have dropped out or stayed behind, leaving {posts} open.',
    left: '{count} person has left or has not set out, leaving {posts} open. | {count} people have left or have not set out, leaving {posts} open.',
    incident: 'The incident has changed since the orders were planned.',
    roster: 'The roster has changed since the orders were planned.',
    none: 'Nothing calls for a replan',
    action: 'Go to Replan'
  },
  form: {
    cost: 'How readily may issued orders change?',
    fewest: 'Only if they must',
    balanced: 'For a clear gain',
    free: 'For any gain',
    costNumber: 'Score that each changed assignment must earn:',
    costMistake: 'Give the cost of a change as a number from 0 up:',
    stays: 'Whoever has set out keeps that post',
    keepTrainees: 'So do people who are in training',
    assumed:
      'A replan takes {count} person to be under way, because their order ({orders}) has them begin by {time}. If they have not, mark them as Ordered first. | A replan takes {count} people to be under way, because their orders ({orders}) have them begin by {time}. Mark any who have not as Ordered first.',
    check: 'Check them',
    action: 'Replan',
    next: 'Replan starts from the orders in force and shows what would change. Nothing goes out until you issue the amendment.'
  },
  over: {
    label: '{scenario} is over',
    title: 'Is {scenario} over?',
    text: 'Everyone who set out for it is marked as released, and no replan sends anyone else there.',
    unmarked:
      '{count} person under orders for it was never marked as having set out. Did they serve? | {count} people under orders for it were never marked as having set out. Did they serve?',
    served: 'They served',
    didNotGo: 'They did not go',
    action: 'Mark as over'
  },
  result: {
    title: '{name} changes the orders of {count} person | {name} changes the orders of {count} people',
    same: '{name} changes nobody’s orders',
    kinds: '{kinds}.',
    kind: '{kind}: {count}',
    filled: 'It fills {filled} of {posts} posts; the orders in force have {before}.',
    filledOpen: 'People under way hold {held}. The plan fills {filled} of the {posts} still open.',
    pinsDropped:
      '{count} pin could no longer hold, and this plan leaves it out. | {count} pins could no longer hold, and this plan leaves them out.',
    differences: 'Differences from the orders in force',
    change: 'Change',
    before: 'In force',
    after: 'New',
    post: '{task} at {site}, leaving {origin} on {departure}',
    look: 'See or edit the plan',
    issue: 'Issue the amendment…',
    outOfDate:
      'The incident has changed again, or someone else has dropped out, since this plan was made. Replan again.',
    overtaken:
      'This plan moves {count} person who has already set out. Replan under Track and replan to keep them. | This plan moves {count} people who have already set out. Replan under Track and replan to keep them.'
  },
  late: {
    flag: 'Time is past',
    past: 'In {scenario}, {count} person would be ordered to train or depart at a time already past ({earliest}). | In {scenario}, {count} people would be ordered to train or depart at a time already past, the earliest being {earliest}.',
    movable: 'Nobody there has begun, so its start can be moved.',
    fixed:
      'Others have begun, so its start stays. Tell them to begin at once, and expect them up to about {hours} h later than printed.',
    move: 'Start it on {start} and replan'
  },
  closing: {
    lead: 'Check what really took place. Closing writes {written} to the skill records.',
    nothing: 'nothing',
    entries: '{lessons} and {deployments} for {people}',
    lessons: '{count} lesson | {count} lessons',
    deployments: '{count} deployment | {count} deployments',
    action: 'Close the incident…',
    writing: 'Writing the skill records',
    confirmTitle: 'Close this incident?',
    confirmText:
      'This writes {written} to the skill records. The incident can then no longer be changed, but entries can still be corrected in each person’s record.',
    confirmAction: 'Close the incident',
    closed: 'Closed on {when}. Muster wrote {written} to the skill records.',
    toRoster: 'Go to the roster',
    toTrack: 'Go to Track and replan',
    empty: 'Nobody is marked as trained or deployed',
    emptyNext:
      'The review is drawn from the statuses. Mark who took part, or close the incident with nothing to record.',
    invented:
      'The people of this incident came from an example or a case file, not from your roster. Closing changes no skill record, even where an ID is the same.',
    excluded:
      '{count} entry is for a person or a skill that the roster does not have, and is left out. | {count} entries are for people or skills that the roster does not have, and are left out.',
    unmarked:
      '{count} assignment is still marked as ordered, and earns nothing. | {count} assignments are still marked as ordered, and earn nothing.',
    doubts:
      '{count} entry needs a second look: choose “To check” below. | {count} entries need a second look: choose “To check” below.',
    mistakes:
      '{count} entry has a mistake: choose “To check” below. | {count} entries have mistakes: choose “To check” below.',
    out: {
      title: '{count} person is still out. | {count} people are still out.',
      text: 'The incident cannot close until you have said what has become of each. Their hours count until the time of marking.',
      list: 'People who are still out',
      answer: 'What has become of them',
      back: 'Safely back',
      handedOver: 'Under another command',
      neverLeft: 'Never set out',
      remark: { handedOver: 'They stay out under another command.', neverLeft: 'They never set out.' }
    },
    review: 'Training and deployments',
    search: 'Search the review',
    show: { all: 'Everything', doubtful: 'To check', lessons: 'Training', deployments: 'Deployments' },
    recordShown: 'Record all shown',
    leaveOutShown: 'Leave out all shown',
    record: 'Record',
    what: 'Training or deployment',
    hours: 'Hours',
    level: 'Level',
    deployment: 'Deployment',
    practice: '+1 practice',
    noPractice: 'Hours only',
    recordNamed: 'Record {what} for {rescuer}',
    hoursNamed: 'Hours of {what} for {rescuer}',
    dayNamed: 'Date of {what} for {rescuer}',
    note: '{incident}: {task} at {site}',
    doubt: {
      unfinished: 'Training was not finished. Check the hours.',
      notArrived: 'Never marked as on site',
      notSeen: 'Nobody recorded this training',
      noCheckOut: 'Never checked out. The hours run to the shift’s end.',
      pastEnd: 'The hours run past the shift’s end',
      farPastEnd: 'Checked out long after the shift. The hours run to its end.',
      leftEarly: 'Dropped out while on site',
      renamed: 'The roster has another name for this ID'
    },
    exclusion: {
      invented: 'Not from the roster',
      joined: 'Came from elsewhere',
      noPerson: 'Not in the roster',
      noSkill: 'Skill not in the catalogue'
    },
    mistake: { hours: 'Give the hours, from 0 to 8,760', day: 'Give a date, today at the latest' }
  }
}
