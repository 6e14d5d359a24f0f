/** Letter case, width and stray spaces make no difference to a name. */
export function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim()
}

/** The rows in whose texts every word of `query` is found. */
export function searched<Row>(
  rows: readonly Row[],
  query: string,
  textsOf: (row: Row) => (string | undefined)[]
): readonly Row[] {
  const words = folded(query).split(' ').filter(Boolean)
  if (words.length === 0) return rows
  return rows.filter((row) => {
    const text = folded(textsOf(row).join(' '))
    return words.every((word) => text.includes(word))
  })
}
