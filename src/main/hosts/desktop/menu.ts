import { Menu, shell, type MenuItemConstructorOptions as Item, type WebContents } from 'electron'
import { SHORTCUTS, type MenuAction } from '@shared/api/shell'
import type { en } from '@shared/locales/en'
import { translator } from '@shared/text/translate'
import type { Context } from '../../context'

/** Electron's own menu items, as far as Muster has a label for them. */
type Role = Extract<Item['role'], keyof typeof en.shell.menu>

const LINE: Item = { type: 'separator' }

export function setMenu(context: Context, page: WebContents): void {
  const t = translator(context.locale)
  const role = (name: Role): Item => ({ role: name, label: t(`shell.menu.${name}`) })
  const action = (name: MenuAction, label: string): Item => ({
    id: name,
    label,
    accelerator: SHORTCUTS[name] && `CmdOrCtrl+${SHORTCUTS[name]}`,
    click: async () => {
      // A page may open a file dialog only just after a user's gesture, and a menu click does not count as one.
      await page.executeJavaScript('undefined', true)
      context.emit('shell.menu', name)
    }
  })
  const screens = (...names: Exclude<MenuAction, 'new' | 'open' | 'about'>[]): Item[] =>
    names.map((name) => action(name, t(`shell.screen.${name}`)))
  const about = action('about', t('settings.about'))
  const onMac = process.platform === 'darwin'

  const menus: Item[] = [
    ...(onMac
      ? [{ label: 'Muster', submenu: [about, LINE, ...screens('settings'), LINE, role('hide'), role('quit')] }]
      : []),
    {
      label: t('shell.menu.file'),
      submenu: [
        action('new', t('shell.menu.new')),
        action('open', t('shell.menu.open')),
        ...screens('importing'),
        ...(onMac ? [] : [LINE, ...screens('settings'), LINE, role('quit')])
      ]
    },
    {
      label: t('shell.menu.edit'),
      submenu: [role('undo'), role('redo'), LINE, role('cut'), role('copy'), role('paste'), role('selectAll')]
    },
    {
      label: t('shell.menu.go'),
      submenu: [
        ...screens('incidents'),
        LINE,
        ...screens('setup', 'situation', 'plan', 'compare', 'orders', 'track'),
        LINE,
        ...screens('roster', 'readiness')
      ]
    },
    {
      label: t('shell.menu.view'),
      submenu: [role('zoomIn'), role('zoomOut'), role('resetZoom'), LINE, role('togglefullscreen')]
    },
    // On macOS, ⌘M and ⌘W work only through a menu.
    ...(onMac ? [{ label: t('shell.menu.window'), submenu: [role('minimize'), role('close')] }] : []),
    {
      label: t('shell.menu.help'),
      submenu: [
        { label: t('shell.menu.log'), click: () => shell.showItemInFolder(context.log.file) },
        ...(onMac ? [] : [about])
      ]
    }
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(menus))
}
