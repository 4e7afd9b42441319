import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Ord } from 'fp-ts/Ord'
import { collationOf } from '../collation/collation'
import type { Collation } from '../collation/collation'
import { recoverList } from './interop/recover'
import { List } from './list'
import type { AnyList, ListKind } from './types'

// `caller` is the public function's full name, such as 'Sorted.insert'.

const aList = (kind: ListKind): string => (kind === 'Sorted' ? 'a Sorted list' : 'an Unsorted list')

/** Also true of a proxy or a copy of a list. Until those are unwrapped, only `kind` and iteration work. */
export const isList = (
  value: unknown,
): value is Pick<List<ListKind, unknown>, 'kind'> & AnyList<unknown> => value instanceof List

export const isKind = (kind: ListKind, value: unknown): boolean =>
  isList(value) && value.kind === kind

const tagOf = (value: unknown): string => Object.prototype.toString.call(value)

const isPromise = (value: unknown): value is Promise<unknown> => tagOf(value) === '[object Promise]'

/** For a value that is refused with an error. If it is a promise, its rejection must not also end the process. */
export const ignoreRejection = (value: unknown): void => {
  if (isPromise(value)) value.catch(() => undefined)
}

const describe = (value: unknown): string => {
  if (isList(value)) return aList(value.kind)
  const [, kind] = /^\[object (Sorted|Unsorted)]$/.exec(tagOf(value)) ?? []
  if (kind)
    return 'a list from another copy of fp-ts-string-list, as after a module reload; convert it with fromItems'
  if (value === null || value === undefined) return String(value)
  if (value === '') return 'an empty string'
  if (Array.isArray(value)) return 'an array'
  if (isPromise(value)) return 'a promise'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

export const misuse = (
  caller: string,
  argument: string,
  expected: string,
  actual: unknown,
): TypeError => {
  ignoreRejection(actual)
  return new TypeError(`${caller}: ${argument} must be ${expected}, not ${describe(actual)}`)
}

const unwrapOther = <A>(
  kind: ListKind | undefined,
  list: AnyList<A>,
  caller: string,
  argument: string,
): List<ListKind, A> => {
  if (!(list instanceof List) || (kind ?? list.kind) !== list.kind)
    throw misuse(caller, argument, kind ? aList(kind) : 'a Sorted or an Unsorted list', list)
  const found = recoverList(list as List<ListKind, A>)
  if (found) return found
  throw new TypeError(
    `${caller}: ${argument} is a copy of a list that has lost its order, or whose items were changed; convert it with fromItems`,
  )
}

/**
 * Checks a user's argument, and gives the `List` behind the public type. The cast is safe because only
 * `List` has that type's brand.
 */
export const unwrap = <K extends ListKind, A>(
  kind: K,
  list: AnyList<A>,
  caller: string,
  argument = 'list',
): List<K, A> =>
  (List.hasPrivateFields(list) && list.kind === kind
    ? list
    : unwrapOther(kind, list, caller, argument)) as List<K, A>

export const unwrapAny = <A>(
  list: AnyList<A>,
  caller: string,
  argument = 'list',
): List<ListKind, A> =>
  List.hasPrivateFields(list)
    ? (list as List<ListKind, A>)
    : unwrapOther(undefined, list, caller, argument)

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

/** A public type of list: its name in errors, and how to check an argument of it. */
export interface ListType {
  readonly name: string
  readonly unwrap: <A>(list: AnyList<A>, caller: string) => List<ListKind, A>
}

export const listType = (kind: ListKind): ListType => ({
  name: kind,
  unwrap: (list, caller) => unwrap(kind, list, caller),
})
