import { Cache, Policy } from 'fp-ts-string-list'
import * as TE from 'fp-ts/lib/TaskEither.js'
import type { Value } from '../harness/keys.mjs'
import type { Caching } from './adapter.mjs'

const read = (value: Value): TE.TaskEither<never, number> => TE.of(value.n)

export const caching: Caching = {
  make: (capacity, open) => {
    const cache = Cache.make(Policy.ownValues((_: Value) => TE.of<never, undefined>(undefined)))({
      capacity,
      open: (key) => TE.of(open(key)),
    })()
    return async (keys) => {
      let sum = 0
      for (const key of keys) {
        const result = await cache.use(key, read)()
        sum += result._tag === 'Right' ? result.right : NaN
      }
      return sum
    }
  },
}
