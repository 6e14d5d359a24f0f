import type { sheets as english } from '../en/sheets'
import type { Translation } from '../translation'

export const sheets: Translation<typeof english> = {}
