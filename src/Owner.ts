/**
 * An owner holds the present version of a list, and runs a synchronous policy. It disposes of each resource exactly
 * once, when neither that version nor a lease holds the resource any more.
 *
 * @module
 */
import type { IO } from 'fp-ts/IO'
import type { IOEither, URI } from 'fp-ts/IOEither'
import type { AnyList, ValueOf } from './internal/list/types'
import * as methods from './internal/ownership/ownerMethods'
import { syncRunner } from './internal/ownership/runners'
import { leased, runSync } from './internal/ownership/steps'
import * as errors from './internal/ownership/toError'
import type {
  ErrorOf,
  Failure,
  Failures,
  ItemLeasing,
  Leasing,
  Owning,
  Policy,
} from './internal/ownership/types'

export type { ErrorOf, Failure, Failures }

/**
 * The owner of a list `L`, whose disposers fail with `E`. `using` closes it, and throws an
 * `AggregateError` if a disposal fails or a lease was not released.
 *
 * @since 0.1.0
 * @category model
 */
export interface Owner<E, L>
  extends Owning<URI, E, L, Lease<E, L>, ItemLease<E, ValueOf<L>>>, Disposable {}

/**
 * A version kept alive. `using` releases it.
 *
 * @since 0.1.0
 * @category model
 */
export interface Lease<E, L> extends Leasing<URI, E, L>, Disposable {}

/**
 * One item kept alive, and nothing else of its version. `using` releases it.
 *
 * @since 0.2.0
 * @category model
 */
export interface ItemLease<E, A> extends ItemLeasing<URI, E, A>, Disposable {}

/**
 * Makes an owner that takes over the list's items. Give an empty list its value type, as in
 * `Sorted.empty<number>()`. The effect throws a `TypeError` if the policy has owned this list's values
 * before, as on a second run. It also throws what the `select` of `ownInside` throws.
 *
 * @complexity O(n); after that, each call costs O(changes × log n)
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => IOE.fromIO(() => closed.push(fd)))
 * const owner = Owner.make(policy)(Sorted.fromRecord({ a: 3, b: 4 }))()
 * owner.modify(Sorted.deleteAt('a'))()
 * assert.deepStrictEqual(closed, [3])
 * @since 0.1.0
 * @category constructors
 */
export const make =
  <A, Effect extends IOEither<unknown, unknown>>(policy: Policy<A, Effect>) =>
  <L extends AnyList<A>>(list: L): IO<Owner<ErrorOf<Effect>, L>> => {
    const maker = methods.makerOf('Owner.make', syncRunner, policy, list)
    return () => maker().owner as Owner<ErrorOf<Effect>, L>
  }

/**
 * Runs `use` with an owner, and closes it whether `use` succeeds, fails or throws. A failure of
 * `use` is reported first, then those of the disposals, then each lease that was not released.
 *
 * @complexity O(n), besides `use`
 * @example
 * const policy = Policy.ownValues((fd: number) => IOE.left(`cannot close ${fd}`))
 * const result = Owner.scoped(policy)(Sorted.fromRecord({ a: 3 }))(() => IOE.left('no luck'))()
 * assert.deepStrictEqual(result, E.left([
 *   { _tag: 'UseFailed', error: 'no luck' },
 *   { _tag: 'DisposeFailed', part: 'value', key: 'a', error: 'cannot close 3' },
 * ]))
 * @since 0.1.0
 * @category constructors
 */
export const scoped =
  <A, Effect extends IOEither<unknown, unknown>>(policy: Policy<A, Effect>) =>
  <L extends AnyList<A>>(list: L) =>
  <E2, B>(
    use: (owner: Owner<ErrorOf<Effect>, L>) => IOEither<E2, B>,
  ): IOEither<Failures<ErrorOf<Effect> | E2>, B> => {
    const maker = methods.makerOf('Owner.scoped', syncRunner, policy, list)
    return () => runSync(methods.scoped('Owner.scoped', maker, use))
  }

/**
 * Takes a lease, such as that of `acquire` or `retain`, runs `use` with it, and releases it whatever
 * happens. A failure of `use` is reported first, then those of the release.
 *
 * @complexity O(1), besides taking, using and releasing
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => IOE.fromIO(() => closed.push(fd)))
 * const cache = Owner.make(policy)(Sorted.empty<number>())()
 * const read = Owner.withLease(cache.acquire('a', IOE.of(3), Sorted.insert))(({ value }) =>
 *   pipe(cache.close, IOE.map(() => `${value} is open: ${closed.length === 0}`)),
 * )
 * assert.deepStrictEqual([read(), closed], [E.right('3 is open: true'), [3]])
 * @since 0.2.0
 * @category leases
 */
export const withLease =
  <E, T extends { readonly release: IOEither<Failures<E>, void> }>(
    take: IOEither<Failures<E>, T>,
  ) =>
  <E2, B>(use: (lease: T) => IOEither<E2, B>): IOEither<Failures<E | E2>, B> =>
  () =>
    runSync(leased('Owner.withLease', take, use))

/**
 * Turns failures into one `AggregateError`. Its `errors` are the failures as a flat array: a `UseFailed` that
 * holds the failures of an inner call is replaced by them. Its message names the keys and causes of the first
 * twenty. For a `SuppressedError`, or an `AggregateError` with no message, the message names the errors inside,
 * earliest first.
 *
 * @complexity O(failures)
 * @example
 * const policy = Policy.ownKeys(() => IOE.left('busy'))
 * const result = Owner.scoped(policy)(Sorted.fromKeys(['a']))((owner) => owner.close)()
 * assert.deepStrictEqual(
 *   pipe(result, E.mapLeft((failures) => Owner.toError(failures).message)),
 *   E.left('1 disposal failed: disposing of the key of "a": busy'),
 * )
 * @since 0.2.0
 * @category failures
 */
export const toError = (failures: Failures<unknown>): AggregateError =>
  errors.toError('Owner.toError', failures)
