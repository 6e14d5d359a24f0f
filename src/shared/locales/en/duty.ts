export const duty = {
  reason: { injured: 'Injured', ill: 'Taken ill', noShow: 'Did not turn up', other: 'Another reason' },
  question: {
    early: 'Not due for {site} until {time}: {who}. Record “{status}” now?',
    unfinished: 'On duty at {site} until {time}: {who}. Record “{status}” for all of them now?',
    ended: 'The post of {who} at {site} ended at {time}. Record “{status}” now?'
  },
  corrected: 'Times corrected',
  shortRest: 'Short rest before order {order}: {rest} instead of {required} for {people}.',
  notYetDue: 'Not checked in, because they are due later: {people}.',
  neverArrived: 'Not checked out, because they were never seen to arrive: {people}.',
  away: {
    ordered: '{incident}, order {order}, and rest',
    taken: 'taken for {incident}',
    unfit: 'injured or ill in {incident}'
  },
  refused: {
    replaced:
      'Order {number} no longer holds. Order {numbers} has replaced it. | Order {number} no longer holds. Orders {numbers} have replaced it.',
    cancelled: 'Order {number} was cancelled, and nothing has replaced it.',
    elsewhere: '{who} has no order here, but has one in {incident}.',
    nobodyThere: 'Nobody is expected there under the orders in force.',
    overtaken: 'That can no longer be undone, because more has been recorded about those people since.',
    clash:
      'Nothing was issued. {people} has orders, duty or rest in {incidents} at that time. Plan again, or take them from there first. | Nothing was issued. {count} people have orders, duty or rest in {incidents} at that time: {people}. Plan again, or take them from there first.'
  },
  log: {
    reason: '{entry} Reason: {reason}.',
    seenElsewhere: '{entry} They have been seen out for {incident}.',
    took: 'Taken from {incident}, with no rest in between: {people}.',
    taken: '{entry} They were taken for {incident}.',
    stoodDown: '{entry} They were stood down at closing.'
  }
}
