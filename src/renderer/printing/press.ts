import '@fontsource-variable/noto-sans-sc'
import type { Press } from '@shared/api/printing'
import type { Page } from './printout'
import { Tray } from './tray'

// The script of print.html, which the desktop app prints from in a hidden window.
let tray: Tray | undefined

const press: Press = {
  begin({ title, paper, language }) {
    document.title = title
    document.documentElement.lang = language
    tray = new Tray(paper)
  },
  addPages: async (pages) => tray?.add(JSON.parse(pages) as Page[]),
  empty: () => tray?.empty()
}

Object.assign(window, { press })
