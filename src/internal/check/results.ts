import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { misuse } from './misuse'

// From JavaScript, a callback may return a plain value. fp-ts would read that as a `Some` or a `Right` of `undefined`.

const variantOf = (value: unknown): unknown =>
  (value as { _tag?: unknown } | null | undefined)?._tag

export const isOption = (value: unknown): boolean =>
  variantOf(value) === 'Some' || variantOf(value) === 'None'

export const isEither = (value: unknown): boolean =>
  variantOf(value) === 'Right' || variantOf(value) === 'Left'

export const checkOption = <A>(
  value: Option<A>,
  caller: string,
  argument = 'the result of f',
): Option<A> => {
  if (isOption(value)) return value
  throw misuse(caller, argument, 'an Option', value)
}

export const checkEither = <E, A>(
  value: Either<E, A>,
  caller: string,
  argument = 'the result of f',
): Either<E, A> => {
  if (isEither(value)) return value
  throw misuse(caller, argument, 'an Either', value)
}
