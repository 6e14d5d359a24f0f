/** The numbers behind a chart. */
export interface ChartTable {
  headers: string[]
  rows: (string | number | null)[][]
}
