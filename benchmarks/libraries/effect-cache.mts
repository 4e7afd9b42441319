import * as Duration from 'effect/Duration'
import * as Effect from 'effect/Effect'
import * as RcMap from 'effect/RcMap'
import * as Scope from 'effect/Scope'
import type { Caching } from './adapter.mjs'

/** All the uses run in one fiber, as in an Effect program. Idle items stay for ever, which needs no timer. */
export const caching: Caching = {
  make: (capacity, open) => {
    const map = RcMap.make({
      capacity,
      idleTimeToLive: Duration.infinity,
      lookup: (key: string) =>
        Effect.acquireRelease(
          Effect.sync(() => open(key)),
          () => Effect.void,
        ),
    }).pipe(Scope.extend(Effect.runSync(Scope.make())), Effect.runSync)
    return (keys) =>
      Effect.runPromise(
        Effect.reduce(keys, 0, (sum, key) =>
          Effect.scoped(Effect.map(RcMap.get(map, key), (value) => sum + value.n)),
        ),
      )
  },
}
