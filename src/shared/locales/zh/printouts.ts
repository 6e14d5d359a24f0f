import type { printouts as english } from '../en/printouts'
import type { Translation } from '../translation'

export const printouts: Translation<typeof english> = {}
