// fp-ts's `ReadonlyMap` is a native `Map`. Its own functions compare the keys one by one with an `Eq`. With string
// keys, the native methods are the best route.
import * as RM from 'fp-ts/lib/ReadonlyMap.js'
import * as S from 'fp-ts/lib/string.js'
import type { Value } from '../harness/keys.mjs'
import type { Keyed } from './adapter.mjs'

/** A map keeps no order of keys, so its fold sorts them first. */
export const keyed: Keyed<ReadonlyMap<string, Value>> = {
  copies: true,
  empty: () => RM.empty,
  build: [(pairs) => new Map(pairs)],
  insert: (map, key, value) => new Map(map).set(key, value),
  lookup: (map, key) => map.get(key),
  remove: (map, key) => {
    const copy = new Map(map)
    copy.delete(key)
    return copy
  },
  sum: RM.reduce(S.Ord)(0, (total, value: Value) => total + value.n),
  entries: RM.toReadonlyArray(S.Ord),
  filter: (map, want) => RM.filterWithIndex(want)(map),
}
