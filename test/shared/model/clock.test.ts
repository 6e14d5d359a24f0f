import { afterEach, describe, expect, test, vi } from 'vitest'
import { clockOf, scheduleFrom } from '@shared/model/clock'

function moments(start: string, timeZone: string, hoursPerDay: number, hours: number[], scenario = 0, own?: string) {
  const clock = clockOf({
    schedule: { start, timeZone },
    settings: { hoursPerDay, maxResponseDays: 7 },
    scenarios: [{}, { start: own }, {}]
  } as never)
  return hours.map((hour) => new Date(clock.momentOf(scenario, hour)).toISOString().slice(5, 16))
}

afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

// Moments are in UTC. In 2026 Berlin goes from +1 to +2 on 29 March at 02:00, and back on 25 October at 03:00.
describe.each(['UTC', 'America/Los_Angeles', 'Australia/Lord_Howe'])('on a computer in %s', (zone) => {
  const at: typeof moments = (...parameters) => {
    vi.stubEnv('TZ', zone)
    return moments(...parameters)
  }

  test('working hours stop for the night and go on next morning', () => {
    expect(at('2026-06-01T08:00', 'Asia/Shanghai', 8, [0, 7.5, 8, 17.25])).toEqual([
      '06-01T00:00',
      '06-01T07:30',
      '06-02T00:00',
      '06-03T01:15'
    ])
  })

  test('a moment is rounded up to the minute, but not for binary rounding', () => {
    expect(at('2026-06-01T08:00', 'UTC', 8, [0.001, 0.1 + 0.2])).toEqual(['06-01T08:01', '06-01T08:18'])
  })

  test('the day still starts at eight after summer time begins or ends', () => {
    expect(at('2026-03-28T08:00', 'Europe/Berlin', 8, [0, 8])).toEqual(['03-28T07:00', '03-29T06:00'])
    expect(at('2026-10-24T08:00', 'Europe/Berlin', 8, [0, 8])).toEqual(['10-24T06:00', '10-25T07:00'])
  })

  test('a night shift across the change lasts its real hours', () => {
    expect(at('2026-03-28T22:00', 'Europe/Berlin', 8, [7, 8])).toEqual(['03-29T04:00', '03-29T20:00'])
    expect(at('2026-10-24T22:00', 'Europe/Berlin', 8, [7, 8])).toEqual(['10-25T03:00', '10-25T21:00'])
  })

  test('round-the-clock work neither pauses nor overlaps at the change', () => {
    expect(at('2026-03-28T08:00', 'Europe/Berlin', 24, [23.5, 24, 48])).toEqual([
      '03-29T06:30',
      '03-29T07:00',
      '03-30T07:00'
    ])
    expect(at('2026-10-24T08:00', 'Europe/Berlin', 24, [23.5, 24])).toEqual(['10-25T05:30', '10-25T06:00'])
  })

  test('a skipped clock time moves that one day by an hour', () => {
    expect(at('2026-03-28T02:30', 'Europe/Berlin', 8, [0, 8, 16])).toEqual([
      '03-28T01:30',
      '03-29T01:30',
      '03-30T00:30'
    ])
  })

  test.each(['2026-01-15', '2026-07-15'])('a repeated clock time is the first of the two, also on %s', (today) => {
    vi.setSystemTime(today)
    expect(at('2026-10-25T02:30', 'Europe/Berlin', 8, [0])).toEqual(['10-25T00:30'])
  })

  test('a scenario starts when the response days of the one before are over, unless it has its own start', () => {
    expect(at('2026-03-25T08:00', 'Europe/Berlin', 8, [0], 1)).toEqual(['04-01T06:00'])
    expect(at('2026-03-25T08:00', 'Europe/Berlin', 8, [0], 1, '2026-03-27T12:00')).toEqual(['03-27T11:00'])
    expect(at('2026-03-25T08:00', 'Europe/Berlin', 8, [0], 2, '2026-03-27T12:00')).toEqual(['04-03T10:00'])
  })
})

test('a new incident starts on the next full hour of its own zone', () => {
  expect(scheduleFrom(Date.parse('2026-06-01T18:10Z'), 'Asia/Kolkata').start).toBe('2026-06-02T00:00')
})
