// fp-ts's `ReadonlyMap` is a native `Map`. Its own functions compare the keys one by one with an `Eq`, as the
// library `fp-ts` shows. With string keys, the native methods are the best route.
import type { Value } from '../keys.mjs'
import type { Keyed } from './adapter.mjs'
import { keyed as byEq } from './fp-ts.mjs'

/** A map keeps no order of keys, so its fold sorts them first. */
export const keyed: Keyed<ReadonlyMap<string, Value>> = {
  ...byEq,
  copies: true,
  build: [(pairs) => new Map(pairs)],
  insert: (map, key, value) => new Map(map).set(key, value),
  lookup: (map, key) => map.get(key),
  remove: (map, key) => {
    const copy = new Map(map)
    copy.delete(key)
    return copy
  },
}
