import * as N from 'fp-ts/lib/number.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import { Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { Keyed, Stack, Unique } from './adapter.mjs'

export const keyedBy = (order: Ord<string>): Keyed<Sorted.Sorted<number>> => ({
  empty: () => Sorted.empty(order),
  build: (pairs) => Sorted.fromItems(pairs, order),
  insert: (list, key, value) => Sorted.insert(key, value)(list),
  lookup: (list, key) => {
    const found = Sorted.lookup(key)(list)
    return found._tag === 'Some' ? found.value : undefined
  },
  remove: (list, key) => Sorted.deleteAt(key)(list),
  sum: (list) => Sorted.reduce(0, (total, value: number) => total + value)(list),
  entries: (list) => list,
  filter: (list, want) => Sorted.filter(want)(list),
  union: (first, second) => Sorted.union(second)(first),
  intersection: (first, second) => Sorted.intersection(second)(first),
  subtract: (first, second) => Sorted.subtract(second)(first),
  diff: (before, after) => Sorted.diff(N.Eq)(after)(before),
})

export const keyed = keyedBy(Order.codeUnits)

export const stack: Stack<Unsorted.Unsorted> = {
  empty: Unsorted.empty,
  append: (list, key) => Unsorted.append(key)(list),
  pop: (list, take) => {
    const popped = Unsorted.pop(list)
    if (popped._tag === 'None') return list
    take(popped.value[0][0])
    return popped.value[1]
  },
}

export const unique: Unique<Unsorted.Unsorted> = {
  empty: Unsorted.empty,
  add: (list, key) => Unsorted.insert(key)(list),
  keys: Unsorted.keys,
}
