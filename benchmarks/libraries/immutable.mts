import { List, OrderedMap } from 'immutable'
import type { Value } from '../harness/keys.mjs'
import type { Ordered, Stack } from './adapter.mjs'

export const stack: Stack<List<string>> = {
  empty: () => List(),
  append: (list, key) => list.push(key),
  pop: (list, take) => {
    take(list.last(''))
    return list.pop()
  },
}

export const ordered: Ordered<OrderedMap<string, Value>> = {
  empty: () => OrderedMap(),
  addIfAbsent: (map, key, value) => (map.has(key) ? map : map.set(key, value)),
  lookup: (map, key) => map.get(key),
  update: (map, key, value) => map.set(key, value),
  moveToEnd: (map, key, value) => map.delete(key).set(key, value),
  entries: (map) => map,
}
