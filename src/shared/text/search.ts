/** Letter case, width and stray spaces make no difference to a name. */
export function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim()
}

/** A search also passes over accents, which not every keyboard has. */
export function searchable(text: string): string {
  return folded(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
}

export function wordsOf(query: string): string[] {
  return searchable(query).split(' ').filter(Boolean)
}

/** The rows in whose texts every word of `query` is found. */
export function searched<Row>(
  rows: readonly Row[],
  query: string,
  textsOf: (row: Row) => (string | undefined)[]
): readonly Row[] {
  const words = wordsOf(query)
  if (words.length === 0) return rows
  return rows.filter((row) => {
    const text = searchable(textsOf(row).join(' '))
    return words.every((word) => text.includes(word))
  })
}
