import { problemOf } from '@shared/model/problem'
import { loadCase } from '../support/cases'
import { solveBaseline } from './baseline'

const [file, gap, cap] = process.argv.slice(2)
const start = performance.now()
const result = await solveBaseline(problemOf(loadCase(file)), Number(gap), Number(cap))
// Its own clock leaves out the start of Node and the compiling of TypeScript, in the baseline's favour.
console.log(JSON.stringify({ ...result, seconds: (performance.now() - start) / 1000 }))
