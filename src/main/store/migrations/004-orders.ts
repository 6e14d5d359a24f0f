export const orders = ``
