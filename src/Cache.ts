/**
 * A keyed cache of resources, such as open files or connections. It opens each on demand, shares it
 * among its users, and closes it once it is unused and no longer wanted.
 *
 * @module
 */
import type { IO } from 'fp-ts/IO'
import type { TaskEither } from 'fp-ts/TaskEither'
import { makeCache } from './internal/cache/cacheMethods'
import { checkOptions } from './internal/cache/checks'
import type { Cache, CacheError, Options, Reason } from './internal/cache/types'
import { checkPolicy } from './internal/ownership/policy'
import type { ErrorOf, Policy } from './internal/ownership/types'

export type { Cache, CacheError, Options, Reason }

/**
 * Makes an empty cache, anew each time the effect runs. The policy says how to close an item, and may
 * be any that `TaskOwner` takes. A bad option is a `TypeError` that names it.
 *
 * @complexity O(1); after that, a hit or a miss costs O(1), amortised
 * @example
 * const closed: string[] = []
 * const policy = Policy.ownValues((name: string) => TE.fromIO(() => closed.push(name)))
 * const cache = Cache.make(policy)({ open: (key) => TE.of(key.toUpperCase()), capacity: 1 })()
 * assert.deepStrictEqual(await cache.use('a', (name) => TE.of(`${name}!`))(), E.right('A!'))
 * await cache.use('b', TE.of)()
 * assert.deepStrictEqual(closed, ['A'])
 * @since 0.3.0
 * @category constructors
 */
export const make =
  <Owned, Effect extends TaskEither<unknown, unknown>>(policy: Policy<Owned, Effect>) =>
  <OpenError = never, A extends Owned = Owned>(
    options: Options<ErrorOf<Effect>, OpenError, A>,
  ): IO<Cache<ErrorOf<Effect>, OpenError, A>> => {
    checkPolicy(policy, 'Cache.make')
    const settings = checkOptions(options as Options<unknown, unknown, A>)
    return () => makeCache<A>(policy, settings) as Cache<ErrorOf<Effect>, OpenError, A>
  }
