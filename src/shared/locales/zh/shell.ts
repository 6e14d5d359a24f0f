import type { shell as english } from '../en/shell'
import type { Translation } from '../translation'

export const shell: Translation<typeof english> = {}
