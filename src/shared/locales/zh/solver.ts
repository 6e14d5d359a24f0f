import type { solver as english } from '../en/solver'
import type { Translation } from '../translation'

export const solver: Translation<typeof english> = {}
