// Times of the tiny cases, which are all in UTC.
const HOUR = 3_600_000

/** Hours since 1970. */
export const hoursOf = (time: string) => Date.parse(`${time}Z`) / HOUR

/** So many hours after the first scenario of a tiny case begins. */
export const timeAt = (hours: number) => new Date(Date.UTC(2027, 0, 10) + hours * HOUR).toISOString().slice(0, 16)
