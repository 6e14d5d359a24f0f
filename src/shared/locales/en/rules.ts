export const rules = {
  broken: 'Rule {rule}: {cause}',
  wrongScenario: '{site} is not a site of {scenario}.',
  twoPosts: '{rescuer} holds two posts in {scenario}, at {other} and at {site}.',
  brokenTour: '{rescuer} skips a scenario between {other} and {site}; a tour runs through consecutive scenarios.',
  wrongOrigin: '{rescuer} cannot leave for {site} from the origin {origin}, being at {actual}.',
  noRoute: '{rescuer} has no route from {origin} to {site}: no travel time is given.',
  tooLate: '{rescuer} needs {hours} h to train and reach {site}, which is past the response limit of {limit} days.',
  overDemand: '{site} gets {count} for {task}, but its demand is {limit}.',
  overRedispatch: '{count} go on from {site}, but its redispatch limit is {limit}.',
  overBudget: 'Training costs {cost}, but the budget is {budget}.',
  tooShortStay:
    '{rescuer} would reach {site} at {arrival}, too late to stay for more than {stay} h before {scenario} ends at {end}.',
  leavesTooSoon:
    '{rescuer} would reach {site} at {arrival} and have to leave at {end}, and so could not stay for more than {stay} h.',
  mixedTasks: '{crew} takes {task} at {site}, so everyone who goes has that task and no other.',
  noEquipment: '{crew} cannot take {task} at {site} without the equipment “{equipment}”.',
  rolesUnfilled: '{crew} cannot take {task} at {site}: too few of those who go are qualified for {roles}.',
  awayFor: '{rescuer} is away during {scenario}: {reasons}.',
  underWay: '{rescuer} is already under way in {scenario} or a later scenario, and so cannot take a post at {site}.',
  crewUnderWay: '{rescuer} cannot go to {site}: part of {crew} is already under way in {scenario} or a later scenario.',
  loneSpare: '{rescuer} goes to {site} without a task, but only a member of a crew can go as a spare.',
  crewApart: '{rescuer} is not where {crew} sets out from for {site}, and rejoins it when it next leaves its base.',
  crewSplit: '{crew} is split between {site} and {other}; a crew goes whole to one site.',
  leftBehind: '{crew} goes to {site} without {members}; a member with no post goes along as a spare.',
  onlySpares: '{crew} goes to {site} without filling any post.',
  overOpenPosts: '{site} gets {count} for {task}, but its demand less the people under way is {limit}.',
  overRedispatchLeft: '{count} go on from {site}, but the people under way leave {limit} of its redispatch limit.',
  overBudgetLeft: 'Training costs {cost}, but the training under way leaves {budget} of the budget.',
  objection: {
    notTaught:
      '{rescuer} is below the standard of {task} in {skill}, which is not taught from their level during an incident.',
    task: '{rescuer} may not take the task {task}.',
    lapsed: '{rescuer} is qualified for {task} only until {until}, before {scenario} ends.',
    needsCrew: '{task} takes a whole crew, and {rescuer} is in none.',
    away: '{rescuer} is away during {scenario}.',
    notRested: '{rescuer} rests until {until}, too late for the change of shift at {scenario}.',
    declinedSite: '{rescuer} has declined {site}.',
    unavailable: '{rescuer} is unavailable in {scenario}.',
    noRedispatch: '{rescuer} has declined redispatch, and so cannot go on to {site}.'
  },
  pins: {
    name: '{rescuer} to {task} at {site}',
    clash: 'The pin of {pins} cannot hold. {cause} | The pins of {pins} cannot all hold. {cause}',
    twoPosts: 'One person holds at most one post in {scenario}.',
    overDemand: 'The demand there is {count} post. | The demand there is {count} posts.',
    overOpenPosts:
      'The people under way leave {count} post open there. | The people under way leave {count} posts open there.',
    crewSplit: 'They would split {crew}, which goes whole to one site.',
    noWayIn: '{rescuer} has no route from {origin} to {site}, and cannot get there by redispatch either.',
    noTour:
      'No tour through consecutive scenarios takes {rescuer} to each in time, by the routes and posts that are open.',
    overBudget: 'The training would cost at least {cost}, but the budget is {budget}.'
  },
  pinMissing: '{rescuer} is pinned to {task} at {site}, but does not hold that post.',
  belowMinimum: '{site} gets {count}, below its minimum coverage of {minimum}.',
  belowTaskMinimum: '{site} gets {count} for {task}, below the minimum of {minimum} for that task.',
  needlessShortfall: '{cause} The shortfall is {total} in all and could be {least}.',
  fillable: 'A post for {task} at {site} is vacant, though {rescuer} is idle and could fill it.'
}
