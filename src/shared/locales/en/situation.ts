export const situation = {}
