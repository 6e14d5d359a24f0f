import { z } from 'zod'
import { LIMITS } from '../limits'
import { idSchema } from '../model/case'
import type { Amendment } from '../orders/amendment'
import type { Overview } from '../orders/overview'
import type { Stamp } from '../orders/stamp'
import { nameSchema } from '../input/name'
import { rowId, takes, type SavedAs } from './command'

/** What heads and signs each printout of an issue. */
export interface IssueHeading {
  /** 1 for an incident's first orders. Each later issue is an amendment. */
  number: number
  incidentName: string
  planName: string
  preparedBy: string
  approvedBy: string
  timeZone: string
  issuedAt: Stamp
}

export interface Issue extends IssueHeading {
  id: number
  incidentId: number
  planId: number
  /** True for an incident's last issue, until the incident is closed. */
  inForce: boolean
  newOrders: number
  withdrawnOrders: number
  /** The number of people who get an amendment notice. */
  peopleAffected: number
}

/** Everything that an issue prints. It never changes. */
export interface OrderSet extends Amendment {
  /** The heading of every issue up to this one. An order that is kept prints the heading of the issue that it came from. */
  headings: IssueHeading[]
  overview: Overview
}

/** What has become of an order that is no longer in force. */
export interface Withdrawal {
  order: number
  issue: number
  /** Empty for a cancelled order. */
  replacedBy: number[]
}

const issueRequestSchema = z.object({
  planId: rowId,
  preparedBy: nameSchema,
  approvedBy: nameSchema,
  leaders: z
    .array(z.object({ rescuer: idSchema, scenario: idSchema }))
    .max(LIMITS.listLength)
    .default([]),
  /** The officer knows that idle people could fill vacant posts (rule 10). */
  acceptVacancies: z.boolean().default(false),
  /** The officer knows that the incident or the roster has changed since the plan was made. */
  acceptOutOfDate: z.boolean().default(false)
})
export type IssueRequest = z.output<typeof issueRequestSchema>

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

const incident = z.object({ incidentId: rowId })

export const orderCommands = {
  /** Issuing the plan that is in force makes nothing new, and returns its issue. */
  'orders.issue': takes(issueRequestSchema).returns<Issue>(),
  /** Oldest first. */
  'orders.issues': takes(incident).returns<Issue[]>(),
  'orders.get': takes(z.object({ issueId: rowId })).returns<OrderSet>(),
  'orders.withdrawals': takes(incident).returns<Withdrawal[]>(),
  'orders.exportPlan': takes(z.object({ planId: rowId, format: z.enum(EXPORT_FORMATS) })).returns<SavedAs>()
}
