export const setup = {
  tab: {
    sites: 'Sites',
    travel: 'Travel times',
    people: 'People',
    crews: 'Crews',
    limits: 'Time and budget',
    epidemic: 'Epidemic',
    catalogue: 'Tasks, skills and bases'
  },
  toSituation: 'See the situation',
  status: {
    saved: 'All changes saved',
    saving: 'Saving…',
    failed: 'Not saved',
    retry: 'Try again',
    mistakes: 'Not saved: {count} mistake | Not saved: {count} mistakes',
    show: 'Show mistake'
  },
  leave: {
    title: 'Some changes are not saved',
    mistakes:
      'A field holds a mistake, so nothing typed since then has been saved. Cancel to go to it and mend it, or discard those changes.',
    failed: 'The last changes could not be stored. Cancel to try again, or discard them.',
    discard: 'Discard changes'
  },
  notNumber: 'enter a plain number, such as 1500 or 2.5',
  page: '{from} to {to} of {count}',
  latitude: 'Latitude (°)',
  longitude: 'Longitude (°)',
  latitudeHint: 'Optional. South is negative.',
  longitudeHint: 'Optional. West is negative.',
  remove: {
    title: 'Remove “{name}”?',
    scenario: 'Its sites go with it, and all travel times to and from them. Saved plans are kept as they are.',
    site: 'All travel times to and from it go with it. Saved plans are kept as they are.',
    task: "Its posts at every site go with it. The roster's catalogue is not changed.",
    skill: "No task of this incident will ask for it any more. The roster's records are not changed.",
    base: "All travel times from it go with it. The roster's catalogue is not changed.",
    begun:
      '“{name}” cannot be removed: the orders of {count} person who has set out or served depend on it. Under Track and replan you can mark a scenario as over, or correct a status. | “{name}” cannot be removed: the orders of {count} people who have set out or served depend on it. Under Track and replan you can mark a scenario as over, or correct a status.',
    pins: '{count} pin is dropped too. | {count} pins are dropped too.'
  },
  scenario: {
    all: 'Scenarios',
    ended: 'Ended scenarios ({count})',
    add: 'Add scenario',
    remove: 'Remove scenario',
    numbered: 'Scenario {number}',
    name: 'Scenario name',
    start: 'Scenario start',
    end: 'Scenario end',
    hint: 'A scenario is an operational period, such as one shift.',
    ifEmpty: 'If empty: {time}',
    more: 'Rest, notice and weight',
    restHours: { label: 'Rest beforehand (h)', hint: 'For anyone who comes from an earlier post.' },
    noticeHours: { label: 'Notice (h)', hint: 'People may train and set out this long before the start.' },
    weight: { label: 'Weight', hint: 'Below 1 if the need is not sure, so that fewer are held back for it.' }
  },
  period: {
    nextShift: {
      button: 'Next shift…',
      title: 'Next shift',
      text: 'The same sites, posts and travel times for the coming period. Rested people relieve those on site. You can change any site afterwards.'
    },
    fromNow: {
      button: 'New scenario from now…',
      title: 'New scenario from now',
      text: 'For a new call. The sites are copied, and people can stay where they are or be diverted, with no rest. Then add the new site, with its travel times from the other sites.'
    },
    certainty: {
      label: 'How sure is the need?',
      hint: 'The less sure, the fewer are held back for it.',
      certain: 'Certain',
      likely: 'Likely (75%)',
      even: 'An even chance (50%)',
      unlikely: 'Unlikely (25%)'
    },
    tooEarly: 'It must start later than “{name}” does.',
    cutShort: '“{name}” will end at {time}.'
  },
  several: {
    title: 'Add several sites',
    text: 'Give each site a name, a severity and its posts for each task. The travel time is used from everywhere: correct those that differ under “Travel times”.',
    hours: 'Travel (h)',
    cell: '{title}, row {row}',
    add: 'Add {count} site | Add {count} sites',
    needsName: 'Give every site a name.',
    wrongPosts: 'Posts are whole numbers from 0 to {most}.',
    wrongHours: 'Write a travel time as 1.5, 1:30 or 90 min.'
  },
  reuse: {
    title: 'Reuse sites from an earlier incident',
    text: 'Each site comes with its place, contact, instructions and travel times. Its posts and severity are those of that incident, so check them.',
    bases: 'Also add the bases that this incident lacks: {names}'
  },
  timing: {
    clock: 'This incident is planned by the clock: every minute counts, and people rest between periods.',
    days: 'This incident is planned in whole days, as in the paper. That knows nothing of the present time, of rest or of crews.',
    toDays: 'Plan in whole days',
    daysLose:
      'The incident loses its crews and crew tasks; its scenarios’ ends, rest, notice, weights and changes of shift; and all times at which people are available, away or qualified, and their most hours.',
    hasOrders: 'Orders have been issued, so this incident stays on the clock. Duplicate it to plan in whole days.'
  },
  site: {
    all: 'Sites of this scenario',
    add: 'Add site',
    remove: 'Remove site',
    numbered: 'Site {number}',
    name: 'Site name',
    noneTitle: 'This scenario has no sites yet',
    noneText: 'A site is a place that needs people. It needs a name, its posts and a severity.',
    carryOn: 'Copy from the scenario before',
    several: 'Add several sites…',
    reuse: 'From an earlier incident…',
    paste: 'Paste sites…',
    pasteTitle: 'Paste sites',
    pasteHelp:
      "One row for each site, under a row of headers. A known name changes that site, and a new one adds a site. Headers: Site, any task's name, Severity, Latitude, Longitude, Redispatch limit, Reporting place, Contact, Instructions, Day 0, Day 1 and so on, Vacant; for an outbreak, Population, Infected, Exposed, Dead.",
    kind: 'Kind of site',
    direct: 'Direct demand',
    outbreak: 'Outbreak',
    posts: 'Posts needed',
    noTasks: 'Add a task first, under “Tasks, skills and bases”.',
    severity: 'Severity',
    place: 'Place and redispatch',
    redispatchLimit: 'Redispatch limit (people)',
    redispatchHint: 'The most who may go on.',
    onOrders: 'Printed on the orders',
    reportingPlace: 'Reporting place',
    contact: 'Contact',
    instructions: 'Instructions'
  },
  severity: {
    none: 'Its own curve',
    level1: '1 – Minor',
    level2: '2 – Moderate',
    level3: '3 – Serious',
    level4: '4 – Severe',
    level5: '5 – Catastrophic'
  },
  penalty: {
    title: 'Penalty by day',
    vacancy: 'Vacant',
    hint: 'Points of harm for each post, by the day on which its person arrives. The severity suggests them; change any. They must never fall.',
    hintByClock:
      'Points of harm for each post, by the days that pass until its person arrives. Between two days the points rise steadily. They must never fall.',
    reset: 'Reset curve',
    replaceTitle: "Replace this site's curve?",
    replaceText: "Its penalties were set by hand. The severity's own curve will take their place.",
    replace: 'Replace curve'
  },
  outbreak: {
    title: 'People on day 0',
    population: 'Population',
    infected: 'Infected',
    exposed: 'Exposed',
    dead: 'Dead',
    forecast: 'Forecast',
    posts: 'Posts, sized for day {day}:',
    waiting: 'The forecast appears here once these figures and the epidemic settings are complete.'
  },
  travel: {
    hint: 'Hours of travel. An empty cell means no route. Paste a block into any cell.',
    corner: 'From ↓ to →',
    cell: 'Hours from {origin} to {site}',
    origins: 'Origins',
    redispatch: 'Site',
    noRoute: 'No route',
    noneTitle: 'No travel times to give yet',
    none: {
      sites: 'This scenario has no sites. Add them first.',
      catalogue: 'This incident has no bases. Take people from the roster, or add a base.'
    },
    paste: 'Paste travel times…',
    pasteTitle: 'Paste travel times',
    pasted: 'Pasted {count} travel time | Pasted {count} travel times',
    pasteHelp:
      'A table of hours with the names of origins down the side and of sites along the top, or the other way round; or three columns: origin, site, hours. 1.5, 1,5 and 1:30 are the same. A dash takes a route away, and a blank changes nothing.',
    estimate: 'Estimate from coordinates…',
    estimateTitle: 'Estimate travel times',
    speed: 'Speed (km/h)',
    speedHint: 'Along a straight line, so allow for detours: about two thirds of the speed on the road.',
    replace: 'Also replace the times that are already there',
    estimated: '{count} travel time will be set. | {count} travel times will be set.',
    unlocated:
      "Left out for want of coordinates: {names}. Give a site's under “Sites”, and a base's under “Tasks, skills and bases”."
  },
  people: {
    count: '{available} of {count} available.',
    search: 'Name or ID, or a pasted list of IDs',
    filter: {
      everyone: 'Everyone',
      available: 'Available',
      unavailable: 'Unavailable',
      limited: 'With any restriction'
    },
    allBut: 'All but {names}',
    markAvailable: 'Mark available',
    markUnavailable: 'Mark unavailable',
    willingness: 'Willingness…',
    willingnessOf: 'Willingness: {whom}',
    scenarios: 'Available in',
    tasks: 'Takes tasks',
    declined: 'Declined sites',
    redispatch: 'Redispatch',
    goesOn: 'Goes on to another site',
    sitesIn: 'Goes to these sites in {scenario}',
    tasksHint:
      'A task may be unticked because the roster does not allow it, or a certificate has expired. Ticking it overrules that for this incident.',
    startsFrom: 'Starts from',
    leavesCrew: 'Someone who starts from another base than their crew leaves it.',
    availableFrom: 'Available from',
    atOnce: 'If empty: at once.',
    ownBases: 'Each their present base',
    mixed: 'A dash marks where these people differ. What you leave alone stays as each has it.',
    noneTitle: 'This incident has no people',
    noneText: 'Import your roster, then come back here.'
  },
  limits: {
    time: 'Time',
    training: 'Budget and coverage',
    zoneHint: 'Orders are printed in this zone.',
    note: 'Note',
    noteHint: 'Shown at the top of the Situation.',
    hoursPerDay: { label: 'Working hours a day', hint: 'Hours of training and travel that fit in one day.' },
    maxResponseDays: { label: 'Response limit (days)', hint: 'No one is sent who would arrive later.' },
    budget: { label: 'Training budget', hint: "For all scenarios, in the unit of the skills' cost per hour." },
    minimumCoverage: {
      label: 'Minimum coverage (%)',
      hint: 'Every site gets at least this share of its posts.'
    },
    minimumPerTask: {
      label: 'Each task, at least (%)',
      hint: 'Each task at each site gets at least this share of its posts.'
    },
    percentMistake: 'enter a number from 0 to 100',
    more: 'Training hours and other limits',
    minimumStayHours: {
      label: 'Shortest stay (h)',
      hint: "No one is sent who would arrive this near to a period's end."
    },
    waveHours: { label: 'Hours between departures', hint: 'Learners leave together, in waves this far apart.' },
    hoursPerDayByClock: {
      label: 'Training hours a day',
      hint: 'Longer training goes on the next day. Travel never stops.'
    },
    maxResponseDaysByClock: {
      label: 'Days until the harm is greatest',
      hint: 'Also the length of a scenario that has no end.'
    },
    optimalPractices: {
      label: 'Practices for fastest learning',
      hint: 'With this many deployments, people learn twice as fast.'
    }
  },
  epidemic: {
    hint: "These settings turn every outbreak's figures into its forecast, posts and penalties.",
    reset: "Use the paper's figures",
    spread: 'How it spreads',
    staffing: 'What staff it needs',
    infectedTransmission: 'Risk per contact, infected (0 to 1)',
    infectedContacts: 'Contacts a day, infected',
    exposedTransmission: 'Risk per contact, exposed (0 to 1)',
    exposedContacts: 'Contacts a day, exposed',
    incubationRate: 'Share of exposed who fall ill each day',
    vaccinationRate: 'Share vaccinated each day',
    recoveryRate: 'Share of infected who recover each day',
    deathRate: 'Share of infected who die each day',
    demandDay: 'Day for which posts are sized',
    severeShare: 'Share of cases that are severe',
    staffPerSevere: 'Staff for each severe case',
    staffPerMild: 'Staff for each mild case',
    quarantinedPerManager: 'People in quarantine for each manager',
    nursesPerDoctor: 'Nurses for each doctor',
    doctorsPerExpert: 'Doctors for each expert',
    role: {
      manager: 'Task of the managers',
      nurse: 'Task of the nurses',
      doctor: 'Task of the doctors',
      expert: 'Task of the experts'
    },
    weight: {
      infected: 'Points for each infected person',
      dead: 'Points for each death',
      exposed: 'Points for each exposed person'
    },
    penaltyDays: 'Days until late counts as vacant'
  },
  catalogueHint: "Changes here hold for this incident alone. The roster's catalogue stays as it is.",
  task: {
    title: 'Tasks',
    hint: 'The level, from 0 to below 1, that each task asks for in each skill. Anyone below it is trained first, if the skill may be taught. An urgency of 2 makes a task count twice as much.',
    urgency: 'Urgency',
    add: 'Add task',
    name: 'Task name',
    numbered: 'Task {number}',
    isRole: '“{name}” is a role in {tasks}. Remove that crew task first.',
    inUse: "The outbreaks' forecast gives posts to “{name}”. Choose another task for that role under “Epidemic” first."
  },
  skill: {
    title: 'Skills',
    hint: 'Difficulty lies between 0 and 1: the higher, the slower it is learnt. Everyone starts at level 0 in a skill that is added here.',
    add: 'Add skill',
    name: 'Skill name',
    numbered: 'Skill {number}',
    difficulty: 'Difficulty',
    teachFrom: 'Who may be taught it',
    taught: { anyone: 'Anyone', basics: 'Only those with the basics', noOne: 'No one', from: 'From level {level}' },
    costPerHour: 'Cost per hour'
  },
  base: {
    title: 'Bases',
    hint: 'Coordinates are optional. They give the map and the travel estimates.',
    add: 'Add base',
    name: 'Base name',
    numbered: 'Base {number}',
    paste: 'Paste bases…',
    pasteTitle: 'Paste bases',
    pasteHelp:
      'One row for each base, under the headers Base, Latitude and Longitude. A known name changes that base, and a new one adds a base.',
    inUse:
      '{count} person starts from “{name}”. Give them another base under “People” first. | {count} people start from “{name}”. Give them another base under “People” first.'
  }
}
