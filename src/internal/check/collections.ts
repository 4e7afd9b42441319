import { keysOnly } from '../list/convert'
import type { Item } from '../tree/item'
import type { Columns } from '../tree/load'
import { checkString, isIterable, isRecord } from './arguments'
import { misuse } from './misuse'

// Each of these checks a collection that a user gave, and reads it into the form that the internals take.

export const arrayOf = <T>(
  elements: Iterable<T>,
  caller: string,
  argument: string,
): readonly T[] => {
  if (!isIterable(elements)) throw misuse(caller, argument, `a collection of ${argument}`, elements)
  return Array.isArray(elements) ? (elements as T[]) : Array.from(elements)
}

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

export const readFunctions = <F>(source: Iterable<Item<F>>, caller: string): Columns<F> => {
  const columns = readItems(source, caller)
  const bad = columns.values.findIndex((f) => typeof f !== 'function')
  if (bad < 0) return columns
  throw misuse(caller, `the function of items[${bad}]`, 'a function', columns.values[bad])
}
