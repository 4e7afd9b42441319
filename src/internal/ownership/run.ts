import { isLeft, left } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import { isSome } from 'fp-ts/Option'
import { isNonEmpty } from '../list/guard'
import type { Keeper, Outcome } from './keeper'
import type { Disposal, Failure, Failures, Policy } from './model'
import type { Resource } from './tally'

/**
 * Work that both owners share. It yields what an effect returned, and is sent back what that came
 * to: the same thing in `Owner`, and its awaited value in `TaskOwner`.
 */
export type Program<E, B> = Generator<unknown, Either<Failures<E>, B>, unknown>

export const runSync = <E, B>(program: Program<E, B>): Either<Failures<E>, B> => {
  let step = program.next()
  while (!step.done) step = program.next(step.value)
  return step.value
}

export const runAsync = async <E, B>(program: Program<E, B>): Promise<Either<Failures<E>, B>> => {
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
const checkEither = <E, B>(result: unknown, what: string): Either<E, B> => {
  const tag = (result as { _tag?: unknown } | null | undefined)?._tag
  if (tag === 'Left' || tag === 'Right') return result as Either<E, B>
  throw new TypeError(`${what} must be an IOEither for Owner, or a TaskEither for TaskOwner`)
}

const disposalOf = <A>(policy: Policy<A, Disposal>, { part, key, value }: Resource<A>): unknown => {
  if (part === 'key') return isSome(policy.key) && policy.key.value(key)()
  return isSome(policy.value) && policy.value.value(value, key)()
}

/** A `result` that is a `Left` must be among the failures. */
const verdict = <E, B>(
  failures: readonly Failure<E>[],
  result: Either<unknown, B>,
): Either<Failures<E>, B> => (isNonEmpty(failures) ? left(failures) : (result as Either<never, B>))

/** Runs the disposals that are due, one at a time and past any failure. */
export function* settle<A, B>(
  keeper: Keeper<A>,
  { result, due }: Outcome<A, B>,
): Program<unknown, B> {
  const failures: Failure<unknown>[] = isLeft(result) ? [...result.left] : []
  for (const resource of due) {
    if (!keeper.ledger.claim(resource)) continue
    const { part, key } = resource
    try {
      const disposed = checkEither(yield disposalOf(keeper.policy, resource), "A disposer's result")
      if (isLeft(disposed))
        failures.push({ _tag: 'DisposeFailed', part, key, error: disposed.left })
    } catch (cause) {
      failures.push({ _tag: 'Threw', cause, key })
    }
  }
  return verdict(failures, result)
}

/** Runs `use`, then `close` whatever happened, and reports the failures of both. */
export function* scope<E, B>(use: () => unknown, close: () => unknown): Program<E, B> {
  let used: Either<unknown, B> = left(undefined)
  let failures: readonly Failure<E>[] = []
  try {
    const result = checkEither<E, B>(yield use(), 'The result of use')
    if (isLeft(result)) failures = [{ _tag: 'UseFailed', error: result.left }]
    used = result
  } catch (cause) {
    failures = [{ _tag: 'Threw', cause }]
  }
  const closed = checkEither<Failures<E>, unknown>(yield close(), 'The result of close')
  return verdict(isLeft(closed) ? failures.concat(closed.left) : failures, used)
}

/** `using` has no result to put failures in, so it gets them thrown. */
export const throwFailures = (result: Either<Failures<unknown>, unknown>): void => {
  if (!isLeft(result)) return
  const count = result.left.length
  throw new AggregateError(result.left, `${count} disposal${count === 1 ? '' : 's'} failed`)
}
