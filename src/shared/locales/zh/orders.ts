import type { orders as english } from '../en/orders'
import type { Translation } from '../translation'

export const orders: Translation<typeof english> = {}
