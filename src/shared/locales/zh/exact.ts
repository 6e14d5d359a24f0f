import type { exact as english } from '../en/exact'
import type { Translation } from '../translation'

export const exact: Translation<typeof english> = {}
