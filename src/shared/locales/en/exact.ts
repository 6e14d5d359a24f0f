export const exact = {}
