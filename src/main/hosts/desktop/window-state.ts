import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { app, screen, type BrowserWindow, type Rectangle } from 'electron'
import { z } from 'zod'
import { writeWholeFile } from '../../system/files'

const stateSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  maximized: z.boolean()
})

/** Enough of the title bar to take hold of. */
const GRIP_PIXELS = 80

function stateFile(): string {
  return join(app.getPath('userData'), 'window.json')
}

function isOnScreen({ x, y, width }: Rectangle): boolean {
  return screen.getAllDisplays().some(({ workArea: area }) => {
    const across = x + width - GRIP_PIXELS > area.x && x + GRIP_PIXELS < area.x + area.width
    return across && y + GRIP_PIXELS > area.y && y + GRIP_PIXELS < area.y + area.height
  })
}

/** Undefined on first start, and when the window was on a screen that is no longer there. */
export function rememberedState(): z.output<typeof stateSchema> | undefined {
  try {
    const state = stateSchema.parse(JSON.parse(readFileSync(stateFile(), 'utf8')))
    return isOnScreen(state.bounds) ? state : undefined
  } catch {
    return undefined
  }
}

export function rememberState(window: BrowserWindow): void {
  try {
    writeWholeFile(stateFile(), JSON.stringify({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }))
  } catch {
    // Closing must not fail over the place of a window.
  }
}
