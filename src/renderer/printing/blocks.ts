import type { Block, Field, Line, StyledLine } from './printout'

export const strong = (text: string): StyledLine => ({ text, style: 'strong' })
export const small = (text: string): StyledLine => ({ text, style: 'small' })
export const large = (text: string): StyledLine => ({ text, style: 'large' })

/** No block at all where there is nothing to say. */
export const paragraph = (lines: Line[]): Block[] => (lines.length ? [{ kind: 'text', text: lines }] : [])

export const fields = (...rows: Field[][]): Block => ({ kind: 'fields', rows })

export const signedBy = (...signers: { role: string; name: string }[]): Block => ({ kind: 'signatures', signers })
