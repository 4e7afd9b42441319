/**
 * A keyed cache of resources, such as open files or connections. It opens each on demand, shares it
 * among its users, and closes it once it is unused and no longer wanted.
 *
 * @module
 */
import type { IO } from 'fp-ts/IO'
import type { TaskEither } from 'fp-ts/TaskEither'
import { CacheState } from './internal/cache/cacheState'
import {
  checkAnswer,
  checkKeyOrPredicate,
  checkOptions,
  checkSignal,
} from './internal/cache/checks'
import type { CacheError, Options, Reason, Signal } from './internal/cache/types'
import { checkFunction, checkString } from './internal/check/arguments'
import { readItems } from './internal/check/collections'
import { unsortedList } from './internal/list/convert'
import type { Unsorted } from './internal/list/types'
import { disposableBy } from './internal/ownership/disposeSymbols'
import { checkPolicy } from './internal/ownership/policy'
import { throwFailures } from './internal/ownership/toError'
import type { ErrorOf, Failures, Policy } from './internal/ownership/types'

export type { CacheError, Options, Reason }

/**
 * A cache of resources `A`. Their disposers fail with `E`, and `open` fails with `OpenError`.
 * `await using` closes it, and throws an `AggregateError` of the failures that `close` gives.
 *
 * @since 0.3.0
 * @category model
 */
export interface Cache<E, OpenError, A> extends AsyncDisposable {
  /**
   * Gets or opens the item with this key, runs `f` with it, and gives what `f` gave. The item stays
   * open until `f` ends. The signal stops the wait for the item, and does not interrupt `f`. O(1).
   */
  readonly use: <UseError, B>(
    key: string,
    f: (value: A) => TaskEither<UseError, B>,
    options?: { readonly signal?: Signal | undefined },
  ) => TaskEither<OpenError | UseError | CacheError, B>
  /**
   * Makes later calls open a new item for a key, in O(1); or for every key that satisfies a predicate, in O(n). That
   * includes keys that are being opened. An old item is closed when its last user ends. If the predicate throws,
   * nothing is invalidated. A promise, an effect, an `Option` or an `Either` from it is a `TypeError`.
   */
  readonly invalidate: (keyOrPredicate: string | ((key: string) => boolean)) => IO<void>
  /** The cached items, borrowed: the least recently used first, and those in use last. O(n). */
  readonly read: IO<Unsorted<A>>
  /**
   * Refuses new and waiting calls, and ends when every running `f` has ended and every item is closed.
   * It gives the first hundred failed disposals of the cache's life, whether or not `onClosed` saw them.
   */
  readonly close: TaskEither<Failures<E>, void>
}

/** The methods do not depend on the types of errors, so `make` supplies those in a cast. */
const methodsOf = <A>(state: CacheState<A>): object => ({
  use: (key: string, f: Parameters<typeof state.use>[1], options?: unknown) => {
    checkString(key, 'Cache.use')
    checkFunction(f, 'Cache.use')
    const signal = checkSignal(options)
    return () => state.use(key, f, signal)
  },
  invalidate: (wanted: string | ((key: string) => unknown)) => {
    checkKeyOrPredicate(wanted)
    return () => {
      // Every key is tested first, so that a predicate that throws invalidates nothing.
      const keys =
        typeof wanted === 'string'
          ? [wanted]
          : state
              .currentKeys()
              .filter((key) => checkAnswer(wanted(key), 'Cache.invalidate: the predicate'))
      for (const key of keys) state.invalidate(key)
    }
  },
  read: () => unsortedList(readItems(state.items(), 'Cache.read')),
  close: () => state.close(),
  ...disposableBy('asyncDispose', () => state.close().then(throwFailures)),
})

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
    return () =>
      methodsOf(new CacheState<A>(policy, settings)) as Cache<ErrorOf<Effect>, OpenError, A>
  }
