import type { store as english } from '../en/store'
import type { Translation } from '../translation'

export const store: Translation<typeof english> = {}
