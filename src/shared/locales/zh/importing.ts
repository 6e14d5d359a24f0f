import type { importing as english } from '../en/importing'
import type { Translation } from '../translation'

export const importing: Translation<typeof english> = {}
