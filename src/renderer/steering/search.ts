const folded = (text: string): string => text.normalize('NFKC').toLowerCase()

/** The rows in whose texts every word of `query` is found. */
export function searched<Row>(
  rows: readonly Row[],
  query: string,
  textsOf: (row: Row) => (string | undefined)[]
): readonly Row[] {
  const words = folded(query).split(/\s+/).filter(Boolean)
  if (words.length === 0) return rows
  return rows.filter((row) => {
    const text = folded(textsOf(row).join(' '))
    return words.every((word) => text.includes(word))
  })
}
