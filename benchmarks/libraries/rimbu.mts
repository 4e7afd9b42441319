import { SortedMap } from '@rimbu/sorted'
import type { Value } from '../harness/keys.mjs'
import type { Keyed } from './adapter.mjs'
import { compare } from './adapter.mjs'

const context = SortedMap.createContext<string>({
  comp: { compare, isComparable: (key): key is string => typeof key === 'string' },
})

export const keyed: Keyed<SortedMap<string, Value>> = {
  empty: () => context.empty<string, Value>(),
  build: [(pairs) => context.from(pairs)],
  insert: (map, key, value) => map.set(key, value).asNormal(),
  lookup: (map, key) => map.get(key),
  remove: (map, key) => map.removeKey(key),
  sum: (map) => {
    let total = 0
    map.forEach((entry) => {
      total += entry[1].n
    })
    return total
  },
  entries: (map) => map,
  upsertMany: [(map, pairs) => map.addEntries(pairs)],
  deleteMany: [(map, keys) => map.removeKeys(keys)],
  filter: (map, want) => map.filter((entry) => want(entry[0], entry[1])),
}
