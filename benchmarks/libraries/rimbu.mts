import { SortedMap } from '@rimbu/sorted'
import { compare } from './adapter.mjs'
import type { Keyed } from './adapter.mjs'

const context = SortedMap.createContext<string>({
  comp: { compare, isComparable: (key): key is string => typeof key === 'string' },
})

export const keyed: Keyed<SortedMap<string, number>> = {
  empty: () => context.empty<string, number>(),
  build: (pairs) => context.from(pairs),
  insert: (map, key, value) => map.set(key, value).asNormal(),
  lookup: (map, key) => map.get(key),
  remove: (map, key) => map.removeKey(key),
  sum: (map) => {
    let total = 0
    map.forEach((entry) => {
      total += entry[1]
    })
    return total
  },
  entries: (map) => map,
  filter: (map, want) => map.filter((entry) => want(entry[0], entry[1])),
}
