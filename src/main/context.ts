import type { z } from 'zod'
import type { EventName, Events } from '@shared/api'
import type { Command, OutputOf, SavedAs } from '@shared/api/command'
import type { IncidentCase } from '@shared/api/incidents'
import type { About } from '@shared/api/shell'
import type { Issue } from '@shared/api/orders'
import type { Order } from '@shared/orders/order'
import type { Past } from '@shared/steering/board'
import type { Locale } from '@shared/text/message'
import type { Duty } from '@shared/tracking/duty'
import type { OpenPrintWindow } from './printing/print-window'
import type { PreferenceFile } from './shell/preferences'
import type { StartSolver } from './solver/process/run'
import type { StoreKeeper } from './store/keeper'
import type { Database, Store } from './store/store'
import type { Log } from './system/log'

/** What differs between the desktop and the browser. */
export interface Host {
  kind: About['host']
  startSolver: StartSolver
  /** Lets the user keep a file. Make its name with `fileNameFor`. */
  saveFile(name: string, content: Uint8Array | string): Promise<SavedAs>
  /** Asks for a file to read, where the host can learn its path. */
  chooseFile?(...extensions: string[]): Promise<string | undefined>
  openPrintWindow?: OpenPrintWindow
  showFolder?(path: string): void
  preferencesChanged?(): void
}

/** Tracking imports incidents, plans and orders. They reach it through this interface, which avoids an import cycle. */
export interface Tracking {
  /** Every post of the orders with its status. There are none until orders are issued. */
  postsOf(db: Database, incidentId: number): Duty[]
  /** The same without the scenarios that a plan's case has folded away. */
  recentPostsOf(db: Database, incidentId: number, theCase: IncidentCase): Duty[]
  /** What an edit by hand may no longer change. */
  pastOf(db: Database, incidentId: number): Past
  /** Adds the posts that are under way at `schedule.now`, and the time that people owe to other incidents. */
  withFacts(db: Database, incidentId: number, theCase: IncidentCase, locale: Locale): IncidentCase
  /** Refuses orders that other incidents have come in the way of. */
  refuseClashes(db: Database, incidentId: number, orders: readonly Order[]): void
  /** Puts newly issued orders into the duty record. `before` are the posts as they stood until then. */
  recordIssue(db: Database, issue: Issue, orders: readonly Order[], before: readonly Duty[]): void
}

export interface Context {
  /** Refuses while the database cannot be opened. */
  readonly store: Store
  readonly keeper: StoreKeeper
  readonly folder: string
  readonly host: Host
  readonly log: Log
  readonly tracking: Tracking
  readonly preferences: PreferenceFile
  readonly locale: Locale
  emit<Name extends EventName>(name: Name, data: Events[Name]): void
}

export type Handler<Input, Output> = (input: Input, context: Context) => Output | Promise<Output>

export type Handlers<Commands extends Record<string, Command>> = {
  [Name in keyof Commands]: Handler<z.output<Commands[Name]['input']>, OutputOf<Commands[Name]>>
}

type Work<Input, Output> = (db: Database, input: Input, context: Context) => Output

/** A command that is one reading transaction. */
export function reading<Input, Output>(work: Work<Input, Output>): Handler<Input, Output> {
  return (input, context) => context.store.read((db) => work(db, input, context))
}

/** A command that is one writing transaction. */
export function writing<Input, Output>(work: Work<Input, Output>): Handler<Input, Output> {
  return (input, context) => context.store.write((db) => work(db, input, context))
}
