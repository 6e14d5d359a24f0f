export const programme = {
  title: 'Training programme',
  lead: 'Say how many people each base should have ready. Muster finds the cheapest lessons that get there.',
  tab: { targets: 'Targets', classes: 'Classes ({count})' },
  targets: {
    title: 'Training targets',
    hint: 'Type how many should be ready. Beside each target is how many are ready today. A person counts for one task, at their own base.',
    cell: 'Target for {task} at {base}',
    ready: '{count} ready',
    import: 'Import targets…',
    export: 'Export targets…',
    imported: 'Set {count} target | Set {count} targets',
    none: 'Set at least one target first.'
  },
  by: 'Ready by',
  classesFrom: 'Classes begin',
  fadingHint: 'Lessons allow for fading until the date, so later classes can be shorter.',
  budget: 'Budget',
  make: 'Make the programme',
  making: 'Finding the cheapest lessons',
  replace: {
    title: 'Make a new programme?',
    text: 'It replaces the present one, in which {count} lesson is not yet recorded. Printed class lists may no longer match. | It replaces the present one, in which {count} lessons are not yet recorded. Printed class lists may no longer match.'
  },
  outOfDate: 'The targets or the roster have changed since this programme was made. Make it again to take that in.',
  none: { title: 'No programme yet', text: 'Set the targets and a date, then make the programme.' },
  summary: {
    met: 'This programme meets every target by {date}.',
    missing:
      'This programme leaves {count} person missing on {date}. | This programme leaves {count} people missing on {date}.',
    noLessons: 'It has no lessons.',
    takes: 'It trains {people} for {length} in all, and costs {cost}.',
    takesOfBudget: 'It trains {people} for {length} in all, and costs {cost} of the budget of {budget}.',
    proven: 'No programme leaves fewer missing, and none does as well for less.',
    unproven: 'The search ended before its proof, so a better programme may exist.',
    budget: 'A budget of {cost} would make {count} more ready.',
    unreachable:
      'No budget can make up for {count} of the missing: too few people at the base are available, allowed, certified and able to hold the standard until the date.'
  },
  count: { people: 'Target', ready: 'Ready', trained: 'To train', missing: 'Missing' },
  stillMissing: 'Still missing: {targets}',
  missingAt: '{count} for {task} at {base}',
  classAt: '{skill} at {base}',
  classes: {
    title: 'Classes',
    longest: 'Longest lesson',
    cost: 'Cost',
    state: 'Held',
    held: 'Recorded',
    partly: '{count} of {all}',
    toHold: 'Not yet',
    print: 'Print',
    printOne: 'Print the list of {name}',
    printAll: 'Print class lists…',
    record: 'Record',
    recordOne: 'Record {name}'
  },
  record: {
    hint: 'Untick anyone who did not come. They stay on the class list.',
    day: 'Held on',
    hours: 'Hours, if the same for all',
    asListed: 'As listed',
    action: 'Record {count} person | Record {count} people',
    early:
      'The lessons were sized for classes from {date}. After an earlier class, a skill may fade below the standard by {by}.',
    done: 'Recorded the class for {count} person | Recorded the class for {count} people'
  },
  list: {
    title: 'Class list',
    titles: 'Class lists',
    when: 'To be held',
    between: 'From {from} to {by}',
    notLater: 'By {by}',
    heldOn: 'Held on',
    forTask: 'For the task',
    length: 'Lesson',
    levels: 'Level',
    hoursDone: 'Hours done',
    signature: 'Signature',
    trainer: 'Trainer'
  },
  progress: {
    met: 'Every target is met.',
    short: '{ready} of the {people} people wanted are ready.',
    bar: 'Progress',
    note: 'A person counts for one task, at their own base.',
    open: 'Go to Training',
    noneTitle: 'No targets yet',
    noneText: 'Say how many people each base should have ready for each task, and see the progress here.'
  },
  sheet: {
    unrecognised: 'a sheet of targets needs the columns Base, Task and People. Its headings are {headings}',
    none: 'there are no targets under the headings',
    unknown: {
      base: '“{value}” is not a base. The bases are {names}',
      task: '“{value}” is not a task. The tasks are {names}'
    },
    noRoster: '“{value}” is not known, as the catalogue is empty. Import the roster first, or check the data folder',
    namesakes: 'more than one is called “{value}”. Give one of these IDs: {ids}',
    repeated: 'row {row} already has a target for this base and task'
  },
  refused: {
    classesAfter: 'The classes must begin on or before the date on which people are to be ready.',
    tooManyTasks: '{base} has targets for too many tasks; the limit is {limit}.',
    future: 'A class can be recorded only once it has been held. Give today or an earlier day.',
    changed: 'The programme has changed, or these people are already recorded. Nothing was saved.'
  }
}
