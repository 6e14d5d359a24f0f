export const incidents = {
  gone: 'This incident no longer exists.',
  isClosed: 'This incident is closed, and can no longer be changed. Duplicate it to plan again.',
  copyOf: '{name} (copy)',
  lead: 'Start a new incident from the roster, or go on with one.',
  noneTitle: 'No incidents yet',
  noneText:
    'To see how Muster works, open an example below. For a real incident, import your people, then start a new incident.',
  importRoster: 'Import a roster',
  new: 'New incident',
  openFile: 'Open a case file…',
  saveFile: 'Save as file',
  duplicate: 'Duplicate',
  duplicated: 'Created {name}',
  name: 'Incident name',
  unnamed: 'Unnamed incident',
  start: 'Start',
  startHint: 'When the disaster began.',
  firstEnd: 'First period ends',
  firstEndHint: 'When the first people sent are due for relief.',
  endTooEarly: 'The period must end after the start, and unless this is an exercise, in the future.',
  exercise: 'This is an exercise: plan from the start, not from the present time',
  chooseTasks: 'Tick the tasks that this incident needs, at most {most}.',
  takesCrews: 'Their {count} crew is sent whole. | Their {count} crews are sent whole.',
  clock: {
    switch: 'Switch to the clock',
    switched:
      'Plans now start from the present, with {restHours} h of rest between periods and a stay of at least {minimumStayHours} h.'
  },
  timeZone: 'Time zone',
  renameTitle: 'Rename the incident',
  deleteTitle: 'Delete this incident?',
  deleteText:
    '“{name}” will be deleted with all its plans and orders. This cannot be undone. The roster is not changed.',
  column: { incident: 'Incident', sites: 'Sites', people: 'People', plans: 'Plans' },
  create: 'Create incident',
  takingRoster: 'Taking people from the roster',
  takes: 'It takes {people} at {bases} from the roster, with their levels as of {day}.',
  bases: '{count} base | {count} bases',
  emptyRoster:
    'The roster has nobody who is available on this day. Import your people first, or set up the sites now. The incident will get its people from the roster later.',
  firstScenario: 'Scenario 1',
  personGone: "“{id}” is no longer one of this incident's people. Open the incident again.",
  nameNeeded: 'Give the incident a name.',
  startNeeded: 'Enter a whole date and time.',
  roster: {
    take: 'Take people from the roster',
    follows: 'These people follow the roster.',
    fromFile: 'These people came with a case file or an example.',
    replaceTitle: 'Replace the people?',
    replaceText:
      "Everyone who is not in your roster leaves this incident, with their pins. The roster's skills, tasks and bases are added.",
    replace: 'Replace people',
    nobody: 'The roster has nobody who is available on {day}, so the incident keeps its people. Import a roster first.',
    taken:
      'People: {added} added, {removed} removed, {changed} changed. Willingness is kept. Pins dropped: {pinsDropped}.'
  },
  examples: 'Examples',
  example: {
    flood: {
      title: 'Flood (invented)',
      text: 'Four villages tonight, and perhaps four more tomorrow. Planned six hours after it began, with no novice sent into the water.',
      open: 'Open the flood',
      note: 'An invented example: none of its people, places or figures is real.'
    },
    paper: {
      title: 'Outbreaks in four cities',
      text: 'The case from the paper behind Muster: 200 rescuers, two scenarios. Most of its people and all travel times are invented.',
      open: "Open the paper's example",
      note: 'The outbreaks, skills and tasks are from Wang, Tao, Zong and Kuang (2026). Only 8 of the 200 people are published: the other 192 and all travel times are invented.'
    },
    earthquake: {
      title: 'Earthquake (invented)',
      text: 'Search and rescue in five towns, then an aftershock. With a map, a budget and limits on redispatch.',
      open: 'Open the earthquake',
      note: 'An invented example: none of its people, places or figures is real.'
    },
    wildfire: {
      title: 'Wildfire (invented)',
      text: 'A fire front moves through three scenarios, and people follow it. With a map and a minimum for every site.',
      open: 'Open the wildfire',
      note: 'An invented example: none of its people, places or figures is real.'
    }
  }
}
