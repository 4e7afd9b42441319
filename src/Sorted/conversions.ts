import type { Ord } from 'fp-ts/Ord'
import * as folding from '../internal/anyList/folding'
import * as mapping from '../internal/anyList/mapping'
import * as rebuild from '../internal/anyList/rebuild'
import { checkFunction } from '../internal/check/arguments'
import { unwrap } from '../internal/check/lists'
import { UNORDERED } from '../internal/collation/collation'
import { recordOf } from '../internal/list/convert'
import { listOf } from '../internal/list/list'
import type { Sorted, Unsorted } from '../internal/list/types'
import { collect as collectTree, keysOf, valuesOf } from '../internal/tree/fold'
import { toItem, type Item } from '../internal/tree/item'
import type { SortBy } from '../signatures'

/**
 * The keys, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.keys), ['a', 'b'])
 * @since 0.1.0
 * @category conversions
 */
export const keys = (list: Sorted<unknown>): ReadonlyArray<string> =>
  keysOf(unwrap('Sorted', list, 'Sorted.keys').tree)

/**
 * The values, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.values), [1, 2])
 * @since 0.1.0
 * @category conversions
 */
export const values = <A>(list: Sorted<A>): ReadonlyArray<A> =>
  valuesOf(unwrap('Sorted', list, 'Sorted.values').tree)

/**
 * The items, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.toReadonlyArray), [['a', 1], ['b', 2]])
 * @since 0.1.0
 * @category conversions
 */
export const toReadonlyArray = <A>(list: Sorted<A>): ReadonlyArray<Item<A>> =>
  collectTree(unwrap('Sorted', list, 'Sorted.toReadonlyArray').tree, toItem)

/**
 * Converts the list to a plain object. A repeated key gets its first value, and each spelling of a key is its own
 * property. `__proto__` is a key like any other.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Sorted.toRecord), { a: 1, b: 3 })
 * @since 0.1.0
 * @category conversions
 */
export const toRecord = <A>(list: Sorted<A>): Readonly<Record<string, A>> =>
  recordOf(unwrap('Sorted', list, 'Sorted.toRecord').tree)

/**
 * An iterable of the items from the last to the first. It builds no list, and can be iterated more than once.
 *
 * @complexity O(log n) to start, then amortised O(1) an item
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual([...Sorted.reversed(list)], [['b', 2], ['a', 1]])
 * @since 0.1.0
 * @category conversions
 */
export const reversed = <A>(list: Sorted<A>): Iterable<Item<A>> =>
  folding.reversed(unwrap('Sorted', list, 'Sorted.reversed'))

/**
 * An unsorted list of the same items, which are not copied.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.toUnsorted, Unsorted.prepend('z'), Unsorted.head), O.some(['z', undefined]))
 * @since 0.1.0
 * @category conversions
 */
export const toUnsorted = <A>(list: Sorted<A>): Unsorted<A> =>
  listOf('Unsorted', UNORDERED, unwrap('Sorted', list, 'Sorted.toUnsorted').tree)

/**
 * Copies the keys. A key that was cut from a text may keep the whole text in memory, and its copy does not.
 *
 * @complexity O(total length of the keys)
 * @example
 * const few = pipe(Text.lines('a\nb\nc'), Unsorted.sort(), Sorted.takeLeft(1), Sorted.detach)
 * assert.deepStrictEqual(Sorted.keys(few), ['a'])
 * @since 0.1.0
 * @category conversions
 */
export const detach = <A>(list: Sorted<A>): Sorted<A> =>
  mapping.detach(unwrap('Sorted', list, 'Sorted.detach'))

/**
 * An array of what `f(key, value)` gives for each item, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.collect((key, n) => `${key}=${n}`)), ['a=1', 'b=2'])
 * @since 0.2.0
 * @category conversions
 */
export const collect =
  <A, B>(f: (key: string, value: A) => B) =>
  (list: Sorted<A>): ReadonlyArray<B> =>
    collectTree(unwrap('Sorted', list, 'Sorted.collect').tree, checkFunction(f, 'Sorted.collect'))

/**
 * Sorts the items by an `Ord` of items. The result is an `Unsorted` list. The sort is stable.
 *
 * @complexity O(n log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const largestFirst = pipe(list, Sorted.sortBy(pipe(Ord.reverse(N.Ord), Ord.contramap(([, n]) => n))))
 * assert.deepStrictEqual(Unsorted.keys(largestFirst), ['b', 'a'])
 * @since 0.2.0
 * @category conversions
 */
export const sortBy: SortBy<'Sorted'> =
  <A>(order: Ord<Item<A>>) =>
  <B extends A>(list: Sorted<B>): Unsorted<B> =>
    rebuild.sortBy<B>(unwrap('Sorted', list, 'Sorted.sortBy'), order, 'Sorted.sortBy')
