export const catalogue = {
  lead: 'What the roster is made of. A new incident takes a copy; incidents that exist do not change.',
  tab: { crews: 'Crews', skills: 'Skills', tasks: 'Tasks', bases: 'Bases', certificateKinds: 'Certificates' },
  add: {
    crews: 'Add a crew',
    skills: 'Add a skill',
    tasks: 'Add a task',
    bases: 'Add a base',
    certificateKinds: 'Add a kind of certificate'
  },
  empty: 'Nothing here yet',
  about: {
    crews: 'A crew is sent whole. Its members share a base.',
    skills: 'People have a level in each skill, from None (0) to Expert (1). Training raises it, and it can fade.',
    tasks: 'A task sets a standard for each skill that it needs, and can require a certificate.',
    bases: 'Bases are where people wait. With coordinates, travel times can be estimated and mapped.',
    certificateKinds: 'Name a licence or certificate here, then give it to people and require it for a task.'
  },
  field: {
    name: 'Name',
    difficulty: 'Difficulty',
    costPerHour: 'Cost per hour',
    teachFrom: 'Taught during an incident to',
    halfLifeDays: 'Half-life in days',
    keptShare: 'Share that never fades',
    urgency: 'Urgency',
    leader: 'Leader',
    vehicle: 'Vehicle or call sign',
    standards: 'Standards',
    certificate: 'Required certificate',
    location: 'Coordinates',
    latitude: 'Latitude',
    longitude: 'Longitude'
  },
  hint: {
    difficulty: 'Between 0 and 1; higher is slower to learn.',
    beginnerHours: 'From nothing to Intermediate',
    keptShare: 'Of a person’s best level, from 0 to 1',
    teachFrom: '0 is anyone, and 1 is no one.',
    urgency: 'Usually 1. At 2, a vacant post counts double.',
    standards: 'Choose a word, or type a number from 0 to below 1. Leave out skills that the task does not need.',
    latitude: 'Degrees; south is negative. Optional.',
    longitude: 'Degrees; west is negative.'
  },
  deleteTitle: 'Delete “{name}”?',
  deleteText: 'Nothing on the roster uses it. The audit log keeps a copy.',
  beginnerHours: 'Hours to train a beginner',
  inNumbers: 'Show the numbers behind these',
  teachLevel: 'Taught from level',
  withTask: 'Also add a task of the same name',
  taskStandard: 'Standard for that task',
  fading: {
    title: 'Fading without practice',
    never: 'Never fades',
    accuracy: 'Half-life of 6.5 months (accuracy)',
    mixed: 'Half-life of 11 months (accuracy and speed)',
    speed: 'Half-life of 13 months (speed)',
    other: 'Another half-life',
    source:
      'A review of studies found half of a training gain lost after these times (Tatel and Ackerman 2025). The shape of the curve is Muster’s own, and some studies find no fading.'
  },
  effect: {
    title: 'Change {name}?',
    change: '{label}: {before} → {after}',
    replayed:
      'Everyone’s level in this skill is worked out again, for past days too. No entry changes, so you can change it back.',
    before: 'Ready today',
    after: 'Ready after the change',
    losing: '{count} person would stop being ready | {count} people would stop being ready',
    nobody: 'No one would stop being ready today.',
    training: 'Training to make everyone ready',
    lost: 'No longer ready for',
    confirm: 'Make the change'
  },
  estimates: {
    tab: 'From your records',
    doing: 'Reading the records',
    about: 'What your own assessments say about each skill. Nothing changes until you adopt a value.',
    method:
      'A record is two assessments of one person in a row. With training between them it shows how hard the skill is, and without, how fast it fades. An estimate needs {count} people. The range holds the true value about 95 times in 100.',
    what: 'What',
    current: 'In the catalogue',
    estimate: 'Estimate',
    range: 'Range',
    records: 'Records',
    finding: 'Finding',
    halfLife: 'Half-life',
    between: '{low} to {high}',
    atLeast: '{low} or more',
    withDifficulty: '{hours} (difficulty {difficulty})',
    noGain: 'No gain',
    verdict: {
      tooFew: 'Too few records',
      unsure: 'Too unsure to suggest',
      noFading: 'No fading found',
      agrees: 'Fits the catalogue',
      differs: 'Differs'
    },
    adopt: 'Adopt'
  },
  starter: {
    action: 'Starter sets',
    offer:
      'The catalogue still has only the built-in medical example. Start from a set that suits your work, or take the skills from your own sheet.',
    choose: 'Choose a starter set',
    text: 'These sets are examples, not an official standard. Check their standards and hours against your own.',
    example: 'Example',
    ownSheet: 'Use my own sheet’s skills',
    drop: 'Remove the built-in skills and tasks that nothing uses',
    add: 'Add to the catalogue',
    set: { medical: 'Medical', flood: 'Flood', earthquake: 'Earthquake', wildfire: 'Wildfire' },
    skill: {
      firstAid: 'First aid',
      triage: 'Triage',
      nursing: 'Nursing care',
      infection: 'Infection control',
      driving: 'Driving',
      water: 'Swift water',
      boat: 'Boat handling',
      pumps: 'Pumps and sandbags',
      search: 'Search',
      shoring: 'Shoring and breaching',
      rope: 'Rope work',
      fire: 'Wildland firefighting',
      chainsaw: 'Chainsaw'
    },
    task: {
      firstAid: 'First aid',
      triage: 'Triage',
      ward: 'Ward care',
      transport: 'Transport',
      water: 'Water rescue',
      boat: 'Evacuation by boat',
      defence: 'Flood defence',
      search: 'Search',
      collapse: 'Rescue from collapse',
      rope: 'Rope rescue',
      fire: 'Fire line',
      firebreak: 'Cutting firebreaks',
      supply: 'Water supply'
    }
  },
  file: {
    noLists: 'it has none of the lists skills, tasks, bases and certificateKinds',
    repeated: 'an earlier item in this list has the same id',
    added: 'New {what}: {names}',
    changed: 'Changed {what}: {names}',
    crewTasks: 'Left out, because the catalogue holds no crew tasks: {names}',
    untaught: 'Not taught during an incident until you set teachFrom: {names}',
    ready: 'Ready for {task} today: {before} → {after}',
    losing: 'Ready for {task} today: {before} → {after}. No longer ready: {names}',
    nothing: 'The catalogue already has all of this. Nothing was changed.',
    dryRun: 'This was a dry run. Nothing was changed.',
    imported: 'Imported.'
  }
}
