import type { Option } from 'fp-ts/Option'
import * as ends from '../internal/anyList/ends'
import * as positions from '../internal/anyList/positions'
import { unwrap } from '../internal/check/lists'
import { isKind } from '../internal/check/misuse'
import type { Unsorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import * as search from '../internal/unsortedList/search'

/**
 * Whether a value is an unsorted list.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual([Unsorted.is(Unsorted.empty()), Unsorted.is([])], [true, false])
 * @since 0.1.0
 * @category queries
 */
export const is = (value: unknown): value is Unsorted<unknown> => isKind('Unsorted', value)

/**
 * The number of items.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(Unsorted.size(Unsorted.fromKeys(['a', 'a'])), 2)
 * @since 0.1.0
 * @category queries
 */
export const size = (list: Unsorted<unknown>): number =>
  unwrap('Unsorted', list, 'Unsorted.size').size

/**
 * Whether the list has no items.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(Unsorted.isEmpty(Unsorted.fromKeys([''])), false)
 * @since 0.1.0
 * @category queries
 */
export const isEmpty = (list: Unsorted<unknown>): boolean =>
  unwrap('Unsorted', list, 'Unsorted.isEmpty').size === 0

/**
 * Whether an item has this key.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.has('b')), true)
 * @since 0.1.0
 * @category queries
 */
export const has =
  (key: string) =>
  (list: Unsorted<unknown>): boolean =>
    search.has(unwrap('Unsorted', list, 'Unsorted.has'), key)

/**
 * The value of the first item with this key.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.lookup('b')), O.some(2))
 * @since 0.1.0
 * @category queries
 */
export const lookup =
  (key: string) =>
  <A>(list: Unsorted<A>): Option<A> =>
    search.lookup(unwrap('Unsorted', list, 'Unsorted.lookup'), key)

/**
 * The first item with this key.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.lookupWithKey('b')), O.some(['b', 2]))
 * @since 0.1.0
 * @category queries
 */
export const lookupWithKey =
  (key: string) =>
  <A>(list: Unsorted<A>): Option<Item<A>> =>
    search.lookupWithKey(unwrap('Unsorted', list, 'Unsorted.lookupWithKey'), key)

/**
 * The values of all items with this key, in list order.
 *
 * @complexity O(log n) a match on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Unsorted.lookupAll('a')), [1, 2])
 * @since 0.1.0
 * @category queries
 */
export const lookupAll =
  (key: string) =>
  <A>(list: Unsorted<A>): ReadonlyArray<A> =>
    search.lookupAll(unwrap('Unsorted', list, 'Unsorted.lookupAll'), key)

/**
 * The position of the first item with this key.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Unsorted.indexOf('b')), O.some(2))
 * @since 0.1.0
 * @category queries
 */
export const indexOf =
  (key: string) =>
  (list: Unsorted<unknown>): Option<number> =>
    search.indexOf(unwrap('Unsorted', list, 'Unsorted.indexOf'), key)

/**
 * The first item.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.head), O.some(['a', 1]))
 * @since 0.1.0
 * @category queries
 */
export const head = <A>(list: Unsorted<A>): Option<Item<A>> =>
  positions.nth(unwrap('Unsorted', list, 'Unsorted.head'), 0)

/**
 * The last item.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.last), O.some(['b', 2]))
 * @since 0.1.0
 * @category queries
 */
export const last = <A>(list: Unsorted<A>): Option<Item<A>> =>
  ends.last(unwrap('Unsorted', list, 'Unsorted.last'))

/**
 * The item at a position, counted from 0. A negative or fractional position gives `none`.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.nth(1)), O.some(['b', 2]))
 * @since 0.1.0
 * @category queries
 */
export const nth =
  (position: number) =>
  <A>(list: Unsorted<A>): Option<Item<A>> =>
    positions.nth(unwrap('Unsorted', list, 'Unsorted.nth'), position)
