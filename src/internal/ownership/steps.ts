import { isLeft, left, right, type Either } from 'fp-ts/Either'
import { checkFunction, isNonEmpty } from '../check/arguments'
import { ignoreRejection } from '../check/misuse'
import { isEither } from '../check/results'
import { markScoped } from './leases'
import type { Failure, Failures } from './types'

/**
 * Code that both owners run. It calls an effect and yields what the effect returned. `runSync` sends
 * that back as it is, and `runAsync` awaits it first.
 */
export type Steps<B> = Generator<unknown, B, unknown>

export type Result<B> = Either<readonly Failure<unknown>[], B>

export type Program<E, B> = Steps<Either<Failures<E>, B>>

export const runSync = <B>(program: Steps<B>): B => {
  let step = program.next()
  while (!step.done) step = program.next(step.value)
  return step.value
}

export const runAsync = async <B>(program: Steps<B>): Promise<B> => {
  let step = program.next()
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => program.next(value),
      (cause: unknown) => program.throw(cause),
    )
  }
  return step.value
}

/** From JavaScript, `Owner` may be given a `TaskEither`, or either owner a plain `IO`. */
export const checkEffectResult = <E, B>(result: unknown, what: string): Either<E, B> => {
  if (isEither(result)) return result as Either<E, B>
  ignoreRejection(result)
  throw new TypeError(`${what} must be an IOEither for Owner, or a TaskEither for TaskOwner`)
}

/** Adds failures after a result's own. The caller chooses the error type `E`. */
export const andFailures = <E, B>(
  result: Result<B>,
  more: readonly Failure<unknown>[],
): Either<Failures<E>, B> => {
  const failures = isLeft(result) ? result.left.concat(more) : more
  return (isNonEmpty(failures) ? left(failures) : result) as Either<Failures<E>, B>
}

export const failuresOf = (result: Result<unknown>): readonly Failure<unknown>[] =>
  isLeft(result) ? result.left : []

/** Runs a user's effect, and turns a `Left` or a throw into a failure. */
export function* runEffect<B>(effect: () => unknown, what: string): Steps<Result<B>> {
  try {
    const result = checkEffectResult<unknown, B>(yield effect(), what)
    return isLeft(result) ? left([{ _tag: 'UseFailed', error: result.left }]) : right(result.right)
  } catch (cause) {
    return left([{ _tag: 'Threw', cause }])
  }
}

/** Runs `take`, then `use`, then `end` even if `use` failed. It reports the failures of all three. */
export function* scope<T, E, B>(
  caller: string,
  take: () => Steps<Result<{ readonly value: T; readonly end: () => unknown }>>,
  use: (taken: T) => () => unknown,
): Program<E, B> {
  let used: Result<B> = left([])
  try {
    const taken = yield* take()
    if (isLeft(taken)) return andFailures(taken, [])
    used = yield* runEffect<B>(() => {
      const effect = checkFunction(use, caller, 'use')(taken.right.value)
      return checkFunction(effect, caller, 'the result of use')()
    }, 'The result of use')
    const ended = checkEffectResult<Failures<E>, unknown>(
      yield taken.right.end(),
      'The result of release',
    )
    return andFailures(used, failuresOf(ended))
  } catch (cause) {
    return andFailures(used, [{ _tag: 'Threw', cause }])
  }
}

interface Releasable {
  readonly release: () => unknown
}

export const leased = <T extends Releasable, E, B>(
  caller: string,
  take: () => unknown,
  use: (lease: T) => () => unknown,
): Program<E, B> =>
  scope(
    caller,
    function* () {
      const taken = yield checkFunction(take, caller, 'take')()
      const lease = checkEffectResult<Failures<E>, T>(taken, 'The result of take')
      if (isLeft(lease)) return lease
      markScoped(lease.right.release)
      return right({ value: lease.right, end: () => lease.right.release() })
    },
    use,
  )
