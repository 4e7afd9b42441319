import type { Ord } from 'fp-ts/Ord'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as repeats from '../internal/anyList/repeats'
import { checkFunction, checkOrder } from '../internal/check/arguments'
import { readBy, readItems, readKeys, readOne, readRecord } from '../internal/check/collections'
import { codeUnits } from '../internal/collation/collation'
import { sortedList } from '../internal/list/convert'
import { listOf } from '../internal/list/list'
import type { Sorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import { EMPTY } from '../internal/tree/node'

/**
 * A list with no items, in the given order.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(pipe(Sorted.empty(), Sorted.insert('a', 1), Sorted.toRecord), { a: 1 })
 * @since 0.1.0
 * @category constructors
 */
export const empty = <A = never>(order: Ord<string> = codeUnits): Sorted<A> =>
  listOf('Sorted', checkOrder(order, 'Sorted.empty'), EMPTY)

/**
 * Sorts keys into a list whose values are `undefined`. Duplicates are kept, in the order given.
 *
 * @complexity O(n log n); O(n) on sorted input
 * @example
 * assert.deepStrictEqual(Sorted.keys(Sorted.fromKeys(['v10', 'v9'], Order.natural)), ['v9', 'v10'])
 * @since 0.1.0
 * @category constructors
 */
export const fromKeys = (keys: Iterable<string>, order: Ord<string> = codeUnits): Sorted =>
  sortedList(readKeys(keys, 'Sorted.fromKeys'), checkOrder(order, 'Sorted.fromKeys'))

/**
 * Sorts `[key, value]` pairs, such as those of a `Map`, into a list. Duplicates are kept, in the
 * order given.
 * For one item a key, where the last value wins as in `new Map`, use `fromEntries`.
 *
 * @complexity O(n log n); O(n) on sorted input
 * @example
 * const list = Sorted.fromItems(new Map([['a', 1]]))
 * assert.deepStrictEqual([...list], [['a', 1]])
 * @see {@link fromEntries}, which keeps one item for each key.
 * @since 0.1.0
 * @category constructors
 */
export const fromItems = <A>(items: Iterable<Item<A>>, order: Ord<string> = codeUnits): Sorted<A> =>
  sortedList(readItems(items, 'Sorted.fromItems'), checkOrder(order, 'Sorted.fromItems'))

/**
 * Sorts a record's own enumerable properties into a list.
 *
 * @complexity O(n log n); O(n) on sorted input
 * @example
 * assert.deepStrictEqual(Sorted.keys(Sorted.fromRecord({ b: 1, a: 2 })), ['a', 'b'])
 * @since 0.1.0
 * @category constructors
 */
export const fromRecord = <A>(
  record: Readonly<Record<string, A>>,
  order: Ord<string> = codeUnits,
): Sorted<A> =>
  sortedList(readRecord(record, 'Sorted.fromRecord'), checkOrder(order, 'Sorted.fromRecord'))

/**
 * A list of one item.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual([...Sorted.singleton('a', 1)], [['a', 1]])
 * @since 0.2.0
 * @category constructors
 */
export const singleton = <A>(key: string, value: A, order: Ord<string> = codeUnits): Sorted<A> =>
  sortedList(readOne(key, value, 'Sorted.singleton'), checkOrder(order, 'Sorted.singleton'))

/**
 * Makes a list with one item for each key, like `new Map`. A repeated key gets its last value, and keeps the place
 * and the spelling of its first item.
 *
 * @complexity O(n log n)
 * @example
 * const list = Sorted.fromEntries([['port', 80], ['port', 443]])
 * assert.deepStrictEqual([...list], [['port', 443]])
 * @see {@link fromItems}, which keeps every item of a repeated key.
 * @since 0.2.0
 * @category constructors
 */
export const fromEntries = <A>(
  items: Iterable<Item<A>>,
  order: Ord<string> = codeUnits,
): Sorted<A> =>
  repeats.keepLasts(
    sortedList(readItems(items, 'Sorted.fromEntries'), checkOrder(order, 'Sorted.fromEntries')),
  )

/**
 * Groups values under the key that `f` gives each, in the order they came.
 *
 * @complexity O(n log n)
 * @example
 * const words = pipe(['fig', 'pear', 'feijoa'], Sorted.groupBy((word) => word[0]))
 * assert.deepStrictEqual(Sorted.toRecord(words), { f: ['fig', 'feijoa'], p: ['pear'] })
 * @since 0.2.0
 * @category constructors
 */
export const groupBy =
  <A>(f: (value: A) => string, order: Ord<string> = codeUnits) =>
  (values: Iterable<A>): Sorted<ReadonlyNonEmptyArray<A>> =>
    repeats.group(
      sortedList(
        readBy(values, checkFunction(f, 'Sorted.groupBy'), 'Sorted.groupBy'),
        checkOrder(order, 'Sorted.groupBy'),
      ),
    )
