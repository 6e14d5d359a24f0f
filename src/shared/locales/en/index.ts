import { cli } from './cli'
import { common } from './common'
import { compare } from './compare'
import { editor } from './editor'
import { exact } from './exact'
import { importing } from './importing'
import { incidents } from './incidents'
import { input } from './input'
import { model } from './model'
import { orders } from './orders'
import { plan } from './plan'
import { plans } from './plans'
import { printing } from './printing'
import { printouts } from './printouts'
import { replan } from './replan'
import { roster } from './roster'
import { rules } from './rules'
import { settings } from './settings'
import { sheets } from './sheets'
import { shell } from './shell'
import { situation } from './situation'
import { solver } from './solver'
import { steering } from './steering'
import { store } from './store'

export const en = {
  cli,
  common,
  compare,
  editor,
  exact,
  importing,
  incidents,
  input,
  model,
  orders,
  plan,
  plans,
  printing,
  printouts,
  replan,
  roster,
  rules,
  settings,
  sheets,
  shell,
  situation,
  solver,
  steering,
  store
}
