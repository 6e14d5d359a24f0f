import type { situation as english } from '../en/situation'
import type { Translation } from '../translation'

export const situation: Translation<typeof english> = {}
