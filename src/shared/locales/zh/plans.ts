import type { plans as english } from '../en/plans'
import type { Translation } from '../translation'

export const plans: Translation<typeof english> = {}
