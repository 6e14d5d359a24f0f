export const printouts = {}
