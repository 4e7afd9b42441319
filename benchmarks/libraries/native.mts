import type { Value } from '../harness/keys.mjs'
import type { Keyed, Searches, Stack } from './adapter.mjs'

/** Neither sorted nor persistent: it shows what giving up both would buy. */
export const keyed: Keyed<Map<string, Value>> = {
  mutable: true,
  unordered: true,
  empty: () => new Map(),
  build: [(pairs) => new Map(pairs)],
  insert: (map, key, value) => map.set(key, value),
  lookup: (map, key) => map.get(key),
  remove: (map, key) => {
    map.delete(key)
    return map
  },
  sum: (map) => {
    let total = 0
    for (const value of map.values()) total += value.n
    return total
  },
  entries: (map) => map,
}

export const stack: Stack<string[]> = {
  empty: () => [],
  append: (array, key) => {
    array.push(key)
    return array
  },
  pop: (array, take) => {
    take(array.pop() ?? '')
    return array
  },
}

export const searches: Searches<readonly string[], Set<string>> = {
  from: (keys) => keys.slice(),
  scan: (array, key) => array.includes(key),
  index: (array) => new Set(array),
  has: (set, key) => set.has(key),
}
