import { LRUCache } from 'lru-cache'
import type { Value } from '../harness/keys.mjs'
import type { Caching } from './adapter.mjs'

/** It does not count an item's users: it shows what giving that up would buy. */
export const caching: Caching = {
  make: (capacity, open) => {
    const cache = new LRUCache<string, Value>({ max: capacity, fetchMethod: open })
    return async (keys) => {
      let sum = 0
      for (const key of keys) sum += (cache.get(key) ?? (await cache.fetch(key)))?.n ?? NaN
      return sum
    }
  },
}
