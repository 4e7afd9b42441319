import * as Option from 'effect/Option'
import * as SortedMap from 'effect/SortedMap'
import type { Value } from '../harness/keys.mjs'
import type { Keyed } from './adapter.mjs'
import { compare } from './adapter.mjs'

export const keyed: Keyed<SortedMap.SortedMap<string, Value>> = {
  empty: () => SortedMap.empty(compare),
  build: [(pairs) => SortedMap.fromIterable(pairs, compare)],
  insert: (map, key, value) => SortedMap.set(map, key, value),
  lookup: (map, key) => Option.getOrUndefined(SortedMap.get(map, key)),
  remove: (map, key) => SortedMap.remove(map, key),
  sum: (map) => SortedMap.reduce(map, 0, (total, value) => total + value.n),
  entries: (map) => map,
}
