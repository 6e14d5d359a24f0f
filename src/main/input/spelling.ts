const plain = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.-]/g, '')

/** Whether at most `edits` letters were added, dropped, changed or swapped with the next. */
function withinEdits(one: string, other: string, edits: number): boolean {
  if (one === other) return true
  if (edits === 0 || Math.abs(one.length - other.length) > edits) return false
  let at = 0
  while (one[at] === other[at]) at++
  const skipping = (ofOne: number, ofOther: number): boolean =>
    withinEdits(one.slice(at + ofOne), other.slice(at + ofOther), edits - 1)
  const swapped = one[at] === other[at + 1] && one[at + 1] === other[at]
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (swapped && skipping(2, 2))
}

/** As "minCoverage" or "pin": most of the name's letters, in order. */
function abbreviates(short: string, name: string): boolean {
  if (short[0] !== name[0] || short.length < 0.6 * name.length) return false
  let matched = 0
  for (const letter of name) if (letter === short[matched]) matched++
  return matched === short.length
}

/** The name that an unknown one was probably meant to be. Short names allow no slips, or "date" would mean "dead". */
export function intendedName(unknown: string, names: readonly string[]): string | undefined {
  const written = plain(unknown)
  return names.find((name) => {
    const meant = plain(name)
    return withinEdits(written, meant, Math.min(2, Math.floor(meant.length / 5))) || abbreviates(written, meant)
  })
}
