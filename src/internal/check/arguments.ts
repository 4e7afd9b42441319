import type { Ord } from 'fp-ts/Ord'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { collationOf, type Collation } from '../collation/collation'
import { misuse, tagOf } from './misuse'

export const checkString = (value: unknown, caller: string, argument = 'key'): string => {
  if (typeof value === 'string') return value
  throw misuse(caller, argument, 'a string', value)
}

/** In Immutable.js, `deleteAll` takes many keys. Here an array would silently match nothing. */
export const checkOneKey = (key: string, caller: string): string => {
  if (!isIterable(key)) return key
  throw misuse(caller, 'key', 'one key (for several, use deleteMany)', key)
}

export const checkFunction = <F>(f: F, caller: string, argument = 'f'): F => {
  if (typeof f === 'function') return f
  throw misuse(caller, argument, 'a function', f)
}

/** Checks an instance of a type class, such as an `Eq`, by one of its methods. */
export const checkMethod = <T>(
  instance: T,
  method: keyof T,
  caller: string,
  argument: string,
  expected: string,
): T => {
  if (typeof (instance as T | undefined)?.[method] === 'function') return instance
  throw misuse(caller, argument, expected, instance)
}

export const checkOrd = <T>(order: Ord<T>, caller: string, expected: string): Ord<T> =>
  checkMethod(order, 'compare', caller, 'order', expected)

export const checkOrder = (order: Ord<string>, caller: string): Collation =>
  collationOf(checkOrd(order, caller, 'an Ord<string>'))

export const checkSeparator = (separator: unknown, caller: string): string => {
  if (typeof separator === 'string' && separator !== '') return separator
  throw misuse(caller, 'separator', 'a non-empty string', separator)
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

/** A `Map` has no entries as a record, so reading one would silently give nothing. */
export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  (tagOf(value) === '[object Object]' || tagOf(value) === '[object Module]') && !isIterable(value)

export const isNonEmpty = <T>(array: readonly T[]): array is ReadonlyNonEmptyArray<T> =>
  array.length > 0

export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null)
