export const plan = {
  lead: 'Who goes where and when, what stays vacant, and what it costs.',
  toOrders: 'Next: Orders',
  make: 'Make the plan',
  searchOn: 'Search on',
  searchOnHint: 'Looks for a better plan for longer. The result is never worse than this one.',
  again: 'Plan again',
  empty: {
    title: 'No plan yet',
    text: 'Muster works out who is trained, sent and redispatched: {people} for {posts}. Nothing goes out until you issue the orders.',
    closed: 'This incident was closed without a plan.'
  },
  headline: {
    label: 'Summary of the plan',
    joined: '{first}; {second}',
    noPosts: 'No site needs anyone',
    filled: '{filled} of {count} post filled | {filled} of {count} posts filled',
    short: '{site} is {vacant} short',
    severalShort:
      '{site} is {vacant} short, and {count} more site is short | {site} is {vacant} short, and {count} more sites are short',
    noOne: 'no one is sent',
    noOneMore: 'no one more is sent',
    firstNewArrival: 'first new group arrives {time}',
    from: 'Planned from {time}',
    held: '{count} post is already under way | {count} posts are already under way',
    crews: '{count} crew, {spares} | {count} crews, {spares}',
    spares: '{count} spare | {count} spares',
    firstArrival: 'first group arrives {time}',
    people: '{sent} sent, {idle} idle',
    cost: 'Training costs {cost}',
    costOfBudget: 'Training costs {cost} of {budget}',
    lastArrival: 'Last group arrives {time}',
    zone: 'Time zone: {zone}'
  },
  proof: {
    best: 'Proven the best possible',
    within: 'Proven within {gap} of the best possible',
    none: 'Not proven: a better plan may exist'
  },
  ending: {
    finished: 'Finished',
    settled: 'Ceased to improve',
    timedOut: 'Ended by the time limit',
    stopped: 'Stopped early',
    solverDied: 'The solver stopped unexpectedly',
    edited: 'Edited by hand'
  },
  warning: {
    outOfDateWithOrders: {
      incident:
        'Out of date: the incident has changed. Orders are in force, so replan: planning again takes no care to keep them.',
      roster:
        'Out of date: the roster has changed. Orders are in force, so replan: planning again takes no care to keep them.'
    },
    outOfDate: {
      incident: 'Out of date: the incident has changed since this plan was made. Plan again before you issue orders.',
      roster: 'Out of date: the roster has changed since this plan was made. Plan again.'
    },
    starved:
      '{site} gets only {filled} of its {posts} posts ({share}), while the other sites of its scenario get {others}.',
    unstaffed: '{site} gets no one for its {posts} posts, while the other sites of its scenario get {others}.',
    alsoStarved: '{count} more site is far below the others too. | {count} more sites are far below the others too.',
    setMinimum: 'Give every site at least {share}',
    leastShortfall:
      'The minimum of {minimum} cannot be met. This plan falls {posts} short of it, the least possible: {sites}.',
    shortfall: 'This plan falls {posts} short of the minimum of {minimum}: {sites}.',
    minimumCoverage: '{share} for every site',
    minimumPerTask: '{share} of each task at each site',
    bothMinimums: '{first} and {second}',
    passed: 'The first people were to start at {time}, which has passed. Orders from this plan would carry past times.',
    planFromNow: 'Plan again from now',
    siteShortfall: '{site} by {count}',
    broken: 'This plan breaks a rule, and cannot be issued.',
    setup: '{count} warning about the set-up | {count} warnings about the set-up',
    toSetup: 'Open Set-up'
  },
  check: {
    title: '{count} thing to check before you sign | {count} things to check before you sign',
    unstaffed: 'No one is sent for {task} at {sites}.',
    unattended: 'Filled, but with no one on site for a time: {stretches}.',
    stretch: 'no {task} at {site} ({from} to {to})',
    learners:
      '{count} learner is sent for {tasks} while {people}: {names}. | {count} learners are sent for {tasks} while {people}: {names}.',
    keptForLater: '{people} ({count} kept for a later scenario)',
    readyPeople: '{count} person who is ready stays home | {count} people who are ready stay home',
    heldBack:
      '{count} person is held back for {later} while {posts} in {scenario}: {names}. | {count} people are held back for {later} while {posts} in {scenario}: {names}.',
    vacantPosts: '{count} post is vacant | {count} posts are vacant',
    untaught:
      'Those who stay home could fill about {count} more post if they could be taught {skills}. | Those who stay home could fill about {count} more posts if they could be taught {skills}.',
    crewWaits: '{waits}. To leave a member out, open Crews in Set-up.',
    alone: '{count} person would travel alone: {names}. | {count} people would travel alone: {names}.',
    planFastest: 'Plan for fastest relief',
    tryTeaching: 'See what teaching would fill',
    trySplitting: 'See what whole crews cost'
  },
  planFrom: {
    label: 'Plan from',
    live: 'Now',
    named: 'Another time',
    exercise: 'Start (exercise)',
    lead: 'Lead time (min)',
    leadHint: 'The time that it takes to print the orders and call people out.',
    wrongLead: 'Lead time: enter whole minutes, up to a day.',
    time: 'First orders at'
  },
  settings: {
    label: 'What to plan for',
    priority: 'Priority',
    preset: { balanced: 'Relief and training', fastest: 'Fastest relief', own: 'Own weights' },
    explained: {
      balanced:
        'Weighs quick relief (0.6) against what people learn (0.4), so it may send a learner where an expert is ready.',
      fastest: 'Counts only how soon posts are filled, and takes the cheaper of equally good plans.',
      own: 'Relief counts delay and vacant posts, training counts what people learn. Only the ratio of the two matters.'
    },
    penaltyWeight: 'Relief',
    utilityWeight: 'Training',
    budget: 'Training budget',
    perTask: 'Each task, at least (%)',
    minimum: 'Minimum coverage (%)',
    byDays: 'Time is counted in whole days.',
    algorithm: 'Algorithm',
    more: 'Options',
    range: '{field}: enter a number from {least} to {most}.',
    noWeights: 'At least one weight must be above 0.'
  },
  options: {
    title: 'Options of the algorithms',
    gap: 'Gap to prove (%)',
    gapHint:
      'Exact ends once no plan can be better by more than this. 0 proves the very best, and can take far longer. By the clock, with this and the time limit left as they are, it also ends within 1% once it has ceased to improve.',
    timeLimit: 'Time limit (s)',
    timeLimitHint:
      'Any algorithm ends after this long with its best plan so far. With crews, an empty field means a minute.',
    seed: 'Seed',
    particles: 'Particles',
    iterations: 'Iterations',
    automatic: 'Automatic',
    swarmHint: 'One seed gives one plan. Left empty, the swarm is sized to take seconds.',
    paperSwarm: 'Use 10,000 × 1,000, as in the paper',
    defaults: 'Reset',
    wholeRange: 'Enter a whole number from {least} to {most}.',
    range: 'Enter a number from {least} to {most}.'
  },
  tabs: {
    label: 'Views of the plan',
    coverage: 'Posts',
    timeline: 'Timeline',
    flows: 'Flows',
    map: 'Map',
    people: 'People',
    vacancies: 'Vacancies',
    training: 'Training and cost',
    details: 'Details'
  },
  allScenarios: 'All scenarios',
  nothingSent: {
    title: 'No one is sent',
    text: 'If the sites need people, the Vacancies tab says why each post stays vacant.'
  },
  coverage: {
    bySite: 'Posts by site',
    byTask: 'Posts by task',
    note: 'Solid is filled, dashed is vacant.',
    mostVacant: 'The {count} sites with the most vacant posts; the table has all. Solid is filled, dashed is vacant.',
    posts: 'Posts',
    filled: 'Filled',
    vacant: 'Vacant',
    ratio: '{filled} of {posts}',
    line: '{name}: {filled} of {posts} filled'
  },
  timeline: {
    headCount: 'Where people are',
    headCountNote: 'Times in {zone}. People count as on site until the next scenario starts.',
    bySite: 'Each site, from its first group to its last',
    byGroup: 'Each group for {site}',
    earliest: 'The first {count} to be reached; the table has all.',
    zone: 'Times in {zone}.',
    now: 'Now',
    phase: {
      home: 'Going home',
      rest: 'Resting',
      notice: 'On notice',
      training: 'Training or waiting',
      travel: 'Travelling',
      onSite: 'On site'
    },
    group: '{count} from {origin}',
    span: '{phase}: {from} to {until}',
    count: '{phase}: {count}',
    time: 'Time',
    departs: 'Departs',
    arrives: 'Arrives'
  },
  flows: {
    title: 'From base to site to next site',
    note: 'The width of a band is the number of people.',
    merged: 'Places are grouped to stay readable. Choose one to see its own flows.',
    place: 'Place',
    everywhere: 'All places',
    otherBases: '{count} other bases',
    otherSites: '{scenario}: {count} other sites',
    wholeScenario: '{scenario}: {count} sites',
    node: '{name} ({count})',
    link: '{origin} → {site}'
  },
  training: {
    measure: 'Measure',
    cost: 'Cost',
    hours: 'Training hours',
    utility: 'Utility',
    trained: 'People trained',
    scenario: '{measure} by scenario',
    task: '{measure} by task',
    skill: '{measure} by skill',
    totals:
      'Training takes {hours} h and costs {cost}. Its utility, the skill gained weighted by difficulty, is {utility}.',
    saving:
      'Redispatch fills {count} post and saves {hours} h of training and {cost} in cost, as people keep what they learned. | Redispatch fills {count} posts and saves {hours} h of training and {cost} in cost, as people keep what they learned.',
    none: 'No one in this plan needs training.',
    noSaving: 'No one is redispatched in this plan.'
  },
  prices: {
    title: 'What a little more would buy',
    worth: 'about {score} to the score, or {posts} times what a filled post adds on average',
    budget: '{amount} more in the training budget would add {worth}.',
    noBudget: 'More training budget would add nothing.',
    redispatch: 'Letting one more person go on from {site} would add {worth}.',
    noRedispatch: 'A higher redispatch limit would add nothing.',
    post: 'If {site} needed one more person for {task}, sending one would add {worth}.',
    crewPost: 'If {site} needed one more crew for {task}, sending one would add {worth}.',
    noPost: 'One more post would add nothing anywhere: no one could be spared for it.',
    note: 'These are shadow prices: estimates for one small change at a time. For the real effect, try it under Compare.'
  },
  measure: {
    filled: 'Posts filled',
    held: 'Of these, already under way',
    vacant: 'Posts vacant',
    shortfall: 'Posts short of the minimum',
    cost: 'Training cost',
    trainingHours: 'Training time (h)',
    responsePenalty: 'Response penalty',
    vacancyPenalty: 'Vacancy penalty',
    utility: 'Utility',
    fitness: 'Score',
    bound: 'Bound',
    gap: 'Gap',
    seconds: 'Running time (s)'
  },
  details: {
    score: 'Score',
    explained:
      'The algorithms raise the score, which the paper calls fitness. No plan can score more than the bound. The gap is (bound − score) / bound.',
    made: 'How it was made',
    openPostsOnly: 'These figures and the score leave out the posts that are already under way.',
    byScenario: 'By scenario',
    ending: 'Search',
    createdAt: 'Made',
    parent: 'Made from',
    weights: 'Weights (relief, training)'
  }
}
