import type { incidents as english } from '../en/incidents'
import type { Translation } from '../translation'

export const incidents: Translation<typeof english> = {}
