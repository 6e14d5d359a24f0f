export const plans = {
  gone: 'This plan no longer exists.',
  solverDied: 'The solver stopped unexpectedly. Your saved work is safe. Try again.',
  solverDiedKept:
    'The solver stopped unexpectedly. Its best plan so far was checked and kept as “{name}”. Plan again to look for a better one.',
  busy: 'The solver is already at work. Wait for it, or stop it on the Plan screen.',
  invalid: 'The solver gave a plan that breaks the rules, so it was not kept. Try another algorithm.',
  hasOrders: '“{name}” cannot be deleted, because orders were issued from it.',
  dataReplaced: 'The data was restored from a backup during the solve, so its plan was not kept.',
  numbered: 'Plan {number}',
  searchedOn: '{name}, searched further',
  notSettled: 'The search for “{name}” was not ended for having ceased to improve. Plan again instead.',
  picker: 'Plan shown',
  choice: '{title} · {filled} of {posts} posts',
  choiceOutOfDate: '{plan} · out of date',
  ready: '“{name}” is ready',
  stoppedEmpty: 'Stopped before there was a plan. Nothing was saved.',
  progress: {
    label: 'Progress of the solver',
    searching: 'Looking for the best plan ({algorithm})',
    whatIf: 'Trying alternatives',
    checking: 'Checking the plan against every rule',
    saving: 'Saving the plan',
    step: '{doing}, {step} of {steps}',
    elsewhere: 'This is for another incident.',
    nothingYet: 'No plan yet.',
    best: 'Best so far: {filled} of {posts} posts filled, score {fitness}.',
    bestWithGap: 'Best so far: {filled} of {posts} posts filled, within {gap} of the best possible.',
    stop: 'Stop',
    stopKeeps: 'Stop keeps the best plan so far.'
  }
}
