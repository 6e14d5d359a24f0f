import type { Command } from 'commander'
import { RENDERER_FOLDER, SOLVER_ENTRY } from '../../system/bundle'
import { dataFolder } from '../../system/data-folder'

export function addAppCommand(program: Command): void {
  program
    .command('app')
    .option('--browser')
    .option('--data <dir>')
    .action(async ({ data }: { data?: string }) => {
      const { serveOnLoopback } = await import('../browser/server')
      const { address } = await serveOnLoopback({
        dataFolder: dataFolder(data),
        rendererFolder: RENDERER_FOLDER,
        solverEntry: SOLVER_ENTRY,
        port: 0
      })
      console.log(address)
    })
}
