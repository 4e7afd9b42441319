import { List, OrderedSet } from 'immutable'
import type { Stack, Unique } from './adapter.mjs'

export const stack: Stack<List<string>> = {
  empty: () => List(),
  append: (list, key) => list.push(key),
  pop: (list, take) => {
    take(list.last(''))
    return list.pop()
  },
}

export const unique: Unique<OrderedSet<string>> = {
  empty: () => OrderedSet(),
  add: (set, key) => set.add(key),
  keys: (set) => set,
}
