import { audit } from './audit'
import { availability } from './availability'
import { catalogue } from './catalogue'
import { cli } from './cli'
import { common } from './common'
import { compare } from './compare'
import { crews } from './crews'
import { desk } from './desk'
import { duty } from './duty'
import { exact } from './exact'
import { forecast } from './forecast'
import { importQuestions } from './import-questions'
import { importing } from './importing'
import { incidents } from './incidents'
import { input } from './input'
import { log } from './log'
import { model } from './model'
import { orders } from './orders'
import { paste } from './paste'
import { person } from './person'
import { plan } from './plan'
import { plans } from './plans'
import { printing } from './printing'
import { printouts } from './printouts'
import { programme } from './programme'
import { readiness } from './readiness'
import { roster } from './roster'
import { rules } from './rules'
import { settings } from './settings'
import { setup } from './setup'
import { sheets } from './sheets'
import { shell } from './shell'
import { situation } from './situation'
import { solver } from './solver'
import { steering } from './steering'
import { store } from './store'
import { tracking } from './tracking'
import { warnings } from './warnings'

export const en = {
  audit,
  catalogue,
  cli,
  common,
  compare,
  crews,
  desk,
  duty,
  exact,
  forecast,
  importing,
  importQuestions,
  incidents,
  input,
  log,
  model,
  orders,
  paste,
  person,
  plan,
  plans,
  printing,
  printouts,
  programme,
  readiness,
  roster,
  availability,
  rules,
  settings,
  setup,
  sheets,
  shell,
  situation,
  solver,
  steering,
  store,
  tracking,
  warnings
}
