import * as N from 'fp-ts/number'
import { contramap } from 'fp-ts/Ord'
import { Sorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'

export const keyOf = (i: number) => `k${String(i).padStart(7, '0')}`

/** A list whose item at position `i` has the key `keyOf(i)`. */
export const numbers = (size: number, valueOf = (i: number) => i) =>
  Sorted.fromItems(Array.from({ length: size }, (_, i) => [keyOf(i), valueOf(i)]))

export const byValue = contramap(([, n]: Item<number>) => n)(N.Ord)
