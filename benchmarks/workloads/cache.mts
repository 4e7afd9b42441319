// An asynchronous cache of resources. Times are for one use.
import * as library from 'fp-ts-string-list'
import * as E from 'fp-ts/lib/Either.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import assert from 'node:assert'
import { setImmediate } from 'node:timers/promises'
import type { Value } from '../harness/keys.mjs'
import { serialKey } from '../harness/keys.mjs'
import type { Workload } from './workload.mjs'
import { is, LATE, total } from './workload.mjs'

const HITS = 2000
const MISSES = 500
const IDLE_ITEMS = 4
const SMALL_CAPACITY = 100

export const CACHE: Record<string, Workload> = {
  // Each run takes the next keys, so that a large cache is not served from the processor's own.
  'cache-hit': async ({ caching }, { keys, pairs, revisits }) => {
    if (!caching) return undefined
    const values = new Map(pairs)
    let opens = 0
    const useAll = caching.make(keys.length, (key) => (opens++, values.get(key) ?? LATE))
    await useAll(keys)
    const runs = Array.from({ length: Math.ceil(keys.length / HITS) }, (_, run) =>
      Array.from({ length: HITS }, (_, i) => revisits[(run * HITS + i) % keys.length][0]),
    )
    let run = 0
    return {
      units: HITS,
      isAsync: true,
      run: () => useAll(runs[++run % runs.length]),
      verify: (sum) => {
        is(total(runs[run % runs.length].map((key) => values.get(key)?.n ?? NaN)))(sum)
        is(keys.length)(opens)
      },
    }
  },
}

const never = (): Promise<never> => new Promise(() => undefined)

/** A cache that counts its opens and closes. The open of a key that starts with `!` never ends. */
const counting = (capacity: number, timeoutMillis?: number) => {
  const counts = { opens: 0, closes: 0 }
  const close = (_: Value): TE.TaskEither<never, number> => TE.fromIO(() => ++counts.closes)
  const open = (key: string): TE.TaskEither<never, Value> =>
    key.startsWith('!') ? never : TE.fromIO(() => ({ n: ++counts.opens }))
  const cache = library.Cache.make(library.Policy.ownValues(close))({
    capacity,
    timeoutMillis,
    open,
  })()
  let serial = 0
  const useNew = () => cache.use(serialKey(serial++), TE.of)()
  return { cache, counts, useNew }
}

/** Of each 1,000 keys, 25 time out and 25 are aborted while they open. */
const bytesAfter =
  (keys: number): Workload =>
  (_adapter, { size }) => {
    const outcomes = { timedOut: 0, aborted: 0, closed: 0, threw: 0, served: 0 }
    return {
      units: 1,
      isAsync: true,
      run: async () => {
        const { cache, useNew } = counting(size, 1)
        for (let done = 0; done < keys; done += 1000) {
          const controllers = Array.from({ length: 50 }, () => new AbortController())
          const stuck = controllers.map(({ signal }, i) =>
            cache.use(`!${done + i}`, TE.of, { signal })(),
          )
          for (const controller of controllers.slice(25)) controller.abort()
          const results = await Promise.all(stuck)
          for (let i = 0; i < 950; i++) results.push(await useNew())
          for (const result of results) outcomes[E.isLeft(result) ? result.left.reason : 'served']++
          // Otherwise the size of the cache's weak tables would depend on when V8 chose to collect.
          globalThis.gc?.()
        }
        return cache
      },
      verify: () => {
        const failed = keys / 40
        assert.deepStrictEqual(outcomes, {
          timedOut: failed,
          aborted: failed,
          closed: 0,
          threw: 0,
          served: keys - 2 * failed,
        })
      },
    }
  }

export const CACHE_LOAD: Record<string, Workload> = {
  // All but a few items are in use for ever, so each miss must find and close one of those few.
  'Cache.miss': async (_adapter, { size }) => {
    const { cache, counts, useNew } = counting(size)
    const users = Array.from({ length: Math.max(size - IDLE_ITEMS, 0) }, (_, i) =>
      cache.use(`held ${i}`, () => never)(),
    )
    await setImmediate()
    return {
      units: MISSES,
      isAsync: true,
      run: async () => {
        let served = 0
        for (let i = 0; i < MISSES; i++) if (E.isRight(await useNew())) served++
        return served
      },
      verify: (served) => {
        is(MISSES)(served)
        is(size)(counts.opens - counts.closes)
        is(0)((counts.opens - users.length) % MISSES)
      },
    }
  },

  // As many calls as the size, each for a key of its own, wait at once for room in a small cache.
  'Cache.waiting': (_adapter, { size }) => {
    const { useNew } = counting(SMALL_CAPACITY)
    return {
      units: size,
      isAsync: true,
      run: () => Promise.all(Array.from({ length: size }, useNew)),
      verify: (results) => {
        const values = (results as E.Either<unknown, Value>[]).filter(E.isRight)
        is(size)(new Set(values.map(({ right }) => right.n)).size)
      },
    }
  },

  'Cache.memory-young': bytesAfter(10_000),
  'Cache.memory-used': bytesAfter(200_000),
}
