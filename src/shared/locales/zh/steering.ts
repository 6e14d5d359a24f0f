import type { steering as english } from '../en/steering'
import type { Translation } from '../translation'

export const steering: Translation<typeof english> = {}
