import type { commands } from '@shared/api'
import type { Handlers } from './context'
import { dataHandlers } from './data/commands'
import { forecastHandlers } from './forecast/commands'
import { importingHandlers } from './importing/commands'
import { incidentHandlers } from './incidents/commands'
import { logHandlers } from './log/commands'
import { orderHandlers } from './orders/commands'
import { planHandlers } from './plans/commands'
import { whatIfHandlers } from './plans/what-ifs'
import { printingHandlers } from './printing/commands'
import { programmeHandlers } from './programme/commands'
import { rosterHandlers } from './roster/commands'
import { shellHandlers } from './shell/commands'
import { steeringHandlers } from './steering/commands'
import { trackingHandlers } from './tracking/commands'
import { dutyHandlers } from './tracking/duty-commands'

export const handlers: Handlers<typeof commands> = {
  ...dataHandlers,
  ...forecastHandlers,
  ...importingHandlers,
  ...incidentHandlers,
  ...logHandlers,
  ...orderHandlers,
  ...planHandlers,
  ...whatIfHandlers,
  ...steeringHandlers,
  ...printingHandlers,
  ...programmeHandlers,
  ...rosterHandlers,
  ...dutyHandlers,
  ...trackingHandlers,
  ...shellHandlers
}
