export const orders = {
  issuing: 'Issuing the orders',
  refused: {
    gone: 'These orders no longer exist.',
    planIssued: 'Orders have been issued from this plan, so it is kept for as long as its incident.',
    invalid: 'This plan breaks the rules, so it cannot be issued.',
    vacancies: 'This plan leaves posts vacant that idle people could fill. Fill them, or confirm that you mean it.',
    outOfDate: {
      incident: 'The incident has changed since this plan was made. Plan again, or confirm that you mean to issue it.',
      roster: 'The roster has changed since this plan was made. Plan again, or confirm that you mean to issue it.'
    },
    nobodySent: 'This plan sends nobody, so there are no orders to issue.',
    leaderHasNoPost: '{rescuer} holds no post in {scenario}, and so cannot lead a group there.',
    twoLeaders: '{rescuer} and {other} travel to {site} in one group, which can have only one leader.'
  }
}
