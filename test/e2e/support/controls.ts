import type { Muster } from './muster'

export const button = ({ page }: Muster, name: string | RegExp) => page.getByRole('button', { name, exact: true })
export const press = (muster: Muster, name: string | RegExp) => button(muster, name).click()

/** Part of the name is enough, as a tab's label may end in a count or a warning sign. */
export const openTab = ({ page }: Muster, name: string) => page.getByRole('tab', { name }).click()

export const planHeadline = ({ page }: Muster) => page.getByRole('region', { name: 'Summary of the plan' })
