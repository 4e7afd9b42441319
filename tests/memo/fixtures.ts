import fc from 'fast-check'
import * as N from 'fp-ts/number'
import { contramap } from 'fp-ts/Ord'
import { Sorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { manyKeys, ORDERS, randomFrom } from '../support/arbitraries'

export type Numbers = Sorted.Sorted<number>

export const keyOf = (i: number) => `k${String(i).padStart(7, '0')}`

/** A list whose item at position `i` has the key `keyOf(i)`. */
export const numbers = (size: number, valueOf = (i: number) => i) =>
  Sorted.fromItems(Array.from({ length: size }, (_, i) => [keyOf(i), valueOf(i)]))

export const byValue = contramap(([, n]: Item<number>) => n)(N.Ord)

export const order = fc.constantFrom(...Object.values(ORDERS))

/** Branching versions, with repeated keys, large changes, a change of order, and undo and redo. */
export const versions = fc.tuple(fc.nat(), order, order).map(([seed, first, second]) => {
  const random = randomFrom(seed)
  const keys = manyKeys(seed, MAX_WIDTH * 6).map((key, i) => (i % 2 ? key : `${key}${i}`))
  const item = () => [keys[random(keys.length)], random(40)] as const
  const all: Numbers[] = [
    Sorted.fromItems(Array.from({ length: random(keys.length) }, item), first),
  ]
  const edits: (() => (list: Numbers) => Numbers)[] = [
    () => Sorted.upsertMany([item(), item()]),
    () => Sorted.upsertAt(...item()),
    () => Sorted.insertDuplicate(...item()),
    () => Sorted.deleteAt(item()[0]),
    () => Sorted.dropLeft(random(5)),
    () => Sorted.map((n) => (n % 5 === 0 ? n + 5 : n)),
    () => (list) => Sorted.fromItems(list, random(3) ? first : second),
    () => (list) => list,
  ]
  while (all.length < 25)
    all.push(edits[random(edits.length)]()(all[random(3) ? all.length - 1 : random(all.length)]))
  return all
})
