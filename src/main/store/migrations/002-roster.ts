export const roster = ``
