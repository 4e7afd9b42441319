import { Map } from 'immutable'
import type { Keyed } from './adapter.mjs'

export const keyed: Keyed<Map<string, number>> = {
  unordered: true,
  empty: () => Map(),
  build: (pairs) => Map(pairs),
  insert: (map, key, value) => map.set(key, value),
  lookup: (map, key) => map.get(key),
  remove: (map, key) => map.delete(key),
  sum: (map) => map.reduce((total, value) => total + value, 0),
  entries: (map) => map,
}
