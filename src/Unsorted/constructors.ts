import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as repeats from '../internal/anyList/repeats'
import { checkFunction } from '../internal/check/arguments'
import { readBy, readItems, readKeys, readOne, readRecord } from '../internal/check/collections'
import { UNORDERED } from '../internal/collation/collation'
import { unsortedList } from '../internal/list/convert'
import { listOf } from '../internal/list/list'
import type { Unsorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import { EMPTY } from '../internal/tree/node'

/**
 * A list with no items.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(pipe(Unsorted.empty(), Unsorted.insert('a', 1), Unsorted.toRecord), { a: 1 })
 * @since 0.1.0
 * @category constructors
 */
export const empty = <A = never>(): Unsorted<A> => listOf('Unsorted', UNORDERED, EMPTY)

/**
 * A list of these keys, whose values are `undefined`. Duplicates are kept.
 *
 * @complexity O(n)
 * @example
 * assert.deepStrictEqual(Unsorted.keys(Unsorted.fromKeys(['b', 'a', 'b'])), ['b', 'a', 'b'])
 * @since 0.1.0
 * @category constructors
 */
export const fromKeys = (keys: Iterable<string>): Unsorted =>
  unsortedList(readKeys(keys, 'Unsorted.fromKeys'))

/**
 * A list of `[key, value]` pairs, such as those of a `Map`. Duplicates are kept.
 * For one item a key, where the last value wins as in `new Map`, use `fromEntries`.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromItems(new Map([['a', 1]]))
 * assert.deepStrictEqual([...list], [['a', 1]])
 * @see {@link fromEntries}, which keeps one item for each key.
 * @since 0.1.0
 * @category constructors
 */
export const fromItems = <A>(items: Iterable<Item<A>>): Unsorted<A> =>
  unsortedList(readItems(items, 'Unsorted.fromItems'))

/**
 * A list of a record's own enumerable properties, in the order of `Object.keys`.
 *
 * @complexity O(n)
 * @example
 * assert.deepStrictEqual(Unsorted.keys(Unsorted.fromRecord({ b: 1, a: 2 })), ['b', 'a'])
 * @since 0.1.0
 * @category constructors
 */
export const fromRecord = <A>(record: Readonly<Record<string, A>>): Unsorted<A> =>
  unsortedList(readRecord(record, 'Unsorted.fromRecord'))

/**
 * A list of one item.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual([...Unsorted.singleton('a', 1)], [['a', 1]])
 * @since 0.2.0
 * @category constructors
 */
export const singleton = <A>(key: string, value: A): Unsorted<A> =>
  unsortedList(readOne(key, value, 'Unsorted.singleton'))

/**
 * Makes a list with one item for each key, like `new Map`. A repeated key gets its last value, and keeps the place
 * and the spelling of its first item.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromEntries([['port', 80], ['port', 443]])
 * assert.deepStrictEqual([...list], [['port', 443]])
 * @see {@link fromItems}, which keeps every item of a repeated key.
 * @since 0.2.0
 * @category constructors
 */
export const fromEntries = <A>(items: Iterable<Item<A>>): Unsorted<A> =>
  repeats.keepLasts(unsortedList(readItems(items, 'Unsorted.fromEntries')))

/**
 * Groups values under the key that `f` gives each, in the order they came. The keys stand in the
 * order of their first values.
 *
 * @complexity O(n)
 * @example
 * const words = pipe(['fig', 'pear', 'feijoa'], Unsorted.groupBy((word) => word[0]))
 * assert.deepStrictEqual(Unsorted.toRecord(words), { f: ['fig', 'feijoa'], p: ['pear'] })
 * @since 0.2.0
 * @category constructors
 */
export const groupBy =
  <A>(f: (value: A) => string) =>
  (values: Iterable<A>): Unsorted<ReadonlyNonEmptyArray<A>> =>
    repeats.group(
      unsortedList(readBy(values, checkFunction(f, 'Unsorted.groupBy'), 'Unsorted.groupBy')),
    )
