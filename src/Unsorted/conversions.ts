import type { Ord } from 'fp-ts/Ord'
import * as folding from '../internal/anyList/folding'
import * as mapping from '../internal/anyList/mapping'
import * as rebuild from '../internal/anyList/rebuild'
import { checkFunction, checkOrder } from '../internal/check/arguments'
import { unwrap } from '../internal/check/lists'
import { codeUnits } from '../internal/collation/collation'
import { recordOf, sortedList } from '../internal/list/convert'
import type { Sorted, Unsorted } from '../internal/list/types'
import { collect as collectTree, columnsOf, keysOf, valuesOf } from '../internal/tree/fold'
import { toItem, type Item } from '../internal/tree/item'
import { indexNow } from '../internal/unsortedList/indexing'
import * as placing from '../internal/unsortedList/positions'
import type { SortBy } from '../signatures'

/**
 * The keys, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.keys), ['a', 'b'])
 * @since 0.1.0
 * @category conversions
 */
export const keys = (list: Unsorted<unknown>): ReadonlyArray<string> =>
  keysOf(unwrap('Unsorted', list, 'Unsorted.keys').tree)

/**
 * The values, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.values), [1, 2])
 * @since 0.1.0
 * @category conversions
 */
export const values = <A>(list: Unsorted<A>): ReadonlyArray<A> =>
  valuesOf(unwrap('Unsorted', list, 'Unsorted.values').tree)

/**
 * The items, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.toReadonlyArray), [['a', 1], ['b', 2]])
 * @since 0.1.0
 * @category conversions
 */
export const toReadonlyArray = <A>(list: Unsorted<A>): ReadonlyArray<Item<A>> =>
  collectTree(unwrap('Unsorted', list, 'Unsorted.toReadonlyArray').tree, toItem)

/**
 * Converts the list to a plain object. A repeated key gets its first value, and each spelling of a key is its own
 * property. `__proto__` is a key like any other.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Unsorted.toRecord), { a: 1, b: 3 })
 * @since 0.1.0
 * @category conversions
 */
export const toRecord = <A>(list: Unsorted<A>): Readonly<Record<string, A>> =>
  recordOf(unwrap('Unsorted', list, 'Unsorted.toRecord').tree)

/**
 * An iterable of the items from the last to the first. It builds no list, and can be iterated more than once.
 *
 * @complexity O(log n) to start, then amortised O(1) an item
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual([...Unsorted.reversed(list)], [['b', 2], ['a', 1]])
 * @see {@link reverse}, which gives a list.
 * @since 0.1.0
 * @category conversions
 */
export const reversed = <A>(list: Unsorted<A>): Iterable<Item<A>> =>
  folding.reversed(unwrap('Unsorted', list, 'Unsorted.reversed'))

/**
 * A list of the same items, last first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.reverse, Unsorted.keys), ['c', 'b', 'a'])
 * @see {@link reversed}, which gives an iterable and builds no list.
 * @since 0.1.0
 * @category conversions
 */
export const reverse = <A>(list: Unsorted<A>): Unsorted<A> =>
  placing.reverse(unwrap('Unsorted', list, 'Unsorted.reverse'))

/**
 * Builds the list's index now, so that no later search pauses to build it. Without this call, a list scans for
 * keys until the scans have cost as much as the index does.
 *
 * Single edits, slices, small batches and `map` keep the index. `filter` and the other functions that pass
 * over the whole list drop it. A list of more than 2^25 items is never indexed.
 *
 * @complexity O(n); O(1) if the list has an index
 * @example
 * const seen = Unsorted.indexed(Unsorted.fromKeys(['b', 'a']))
 * assert.deepStrictEqual(pipe(seen, Unsorted.indexOf('a')), O.some(1))
 * @since 0.3.0
 * @category conversions
 */
export const indexed = <A>(list: Unsorted<A>): Unsorted<A> =>
  indexNow(unwrap('Unsorted', list, 'Unsorted.indexed'))

/**
 * Sorts the items by key. The result is a `Sorted` list. The sort is stable and keeps duplicates.
 *
 * @complexity O(n log n); O(n) on sorted input
 * @example
 * const list = Unsorted.fromKeys(['b', 'a', 'b'])
 * assert.deepStrictEqual(pipe(list, Unsorted.sort(), Sorted.keys), ['a', 'b', 'b'])
 * @since 0.1.0
 * @category conversions
 */
export const sort =
  (order: Ord<string> = codeUnits) =>
  <A>(list: Unsorted<A>): Sorted<A> =>
    sortedList(
      columnsOf(unwrap('Unsorted', list, 'Unsorted.sort').tree),
      checkOrder(order, 'Unsorted.sort'),
    )

/**
 * Copies the keys. A key that was cut from a text may keep the whole text in memory, and its copy does not.
 *
 * @complexity O(total length of the keys)
 * @example
 * const few = pipe(Text.lines('a\nb\nc'), Unsorted.takeLeft(1), Unsorted.detach)
 * assert.deepStrictEqual(Unsorted.keys(few), ['a'])
 * @since 0.1.0
 * @category conversions
 */
export const detach = <A>(list: Unsorted<A>): Unsorted<A> =>
  mapping.detach(unwrap('Unsorted', list, 'Unsorted.detach'))

/**
 * An array of what `f(key, value)` gives for each item, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.collect((key, n) => `${key}=${n}`)), ['a=1', 'b=2'])
 * @since 0.2.0
 * @category conversions
 */
export const collect =
  <A, B>(f: (key: string, value: A) => B) =>
  (list: Unsorted<A>): ReadonlyArray<B> =>
    collectTree(
      unwrap('Unsorted', list, 'Unsorted.collect').tree,
      checkFunction(f, 'Unsorted.collect'),
    )

/**
 * Sorts the items by an `Ord` of items. The result is an `Unsorted` list. The sort is stable.
 *
 * @complexity O(n log n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const largestFirst = pipe(list, Unsorted.sortBy(pipe(Ord.reverse(N.Ord), Ord.contramap(([, n]) => n))))
 * assert.deepStrictEqual(Unsorted.keys(largestFirst), ['b', 'a'])
 * @since 0.2.0
 * @category conversions
 */
export const sortBy: SortBy<'Unsorted'> =
  <A>(order: Ord<Item<A>>) =>
  <B extends A>(list: Unsorted<B>): Unsorted<B> =>
    rebuild.sortBy<B>(unwrap('Unsorted', list, 'Unsorted.sortBy'), order, 'Unsorted.sortBy')
