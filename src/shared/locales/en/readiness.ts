export const readiness = {
  lead: 'Who can take each task, among the {count} person available | Who can take each task, among the {count} people available',
  state: {
    ready: 'Ready now',
    withinDay: 'Within a day',
    longer: 'Needs longer',
    noCertificate: 'No certificate',
    notAllowed: 'Not allowed'
  },
  tab: { tasks: 'By task', bases: 'By base', certificates: 'Certificates ({count})' },
  hours: 'Their training',
  cost: 'Its cost',
  explain: 'A day is {hours} hours of training. One person counts for every task. Choose a number to see who they are.',
  who: '{count}: {state}, {task}, {base}',
  chart: 'People by readiness',
  within: 'Expired, or expiring within',
  requiredFor: 'Required for',
  noneLapsing: 'No certificate has expired or will expire in this time.',
  lapsing: '{count} certificate expires within {days} days. | {count} certificates expire within {days} days.',
  showLapsing: 'Show them'
}
