/**
 * `Owner` for asynchronous disposers. Calls may overlap: each changes the list as soon as it is
 * run, and then awaits its own disposals, one at a time.
 *
 * @module
 */
import type { IO } from 'fp-ts/IO'
import type { Task } from 'fp-ts/Task'
import type { TaskEither, URI } from 'fp-ts/TaskEither'
import type { AnyList, ValueOf } from './internal/list/types'
import * as methods from './internal/ownership/ownerMethods'
import { asyncRunner } from './internal/ownership/runners'
import { leased, runAsync } from './internal/ownership/steps'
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
 * The owner of a list `L`, whose disposers fail with `E`. `await using` closes it, waits for all its
 * running calls, and throws an `AggregateError` of the disposals that failed in any of them, and of the
 * leases that were not released.
 *
 * @since 0.1.0
 * @category model
 */
export interface TaskOwner<E, L>
  extends Owning<URI, E, L, Lease<E, L>, ItemLease<E, ValueOf<L>>>, AsyncDisposable {
  /** Ends when no call on this owner is running any more. A disposer or an `open` must not await it. */
  readonly settled: Task<void>
}

/**
 * A version kept alive. `await using` releases it.
 *
 * @since 0.1.0
 * @category model
 */
export interface Lease<E, L> extends Leasing<URI, E, L>, AsyncDisposable {}

/**
 * One item kept alive, and nothing else of its version. `await using` releases it.
 *
 * @since 0.2.0
 * @category model
 */
export interface ItemLease<E, A> extends ItemLeasing<URI, E, A>, AsyncDisposable {}

/**
 * Makes an owner that takes over the list's items. Give an empty list its value type, as in
 * `Sorted.empty<FileHandle>()`. The effect throws a `TypeError` if the policy has owned this list's values
 * before, as on a second run. It also throws what the `select` of `ownInside` throws.
 *
 * @complexity O(n); after that, each call costs O(changes × log n)
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => TE.fromIO(() => closed.push(fd)))
 * const owner = TaskOwner.make(policy)(Sorted.fromRecord({ a: 3 }))()
 * await owner.adopt('a', 4, Sorted.insert)()
 * assert.deepStrictEqual(closed, [4])
 * @since 0.1.0
 * @category constructors
 */
export const make =
  <A, Effect extends TaskEither<unknown, unknown>>(policy: Policy<A, Effect>) =>
  <L extends AnyList<A>>(list: L): IO<TaskOwner<ErrorOf<Effect>, L>> => {
    const maker = methods.makerOf('TaskOwner.make', asyncRunner, policy, list)
    return () => maker().owner as TaskOwner<ErrorOf<Effect>, L>
  }

/**
 * Runs `use` with an owner, and closes it whether `use` succeeds, fails, throws or rejects. It also
 * waits for the calls that `use` left running. A failure of `use` is reported first, then the
 * disposals that failed in closing or in those calls, then each lease that was not released.
 *
 * @complexity O(n), besides `use`
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => TE.fromIO(() => closed.push(fd)))
 * const count = TaskOwner.scoped(policy)(Sorted.fromRecord({ a: 3, b: 4 }))((owner) =>
 *   pipe(TE.fromIO(owner.read), TE.map(Sorted.size)),
 * )
 * assert.deepStrictEqual([await count(), closed], [E.right(2), [4, 3]])
 * @since 0.1.0
 * @category constructors
 */
export const scoped =
  <A, Effect extends TaskEither<unknown, unknown>>(policy: Policy<A, Effect>) =>
  <L extends AnyList<A>>(list: L) =>
  <E2, B>(
    use: (owner: TaskOwner<ErrorOf<Effect>, L>) => TaskEither<E2, B>,
  ): TaskEither<Failures<ErrorOf<Effect> | E2>, B> => {
    const maker = methods.makerOf('TaskOwner.scoped', asyncRunner, policy, list)
    return () => runAsync(methods.scoped('TaskOwner.scoped', maker, use))
  }

/**
 * Takes a lease, such as that of `acquire` or `retain`, runs `use` with it, and releases it whatever
 * happens. A failure of `use` is reported first, then those of the release.
 *
 * @complexity O(1), besides taking, using and releasing
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => TE.fromIO(() => closed.push(fd)))
 * const cache = TaskOwner.make(policy)(Sorted.empty<number>())()
 * const read = TaskOwner.withLease(cache.acquire('a', TE.of(3), Sorted.insert))(({ value }) =>
 *   pipe(cache.close, TE.map(() => `${value} is open: ${closed.length === 0}`)),
 * )
 * assert.deepStrictEqual([await read(), closed], [E.right('3 is open: true'), [3]])
 * @since 0.2.0
 * @category leases
 */
export const withLease =
  <E, T extends { readonly release: TaskEither<Failures<E>, void> }>(
    take: TaskEither<Failures<E>, T>,
  ) =>
  <E2, B>(use: (lease: T) => TaskEither<E2, B>): TaskEither<Failures<E | E2>, B> =>
  () =>
    runAsync(leased('TaskOwner.withLease', take, use))

/**
 * Turns failures into one `AggregateError`. Its `errors` are the failures as a flat array: a `UseFailed` that
 * holds the failures of an inner call is replaced by them. Its message names the keys and causes of the first
 * twenty. For a `SuppressedError`, or an `AggregateError` with no message, the message names the errors inside,
 * earliest first.
 *
 * @complexity O(failures)
 * @example
 * const policy = Policy.ownKeys(() => TE.left('busy'))
 * const result = await TaskOwner.scoped(policy)(Sorted.fromKeys(['a']))((owner) => owner.close)()
 * assert.deepStrictEqual(
 *   pipe(result, E.mapLeft((failures) => TaskOwner.toError(failures).message)),
 *   E.left('1 disposal failed: disposing of the key of "a": busy'),
 * )
 * @since 0.2.0
 * @category failures
 */
export const toError = (failures: Failures<unknown>): AggregateError =>
  errors.toError('TaskOwner.toError', failures)
