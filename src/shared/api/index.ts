import type { z } from 'zod'
import type { OutputOf, Reply } from './command'
import { dataCommands, type DataEvents } from './data'
import { dutyCommands, type DutyEvents } from './duty'
import { forecastCommands } from './forecast'
import { importingCommands } from './importing'
import { incidentCommands, type IncidentEvents } from './incidents'
import { logCommands } from './log'
import { orderCommands } from './orders'
import { planCommands, type PlanEvents } from './plans'
import { printingCommands } from './printing'
import { programmeCommands } from './programme'
import { rosterCommands } from './roster'
import { shellCommands, type ShellEvents } from './shell'
import { steeringCommands } from './steering'
import { whatIfCommands, type WhatIfEvents } from './what-ifs'
import { trackingCommands } from './tracking'

/** Every command that the window can send to the main process. */
export const commands = {
  ...dataCommands,
  ...dutyCommands,
  ...forecastCommands,
  ...importingCommands,
  ...incidentCommands,
  ...logCommands,
  ...orderCommands,
  ...planCommands,
  ...whatIfCommands,
  ...steeringCommands,
  ...printingCommands,
  ...programmeCommands,
  ...rosterCommands,
  ...trackingCommands,
  ...shellCommands
}

/** Every event that the main process can send to the window. */
export type Events = DataEvents & DutyEvents & IncidentEvents & PlanEvents & WhatIfEvents & ShellEvents

export type CommandName = keyof typeof commands
export type Input<Name extends CommandName> = z.input<(typeof commands)[Name]['input']>
export type Output<Name extends CommandName> = OutputOf<(typeof commands)[Name]>

export type EventName = keyof Events
export type SentEvent = { [Name in EventName]: { name: Name; data: Events[Name] } }[EventName]

/** How the window reaches the main process: through the preload script, or over loopback. */
export interface Transport {
  send(name: string, input: unknown): Promise<Reply>
  /** The same reply as text. Electron copies an object out of the preload script slowly, field by field. */
  sendForJson?(name: string, input: unknown): Promise<string>
  listen(listener: (event: SentEvent) => void): void
}
