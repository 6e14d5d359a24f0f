import { z } from 'zod'
import { message } from './message'

export const DAY_MILLISECONDS = 86_400_000

/** Epoch milliseconds at the day's start in UTC, where every day is as long as the next. */
export function startOfDay(day: string): number {
  return Date.parse(`${day}T00:00Z`)
}

export function dayAt(moment: number): string {
  return new Date(moment).toISOString().slice(0, 10)
}

export function isDay(text: string): boolean {
  const moment = startOfDay(text)
  return /^[12]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(moment) && dayAt(moment) === text
}

export function daysBetween(from: string, to: string): number {
  return (startOfDay(to) - startOfDay(from)) / DAY_MILLISECONDS
}

export function daysAfter(day: string, days: number): string {
  return dayAt(startOfDay(day) + days * DAY_MILLISECONDS)
}

/** A calendar day, as 2026-03-01. In this form, days can be compared as strings. */
export const daySchema = z.string().refine(isDay, { params: { cause: message('roster.refused.notDay') } })
