/**
 * Holds the present version of a list, and runs a synchronous policy on whatever the last kept
 * version lets go: each resource exactly once.
 *
 * @module
 */
import type { Either } from 'fp-ts/Either'
import type { IO } from 'fp-ts/IO'
import type { IOEither, URI } from 'fp-ts/IOEither'
import type { AnyList } from './internal/list/types'
import { keeperOf, ownerOf } from './internal/ownership/methods'
import type { Runner } from './internal/ownership/methods'
import type {
  ErrorOf,
  Failure,
  Failures,
  Leasing,
  Owning,
  Policy,
} from './internal/ownership/model'
import { runSync, scope, throwFailures } from './internal/ownership/run'

export type { ErrorOf, Failure, Failures }

/**
 * The owner of a list `L`, whose disposers fail with `E`. `using` closes it, and throws an
 * `AggregateError` of the failures if a disposal fails.
 *
 * @category model
 */
export interface Owner<E, L> extends Owning<URI, E, L, Lease<E, L>>, Disposable {}

/**
 * A version kept alive. `using` releases it.
 *
 * @category model
 */
export interface Lease<E, L> extends Leasing<URI, E, L>, Disposable {}

const runner: Runner<Either<Failures<unknown>, unknown>> = {
  run: runSync,
  disposable: (end) => ({
    [Symbol.dispose]: () => {
      throwFailures(end())
    },
  }),
}

/**
 * Makes an owner that takes over the list's items, anew each time the effect runs. Give an empty
 * list its value type, as in `Sorted.empty<number>()`.
 *
 * @complexity O(n); after that, each call costs O(changes × log n)
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => IOE.fromIO(() => closed.push(fd)))
 * const owner = Owner.make(policy)(Sorted.fromRecord({ a: 3, b: 4 }))()
 * owner.modify(Sorted.deleteAt('a'))()
 * assert.deepStrictEqual(closed, [3])
 * @category constructors
 */
export const make =
  <A, Effect extends IOEither<unknown, unknown>>(policy: Policy<A, Effect>) =>
  <L extends AnyList<A>>(list: L): IO<Owner<ErrorOf<Effect>, L>> => {
    const keeper = keeperOf('Owner', 'make', policy, list)
    return () => ownerOf(keeper(), runner)
  }

/**
 * Runs `use` with an owner, and closes it whether `use` succeeds, fails or throws. A failure of
 * `use` is reported first, then those of the disposals.
 *
 * @complexity O(n), besides `use`
 * @example
 * const policy = Policy.ownValues((fd: number) => IOE.left(`cannot close ${fd}`))
 * const result = Owner.scoped(policy)(Sorted.fromRecord({ a: 3 }))(() => IOE.left('no luck'))()
 * assert.deepStrictEqual(result, E.left([
 *   { _tag: 'UseFailed', error: 'no luck' },
 *   { _tag: 'DisposeFailed', part: 'value', key: 'a', error: 'cannot close 3' },
 * ]))
 * @category constructors
 */
export const scoped =
  <A, Effect extends IOEither<unknown, unknown>>(policy: Policy<A, Effect>) =>
  <L extends AnyList<A>>(list: L) =>
  <E2, B>(
    use: (owner: Owner<ErrorOf<Effect>, L>) => IOEither<E2, B>,
  ): IOEither<Failures<ErrorOf<Effect> | E2>, B> => {
    const keeper = keeperOf('Owner', 'scoped', policy, list)
    return () => {
      const owner: Owner<ErrorOf<Effect>, L> = ownerOf(keeper(), runner)
      return runSync(scope<ErrorOf<Effect> | E2, B>(() => use(owner)(), owner.close))
    }
  }
