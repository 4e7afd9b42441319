/**
 * `Owner` for asynchronous disposers. Calls may overlap: each changes the list as soon as it is
 * run, and then awaits its own disposals, one at a time.
 *
 * @module
 */
import type { Either } from 'fp-ts/Either'
import type { IO } from 'fp-ts/IO'
import type { TaskEither, URI } from 'fp-ts/TaskEither'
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
import { runAsync, scope, throwFailures } from './internal/ownership/run'

export type { ErrorOf, Failure, Failures }

/**
 * The owner of a list `L`, whose disposers fail with `E`. `await using` closes it, and throws an
 * `AggregateError` of the failures if a disposal fails.
 *
 * @category model
 */
export interface TaskOwner<E, L> extends Owning<URI, E, L, Lease<E, L>>, AsyncDisposable {}

/**
 * A version kept alive. `await using` releases it.
 *
 * @category model
 */
export interface Lease<E, L> extends Leasing<URI, E, L>, AsyncDisposable {}

/** `running` has the calls whose disposals are under way. */
const runner = (
  running: Set<Promise<unknown>>,
): Runner<Promise<Either<Failures<unknown>, unknown>>> => ({
  run: (program) => {
    const call = runAsync(program).finally(() => running.delete(call))
    running.add(call)
    return call
  },
  disposable: (end) => ({ [Symbol.asyncDispose]: () => end().then(throwFailures) }),
})

/**
 * Makes an owner that takes over the list's items, anew each time the effect runs. Give an empty
 * list its value type, as in `Sorted.empty<FileHandle>()`.
 *
 * @complexity O(n); after that, each call costs O(changes × log n)
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => TE.fromIO(() => closed.push(fd)))
 * const owner = TaskOwner.make(policy)(Sorted.fromRecord({ a: 3 }))()
 * await owner.adopt('a', 4, Sorted.insert)()
 * assert.deepStrictEqual(closed, [4])
 * @category constructors
 */
export const make =
  <A, Effect extends TaskEither<unknown, unknown>>(policy: Policy<A, Effect>) =>
  <L extends AnyList<A>>(list: L): IO<TaskOwner<ErrorOf<Effect>, L>> => {
    const keeper = keeperOf('TaskOwner', 'make', policy, list)
    return () => ownerOf(keeper(), runner(new Set()))
  }

/**
 * Runs `use` with an owner, and closes it whether `use` succeeds, fails, throws or rejects. It also
 * waits for the disposals of calls that `use` left running. A failure of `use` is reported first,
 * then those of closing.
 *
 * @complexity O(n), besides `use`
 * @example
 * const closed: number[] = []
 * const policy = Policy.ownValues((fd: number) => TE.fromIO(() => closed.push(fd)))
 * const count = TaskOwner.scoped(policy)(Sorted.fromRecord({ a: 3, b: 4 }))((owner) =>
 *   pipe(TE.fromIO(owner.read), TE.map(Sorted.size)),
 * )
 * assert.deepStrictEqual([await count(), closed], [E.right(2), [4, 3]])
 * @category constructors
 */
export const scoped =
  <A, Effect extends TaskEither<unknown, unknown>>(policy: Policy<A, Effect>) =>
  <L extends AnyList<A>>(list: L) =>
  <E2, B>(
    use: (owner: TaskOwner<ErrorOf<Effect>, L>) => TaskEither<E2, B>,
  ): TaskEither<Failures<ErrorOf<Effect> | E2>, B> => {
    const keeper = keeperOf('TaskOwner', 'scoped', policy, list)
    return async () => {
      const running = new Set<Promise<unknown>>()
      const owner: TaskOwner<ErrorOf<Effect>, L> = ownerOf(keeper(), runner(running))
      const result = await runAsync(scope<ErrorOf<Effect> | E2, B>(() => use(owner)(), owner.close))
      while (running.size > 0) await Promise.all(running)
      return result
    }
  }
