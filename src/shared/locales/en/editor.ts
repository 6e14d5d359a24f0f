export const editor = {
  tab: {
    sites: 'Sites',
    travel: 'Travel times',
    people: 'People',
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
  noLimit: 'No limit',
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
    add: 'Add scenario',
    remove: 'Remove scenario',
    numbered: 'Scenario {number}',
    name: 'Scenario name',
    start: 'Scenario start',
    hint: 'A scenario is one phase of the incident. People can go on from one to the next.',
    withIncident: 'If empty: {start}',
    follows: 'If empty: {days} after the one before'
  },
  site: {
    all: 'Sites of this scenario',
    add: 'Add site',
    remove: 'Remove site',
    numbered: 'Site {number}',
    name: 'Site name',
    noneTitle: 'This scenario has no sites yet',
    noneText: 'Add each place that needs people, or paste them all from a spreadsheet. Then give their travel times.',
    carryOn: 'Copy from the scenario before',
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
    ownBases: 'Each their present base',
    mixed: 'A dash marks where these people differ. What you leave alone stays as each has it.',
    noneTitle: 'This incident has no people',
    noneText: 'Import your roster, then come back and take its people.'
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
      mistake: 'enter a number from 0 to 100',
      hint: 'Every site gets at least this share of its posts.'
    },
    optimalPractices: {
      label: 'Practices for fastest learning',
      hint: 'With this many deployments, people learn twice as fast.'
    }
  },
  epidemic: {
    hint: "These settings turn every outbreak's figures into its forecast, posts and penalties.",
    reset: "Use the paper's figures",
    noneTitle: 'No outbreak in this incident',
    noneText: 'The settings of the forecast appear here once you make a site an outbreak.',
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
    hint: 'The level, from 0 to below 1, that each task asks for in each skill. Anyone below it is trained first.',
    add: 'Add task',
    name: 'Task name',
    numbered: 'Task {number}',
    inUse: "The outbreaks' forecast gives posts to “{name}”. Choose another task for that role under “Epidemic” first."
  },
  skill: {
    title: 'Skills',
    hint: 'Difficulty lies between 0 and 1: the higher, the slower it is learnt. Everyone starts at level 0 in a skill that is added here.',
    add: 'Add skill',
    name: 'Skill name',
    numbered: 'Skill {number}',
    difficulty: 'Difficulty',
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
  },
  paste: {
    table: 'Cells copied from a spreadsheet',
    placed: '{count} value will be placed. | {count} values will be placed.',
    notPlaced: 'These will be left out:',
    at: 'Row {row}, column {column}: {cause}',
    notNumber: '“{text}” is not a number, or could be read in two ways',
    namesakes: 'more than one is called “{text}”',
    unknown: {
      origin: '“{text}” is neither a base nor a site of the scenario before',
      site: '“{text}” is not a site of this scenario',
      column: 'the header “{text}” is not known'
    },
    outside: 'it falls outside the table',
    repeated: '“{text}” is there twice',
    noName: 'the row has no name',
    totals: '“{text}” is taken for a row of totals',
    tooMany: '“{text}” is one too many; the limit is {limit}',
    twoKinds: '“{text}” would be both an outbreak and a site with direct demand',
    openQuote: 'A quotation mark is never closed.',
    noHeader: 'No row of known headers was found. Copy the headers too.',
    noNames: 'The names of the sites are missing. Copy the headers too.',
    wrongSize:
      'Hours without names must fill the whole table (rows: {rows}, columns: {columns}). Copy the names too, or paste into the cell where the block begins.'
  }
}
