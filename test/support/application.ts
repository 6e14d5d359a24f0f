import { resolve } from 'node:path'
import { onTestFinished } from 'vitest'
import { createApplication } from '@main/application'
import { childSolver } from '@main/solver/process/child'
import type { CommandName, Input, Output } from '@shared/api'
import { Refusal } from '@shared/refusal'
import { ROOT } from './cases'
import { fileOf } from './files'
import { temporaryFolder } from './folders'

/** The real core on a real database. Its solves run the built solver process. */
export function testApplication(folder = temporaryFolder()) {
  const events = []
  const savedFiles: { name: string; content: Buffer }[] = []
  const host = {
    kind: 'browser' as const,
    startSolver: childSolver(resolve(ROOT, 'out/main/solver.cjs')),
    saveFile: async (name, content) => {
      savedFiles.push({ name, content: Buffer.from(content) })
      return name
    }
  }
  const application = createApplication(folder, host, (event) => events.push(event))
  onTestFinished(() => application.close())

  async function call<Name extends CommandName>(name: Name, input?: Input<Name>): Promise<Output<Name>> {
    const reply = JSON.parse(JSON.stringify(await application.dispatch(name, input)))
    if (!reply.ok) throw new Refusal(reply.reasons)
    return reply.output
  }
  /** Stores the case as a new incident, and returns its id. */
  const openCase = async (theCase) =>
    (await call('incidents.openFile', fileOf('case.json', JSON.stringify(theCase)))).id
  return { ...application, call, openCase, folder, events, savedFiles }
}
