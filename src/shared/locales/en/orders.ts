export const orders = {
  lead: 'What to sign and hand out',
  empty: {
    title: 'No orders yet',
    text: 'Orders are written from a plan. Make one, then come back to issue and print them.',
    action: 'Make a plan'
  },
  tab: {
    inForce: 'In force',
    draft: 'Draft of the chosen plan',
    superseded: 'Superseded',
    closed: 'Last orders'
  },
  draft: 'Draft',
  drafting: 'Drafting the orders',
  draftNotice: 'Draft, not issued.',
  notice: { inForce: 'In force.', superseded: 'Superseded.', closed: 'Ended: the incident is closed.' },
  closedWarning: 'The incident is closed: for the record only.',
  issueBy: 'Issue it by {time}.',
  planAgain: 'Plan again from now',
  replan: 'Replan from now',
  issueDetails: '{issue} of {time}, from the plan “{planName}”, approved by {approvedBy}.',
  doNotHandOut: 'Superseded: for the record only. Do not hand it out.',
  count: '{count} order | {count} orders',
  effect: {
    first: 'Issuing sends {people} under {orders}.',
    amendment: 'Issuing withdraws {withdrawn}, adds {fresh} and affects {people}.',
    updated: 'It updates {count} order that is under way. | It updates {count} orders that are under way.',
    none: 'This plan changes no order that is in force.'
  },
  outOfDate: {
    incident: 'The incident has changed since this plan was made.',
    roster: 'The roster has changed since this plan was made.'
  },
  sendsDropOuts:
    'This plan sends {count} person who has dropped out. Replan under Track and replan. | This plan sends {count} people who have dropped out. Replan under Track and replan.',
  startIsPast:
    'These orders count their times from {start}, which is past. Unless people began then, move the start in Set-up and plan again.',
  issue: 'Issue orders',
  issueAmendment: 'Issue amendment',
  issueNow: 'Issue',
  issueIsFinal: 'Issued orders are numbered and frozen. Only an amendment can change them.',
  nameAndPosition: 'Name and position',
  nameNeeded: 'Enter a name. It is printed on every order.',
  acceptVacancies: 'Issue although idle people could fill vacant posts.',
  acceptOutOfDate: {
    incident: 'Issue although the incident has changed since this plan was made.',
    roster: 'Issue although the roster has changed since this plan was made.'
  },
  issued: '{issue} is in force.',
  print: 'Print',
  scope: 'Base or site',
  everywhere: 'All bases and sites',
  nothingToPrint: '{printout}: there is nothing to print here.',
  printout: {
    notices: 'Amendment notices',
    amendment: 'Changed orders',
    orders: 'Dispatch orders',
    slips: 'Slips',
    classes: 'Class lists',
    checkIn: 'Check-in sheets',
    brief: 'Commander’s brief'
  },
  list: 'List',
  timesIn: 'Times in {zone}',
  searchHint: 'Find a person, place or order number',
  departure: 'Departure',
  arrival: 'Arrival',
  until: 'Until',
  untilVaries: 'Varies',
  role: 'Role',
  before: 'Before: order, site, departure, task',
  after: 'Now: order, site, departure, task',
  previewOrder: 'Preview order {number}',
  leaderOf: 'Leader of group {number}',
  status: {
    title: 'Status',
    inForce: 'In force',
    underway: 'Under way',
    ended: 'Ended',
    past: {
      replaced: 'Replaced by {numbers}',
      cancelled: 'Cancelled'
    },
    pending: {
      replaced: 'To give way to {numbers}',
      cancelled: 'To be cancelled'
    }
  },
  export: {
    title: 'Export',
    doing: 'Exporting the plan',
    assignments: 'Assignments',
    groups: 'Groups',
    sites: 'Sites',
    leaderId: 'Leader’s ID',
    trainingHours: 'Training hours',
    timeZone: 'Time zone',
    vehicle: 'Vehicle',
    planned: 'Planned',
    left: 'Left',
    offsetOf: '{time}: offset'
  },
  issuing: 'Issuing the orders',
  refused: {
    gone: 'These orders no longer exist.',
    edited: 'The plan was edited while its orders were drafted. Look at it, and issue it again.',
    invalid: 'This plan breaks the rules, so it cannot be issued.',
    vacancies: 'This plan leaves posts vacant that idle people could fill. Fill them, or confirm that you mean it.',
    outOfDate: {
      incident: 'The incident has changed since this plan was made. Plan again, or confirm that you mean to issue it.',
      roster: 'The roster has changed since this plan was made. Plan again, or confirm that you mean to issue it.'
    },
    expired: 'This plan had to be issued by {time}, and that time has passed. Plan again from now.',
    overtaken:
      '{names} has set out since this plan was made, and it would change their order. Replan. | {names} have set out since this plan was made, and it would change their orders. Replan.',
    nobodySent: 'This plan sends nobody, so there are no orders to issue.',
    leaderHasNoPost: '{rescuer} holds no post in {scenario}, and so cannot lead a group there.',
    twoLeaders: '{rescuer} and {other} travel to {site} in one group, which can have only one leader.'
  }
}
