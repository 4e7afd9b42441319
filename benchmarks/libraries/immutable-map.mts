import { Map } from 'immutable'
import type { Value } from '../harness/keys.mjs'
import type { Keyed } from './adapter.mjs'

export const keyed: Keyed<Map<string, Value>> = {
  unordered: true,
  empty: () => Map(),
  build: [(pairs) => Map(pairs)],
  insert: (map, key, value) => map.set(key, value),
  lookup: (map, key) => map.get(key),
  remove: (map, key) => map.delete(key),
  sum: (map) => map.reduce((total, value) => total + value.n, 0),
  entries: (map) => map,
}
