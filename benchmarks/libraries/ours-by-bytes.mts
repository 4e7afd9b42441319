import { Order } from 'fp-ts-string-list'
import { keyedBy } from './ours.mjs'

export const keyed = keyedBy(Order.bytes)
