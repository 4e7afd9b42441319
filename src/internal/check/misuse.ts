import { List } from '../list/list'
import type { AnyList, ListKind } from '../list/types'

// `caller` is the public function's full name, such as 'Sorted.insert'.

export const aList = (kind: ListKind): string =>
  kind === 'Sorted' ? 'a Sorted list' : 'an Unsorted list'

/** Also true of a proxy or a copy of a list. Until those are unwrapped, only `kind` and iteration work. */
export const isList = (
  value: unknown,
): value is Pick<List<ListKind, unknown>, 'kind'> & AnyList<unknown> => value instanceof List

export const isKind = (kind: ListKind, value: unknown): boolean =>
  isList(value) && value.kind === kind

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value)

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
