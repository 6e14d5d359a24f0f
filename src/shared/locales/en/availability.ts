export const availability = {
  day: {
    mon: 'Mon',
    tue: 'Tue',
    wed: 'Wed',
    thu: 'Thu',
    fri: 'Fri',
    sat: 'Sat',
    sun: 'Sun',
    all: 'every day',
    weekdays: 'weekdays',
    weekends: 'weekends'
  },
  weekly: 'Away {days} {from} to {until}',
  wholeDays: 'Away {days}',
  atMost: 'At most {hours} h on site',
  anyTime: 'Any time',
  both: '{first}; {second}',
  because: '{days} ({reason})',
  absent: 'Absent',
  retired: 'Retired',
  endsFirst: 'is before the first day',
  form: {
    absence: 'Absence {number}',
    addAbsence: 'Add an absence',
    removeAbsence: 'Remove absence {number}',
    reason: 'Reason',
    openEnded: 'Both days are included. Leave “Away until” empty if you do not know it yet.',
    time: 'Weekly time {number}',
    addTime: 'Add a weekly time away',
    removeTime: 'Remove weekly time {number}',
    days: 'Cannot come on',
    noDays: 'Tick at least one day.',
    from: 'From',
    until: 'Until',
    nextDay: 'the next day',
    noLimit: 'In one post. Empty for no limit.'
  },
  sheet: {
    question: 'when can someone come who is marked “{value}”?',
    notForHelpers:
      'Weekly times and most hours are not kept for people who join one incident. People who have them: {count}.',
    notHours: '“{value}” is not a number of hours above 0',
    notAbsences: '“{value}” is not a list of absences, such as “2026-03-01..2026-03-14 Leave; 2026-05-02.. Injured”'
  }
}
