import { UNORDERED } from '../collation/collation'
import type { Collation } from '../collation/collation'
import { sortedTree } from '../collation/sort'
import { forEach } from '../tree/fold'
import type { Item } from '../tree/item'
import { fromColumns } from '../tree/load'
import type { Columns } from '../tree/load'
import type { Node } from '../tree/node'
import { checkString, isIterable, isRecord, misuse } from '../list/guard'
import { listOf } from '../list/list'
import type { List } from '../list/list'

export const sortedList = <A>(columns: Columns<A>, collation: Collation): List<'Sorted', A> =>
  listOf('Sorted', collation, sortedTree(columns, collation))

export const unsortedList = <A>(columns: Columns<A>): List<'Unsorted', A> =>
  listOf('Unsorted', UNORDERED, fromColumns(columns, UNORDERED.layout))

export const arrayOf = <T>(
  elements: Iterable<T>,
  caller: string,
  argument: string,
): readonly T[] => {
  if (!isIterable(elements)) throw misuse(caller, argument, `a collection of ${argument}`, elements)
  return Array.isArray(elements) ? (elements as T[]) : Array.from(elements)
}

export const keysOnly = (keys: readonly string[]): Columns<undefined> => ({
  keys,
  values: new Array<undefined>(keys.length).fill(undefined),
})

export const readKeys = (source: Iterable<string>, caller: string): Columns<undefined> => {
  const given = arrayOf(source, caller, 'keys')
  const keys = new Array<string>(given.length)
  for (let i = 0; i < keys.length; i++) {
    const key = given[i]
    keys[i] = typeof key === 'string' ? key : checkString(key, caller, `keys[${i}]`)
  }
  return keysOnly(keys)
}

export const readItems = <A>(source: Iterable<Item<A>>, caller: string): Columns<A> => {
  const items = arrayOf(source, caller, 'items')
  const keys = new Array<string>(items.length)
  const values = new Array<A>(items.length)
  for (let i = 0; i < keys.length; i++) {
    const item = items[i]
    if (!Array.isArray(item)) throw misuse(caller, `items[${i}]`, 'a [key, value] pair', item)
    const key = item[0]
    keys[i] = typeof key === 'string' ? key : checkString(key, caller, `the key of items[${i}]`)
    values[i] = item[1]
  }
  return { keys, values }
}

/** Checks one side of a change or a hunk. */
export const checkItems = (items: unknown, caller: string, argument: string): void => {
  if (!Array.isArray(items)) throw misuse(caller, argument, 'an array of items', items)
  for (const item of items as unknown[]) {
    if (!Array.isArray(item))
      throw misuse(caller, `an item of ${argument}`, 'a [key, value] pair', item)
    if (typeof item[0] !== 'string')
      checkString(item[0], caller, `the key of an item of ${argument}`)
  }
}

const isString = (key: unknown): boolean => typeof key === 'string'

/** A key that is not a string is in no list, so there is nothing to delete for it. */
export const readKeysToDelete = (source: Iterable<string>, caller: string): Columns<undefined> => {
  // A plain copy is made at its full length, where `filter` would grow one.
  const keys = Array.from(arrayOf(source, caller, 'keys'))
  return keysOnly(keys.every(isString) ? keys : keys.filter(isString))
}

export const readOne = <A>(key: string, value: A, caller: string): Columns<A> => ({
  keys: [checkString(key, caller)],
  values: [value],
})

/** A string is a collection of characters here, since it cannot be mistaken for one key. */
export const readBy = <A>(
  source: Iterable<A>,
  keyOf: (value: A) => string,
  caller: string,
): Columns<A> => {
  // A copy, so that each element is read once, and no getter runs while the list is being built.
  const values = Array.from<A>(
    typeof source === 'string' ? source : arrayOf(source, caller, 'values'),
  )
  return {
    keys: Array.from(values, (value) => checkString(keyOf(value), caller, 'the result of f')),
    values,
  }
}

export const readRecord = <A>(record: Readonly<Record<string, A>>, caller: string): Columns<A> => {
  if (!isRecord(record)) throw misuse(caller, 'record', 'a plain object', record)
  const keys = Object.keys(record)
  return { keys, values: keys.map((key) => record[key]) }
}

/** Defines each property, because assigning to `__proto__` would set the prototype. */
export const recordOf = <A>(tree: Node<A>): Record<string, A> => {
  const record: Record<string, A> = {}
  forEach(tree, (key, value) => {
    if (Object.hasOwn(record, key)) return
    Object.defineProperty(record, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  })
  return record
}

export const readFunctions = <F>(source: Iterable<Item<F>>, caller: string): Columns<F> => {
  const columns = readItems(source, caller)
  const bad = columns.values.findIndex((f) => typeof f !== 'function')
  if (bad < 0) return columns
  throw misuse(caller, `the function of items[${bad}]`, 'a function', columns.values[bad])
}
