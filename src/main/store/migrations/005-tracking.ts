export const tracking = ``
