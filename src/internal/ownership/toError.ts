import { isLeft } from 'fp-ts/Either'
import { misuse } from '../check/misuse'
import type { Result } from './steps'
import type { Failure, Failures } from './types'

/** Closing a large list can fail thousands of times. The message names this many; `errors` has all. */
const MOST_NAMED = 20

const FIELDS: Record<Failure<unknown>['_tag'], readonly string[]> = {
  DisposeFailed: ['part', 'key', 'error'],
  UseFailed: ['error'],
  Threw: ['cause'],
  AlreadyDisposed: ['key'],
  NotAdopted: ['key'],
  ArrivedAfterClose: ['key'],
  StillLeased: [],
  Closed: [],
}

const isFailure = (value: unknown): boolean =>
  Object.entries(FIELDS).some(
    ([tag, fields]) =>
      (value as Partial<Failure<unknown>> | null | undefined)?._tag === tag &&
      fields.every((field) => field in (value as object)),
  )

const areFailures = (value: unknown): value is readonly Failure<unknown>[] =>
  Array.isArray(value) && value.length > 0 && value.every(isFailure)

/** Replaces each `UseFailed` that holds failures by those failures. `outer` stops at cycles. */
const flattened = (
  failures: readonly Failure<unknown>[],
  outer: readonly unknown[] = [failures],
): Failure<unknown>[] =>
  failures.flatMap((failure) =>
    failure._tag === 'UseFailed' && areFailures(failure.error) && !outer.includes(failure.error)
      ? flattened(failure.error, [...outer, failure.error])
      : failure,
  )

const listed = <T>(all: readonly T[], show: (one: T) => string): string => {
  const shown = all.slice(0, MOST_NAMED).map(show)
  if (all.length > MOST_NAMED) shown.push(`and ${all.length - MOST_NAMED} more`)
  return shown.join('; ')
}

/**
 * The errors inside a `SuppressedError`, or an `AggregateError` with no message, earliest first.
 * Both are known by shape, since compilers of `using` make a `SuppressedError` from a plain `Error`.
 */
const wrappedBy = (error: unknown): readonly unknown[] | undefined => {
  try {
    const wrapper = error as Record<string, unknown>
    if (wrapper.name === 'SuppressedError') return [wrapper.suppressed, wrapper.error]
    return wrapper.message === '' && Array.isArray(wrapper.errors)
      ? (wrapper.errors as unknown[])
      : undefined
  } catch {
    return undefined
  }
}

/** The innermost errors. It does not recurse, since each failed disposal of a block adds a level. */
const causesOf = (wrapper: unknown, seen: Set<unknown>): unknown[] => {
  const causes: unknown[] = []
  for (const stack = [wrapper]; stack.length > 0;) {
    const error = stack.pop()
    const wrapped = wrappedBy(error)
    if (wrapped === undefined) causes.push(error)
    else if (!seen.has(error)) {
      seen.add(error)
      for (const inner of wrapped.toReversed()) stack.push(inner)
    }
  }
  return causes
}

/** An error can be anything, and even reading it may throw. `seen` stops at cycles. */
export const reasonOf = (error: unknown, seen = new Set<unknown>()): string => {
  try {
    if (seen.has(error)) return 'an error named earlier'
    if (areFailures(error)) return `(${messageOf(flattened(error), seen.add(error))})`
    if (typeof error !== 'object' || error === null) return String(error)
    const { name = 'Error', message } = error as Partial<Error>
    const hasMessage = typeof message === 'string' && message !== ''
    if (!wrappedBy(error)) return hasMessage ? message : JSON.stringify(error)
    const causes = listed(causesOf(error, seen), (cause) => reasonOf(cause, seen))
    return (hasMessage ? message : name) + (causes && ` (${causes})`)
  } catch {
    return 'an error that cannot be shown'
  }
}

const sentenceOf = (failure: Failure<unknown>, seen?: Set<unknown>): string => {
  switch (failure._tag) {
    case 'DisposeFailed':
      return `disposing of the ${failure.part} of ${JSON.stringify(failure.key)}: ${reasonOf(failure.error, seen)}`
    case 'UseFailed':
      return reasonOf(failure.error, seen)
    case 'Threw':
      return failure.key === undefined
        ? `thrown: ${reasonOf(failure.cause, seen)}`
        : `thrown in disposing of ${JSON.stringify(failure.key)}: ${reasonOf(failure.cause, seen)}`
    case 'AlreadyDisposed':
      return `the value of ${JSON.stringify(failure.key)} was already disposed of (to return to an old version, keep it alive with retain)`
    case 'NotAdopted':
      return `${JSON.stringify(failure.key)} has a resource that the owner does not hold (hand a new one over with adopt, use Policy.ownInside for a record that is copied, or keep an old version alive with retain)`
    case 'ArrivedAfterClose':
      return `${JSON.stringify(failure.key)} arrived after the owner was closed, so the owner disposes of it (wait for each adopt before the scope ends)`
    case 'StillLeased':
      return `the lease on ${failure.key === undefined ? 'a version' : JSON.stringify(failure.key)} was not released (take it with withLease)`
    case 'Closed':
      return 'the owner is closed'
  }
}

const isDisposal = (failure: Failure<unknown>): boolean =>
  failure._tag === 'DisposeFailed' || (failure._tag === 'Threw' && failure.key !== undefined)

const messageOf = (failures: readonly Failure<unknown>[], seen?: Set<unknown>): string => {
  const { length } = failures
  const plural = length === 1 ? '' : 's'
  const what = failures.every(isDisposal) ? `disposal${plural} failed` : `failure${plural}`
  return `${length} ${what}: ${listed(failures, (failure) => sentenceOf(failure, seen))}`
}

const errorOf = (failures: readonly Failure<unknown>[]): AggregateError => {
  const all = flattened(failures)
  return new AggregateError(all, messageOf(all))
}

export const toError = (caller: string, failures: Failures<unknown>): AggregateError => {
  if (areFailures(failures)) return errorOf(failures)
  throw misuse(caller, 'failures', "an owner's failures", failures)
}

/** The end of a `using` block cannot return failures, so they are thrown. */
export const throwFailures = (result: Result<unknown>): void => {
  if (isLeft(result)) throw errorOf(result.left)
}
