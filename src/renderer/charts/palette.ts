// Okabe and Ito's colour-blind-safe set first, then Paul Tol's. Reds are left out: red means trouble.
const SERIES = [
  ...['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#7a68c7', '#999933', '#44aa99'],
  ...['#aa4499', '#ddcc77', '#117733', '#88ccee', '#8c6d31', '#6699cc', '#bbcc33', '#777777']
]

/** The colour of the task at this position in its case or catalogue, the same on every screen and printout. */
export function seriesColour(index: number): string {
  return SERIES[index % SERIES.length]
}

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond']

/** The marker of the line at this position, so that lines differ by more than colour. */
export function seriesSymbol(index: number): string {
  return SYMBOLS[index % SYMBOLS.length]
}
