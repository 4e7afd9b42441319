import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import * as ends from '../internal/anyList/ends'
import * as positions from '../internal/anyList/positions'
import { checkSeparator, checkString } from '../internal/check/arguments'
import { checkBounds, type Bounds } from '../internal/check/bounds'
import { unwrap } from '../internal/check/lists'
import { isKind } from '../internal/check/misuse'
import type { Sorted } from '../internal/list/types'
import { children as childrenOf } from '../internal/sortedList/children'
import * as ranges from '../internal/sortedList/ranges'
import * as search from '../internal/sortedList/search'
import type { Item } from '../internal/tree/item'

/**
 * Whether a value is a sorted list.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual([Sorted.is(Sorted.empty()), Sorted.is([])], [true, false])
 * @since 0.1.0
 * @category queries
 */
export const is = (value: unknown): value is Sorted<unknown> => isKind('Sorted', value)

/**
 * The number of items.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(Sorted.size(Sorted.fromKeys(['a', 'a'])), 2)
 * @since 0.1.0
 * @category queries
 */
export const size = (list: Sorted<unknown>): number => unwrap('Sorted', list, 'Sorted.size').size

/**
 * Whether the list has no items.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(Sorted.isEmpty(Sorted.fromKeys([''])), false)
 * @since 0.1.0
 * @category queries
 */
export const isEmpty = (list: Sorted<unknown>): boolean =>
  unwrap('Sorted', list, 'Sorted.isEmpty').size === 0

/**
 * The order that the list was made with.
 *
 * @complexity O(1)
 * @example
 * assert.equal(Sorted.getOrder(Sorted.empty(Order.bytes)), Order.bytes)
 * @since 0.1.0
 * @category queries
 */
export const getOrder = (list: Sorted<unknown>): Ord<string> =>
  unwrap('Sorted', list, 'Sorted.getOrder').collation.order

/**
 * Whether an item has this key.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.has('b')), true)
 * @since 0.1.0
 * @category queries
 */
export const has =
  (key: string) =>
  (list: Sorted<unknown>): boolean =>
    search.has(unwrap('Sorted', list, 'Sorted.has'), key)

/**
 * The value of the first item with this key.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.lookup('b')), O.some(2))
 * @since 0.1.0
 * @category queries
 */
export const lookup =
  (key: string) =>
  <A>(list: Sorted<A>): Option<A> =>
    search.lookup(unwrap('Sorted', list, 'Sorted.lookup'), key)

/**
 * The first item with this key, as the list spells it.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ Host: 1 }, Order.caseInsensitive)
 * assert.deepStrictEqual(pipe(list, Sorted.lookupWithKey('host')), O.some(['Host', 1]))
 * @since 0.1.0
 * @category queries
 */
export const lookupWithKey =
  (key: string) =>
  <A>(list: Sorted<A>): Option<Item<A>> =>
    search.lookupWithKey(unwrap('Sorted', list, 'Sorted.lookupWithKey'), key)

/**
 * The values of all items with this key, in list order.
 *
 * @complexity O(log n + k) for k values
 * @example
 * const list = Sorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Sorted.lookupAll('a')), [1, 2])
 * @since 0.1.0
 * @category queries
 */
export const lookupAll =
  (key: string) =>
  <A>(list: Sorted<A>): ReadonlyArray<A> =>
    search.lookupAll(unwrap('Sorted', list, 'Sorted.lookupAll'), key)

/**
 * The position of the first item with this key.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Sorted.indexOf('b')), O.some(2))
 * @since 0.1.0
 * @category queries
 */
export const indexOf =
  (key: string) =>
  (list: Sorted<unknown>): Option<number> =>
    search.indexOf(unwrap('Sorted', list, 'Sorted.indexOf'), key)

/**
 * The first item.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.head), O.some(['a', 1]))
 * @since 0.1.0
 * @category queries
 */
export const head = <A>(list: Sorted<A>): Option<Item<A>> =>
  positions.nth(unwrap('Sorted', list, 'Sorted.head'), 0)

/**
 * The last item.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.last), O.some(['b', 2]))
 * @since 0.1.0
 * @category queries
 */
export const last = <A>(list: Sorted<A>): Option<Item<A>> =>
  ends.last(unwrap('Sorted', list, 'Sorted.last'))

/**
 * The item at a position, counted from 0. A negative or fractional position gives `none`.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.nth(1)), O.some(['b', 2]))
 * @since 0.1.0
 * @category queries
 */
export const nth =
  (position: number) =>
  <A>(list: Sorted<A>): Option<Item<A>> =>
    positions.nth(unwrap('Sorted', list, 'Sorted.nth'), position)

/**
 * How many items come before a key, whether or not the list has it.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, c: 3 })
 * assert.deepStrictEqual(pipe(list, Sorted.rank('b')), 1)
 * @since 0.1.0
 * @category ordered queries
 */
export const rank =
  (key: string) =>
  (list: Sorted<unknown>): number =>
    ranges.rank(unwrap('Sorted', list, 'Sorted.rank'), checkString(key, 'Sorted.rank'))

/**
 * The last item whose key comes before this one or equals it.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, c: 3 })
 * assert.deepStrictEqual(pipe(list, Sorted.floor('c')), O.some(['c', 3]))
 * @since 0.1.0
 * @category ordered queries
 */
export const floor =
  (key: string) =>
  <A>(list: Sorted<A>): Option<Item<A>> =>
    ranges.floor(unwrap('Sorted', list, 'Sorted.floor'), checkString(key, 'Sorted.floor'))

/**
 * The last item whose key comes before this one.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, c: 3 })
 * assert.deepStrictEqual(pipe(list, Sorted.lower('c')), O.some(['a', 1]))
 * @since 0.1.0
 * @category ordered queries
 */
export const lower =
  (key: string) =>
  <A>(list: Sorted<A>): Option<Item<A>> =>
    ranges.lower(unwrap('Sorted', list, 'Sorted.lower'), checkString(key, 'Sorted.lower'))

/**
 * The first item whose key comes after this one or equals it.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, c: 3 })
 * assert.deepStrictEqual(pipe(list, Sorted.ceiling('a')), O.some(['a', 1]))
 * @since 0.1.0
 * @category ordered queries
 */
export const ceiling =
  (key: string) =>
  <A>(list: Sorted<A>): Option<Item<A>> =>
    ranges.ceiling(unwrap('Sorted', list, 'Sorted.ceiling'), checkString(key, 'Sorted.ceiling'))

/**
 * The first item whose key comes after this one.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, c: 3 })
 * assert.deepStrictEqual(pipe(list, Sorted.higher('a')), O.some(['c', 3]))
 * @since 0.1.0
 * @category ordered queries
 */
export const higher =
  (key: string) =>
  <A>(list: Sorted<A>): Option<Item<A>> =>
    ranges.higher(unwrap('Sorted', list, 'Sorted.higher'), checkString(key, 'Sorted.higher'))

/**
 * The items whose keys lie within the bounds. The result shares the list's nodes.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.range({ gt: 'a', lte: 'c' }), Sorted.keys), ['b', 'c'])
 * @since 0.1.0
 * @category ordered queries
 */
export const range =
  (bounds: Bounds) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    ranges.range(unwrap('Sorted', list, 'Sorted.range'), checkBounds(bounds, 'Sorted.range'))

/**
 * The items whose keys start with a prefix. Under `caseInsensitive` the case is ignored, and under
 * `Order.by` the forms are compared. Any other order, `Order.locale` too, matches the exact spelling:
 * to ignore accents, use `Order.by`.
 *
 * @complexity O(log n) under `codeUnits`, `bytes`, `caseInsensitive`, `by` and `natural`, where a prefix with digits also
 * costs its matches; O(n) under any other order
 * @example
 * const list = Sorted.fromKeys(['docs/a', 'src/a', 'src/b'])
 * assert.deepStrictEqual(pipe(list, Sorted.withPrefix('src/'), Sorted.keys), ['src/a', 'src/b'])
 * @since 0.1.0
 * @category ordered queries
 */
export const withPrefix =
  (prefix: string) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    ranges.withPrefix(
      unwrap('Sorted', list, 'Sorted.withPrefix'),
      checkString(prefix, 'Sorted.withPrefix', 'prefix'),
    )

/**
 * The first item with the longest key that is a prefix of the text. Under `caseInsensitive` the case is ignored,
 * and under `Order.by` the forms are compared. To match whole path segments, end each key and the text with the
 * separator, as the example does.
 *
 * @complexity O(log n) for each near miss, of which the text has at most one a character, under
 * `codeUnits`, `bytes`, `caseInsensitive`, `by` and `natural`; O(n) under any other order
 * @example
 * const routes = Sorted.fromRecord({ '/': 'site', '/api/': 'api' })
 * const route = (path: string) => pipe(routes, Sorted.longestPrefixOf(`${path}/`), O.map(([, name]) => name))
 * assert.deepStrictEqual(['/api', '/api/users', '/apiary'].map(route), [O.some('api'), O.some('api'), O.some('site')])
 * @since 0.1.0
 * @category ordered queries
 */
export const longestPrefixOf =
  (text: string) =>
  <A>(list: Sorted<A>): Option<Item<A>> =>
    ranges.longestPrefixOf(
      unwrap('Sorted', list, 'Sorted.longestPrefixOf'),
      checkString(text, 'Sorted.longestPrefixOf', 'text'),
    )

/**
 * An iterable of the items within the bounds, from the first. It builds no list, and can be iterated more than
 * once.
 *
 * @complexity O(log n) to start, then amortised O(1) an item
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(Array.from(pipe(list, Sorted.iterate({ gte: 'b' })), ([key]) => key), ['b', 'c'])
 * @since 0.2.0
 * @category ordered queries
 */
export const iterate =
  (bounds: Bounds) =>
  <A>(list: Sorted<A>): Iterable<Item<A>> =>
    ranges.iterate(
      unwrap('Sorted', list, 'Sorted.iterate'),
      checkBounds(bounds, 'Sorted.iterate'),
      1,
    )

/**
 * An iterable of the items within the bounds, from the last. It builds no list, and can be iterated more than
 * once.
 *
 * @complexity O(log n) to start, then amortised O(1) an item
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(Array.from(pipe(list, Sorted.iterateBack({ gte: 'b' })), ([key]) => key), ['c', 'b'])
 * @since 0.2.0
 * @category ordered queries
 */
export const iterateBack =
  (bounds: Bounds) =>
  <A>(list: Sorted<A>): Iterable<Item<A>> =>
    ranges.iterate(
      unwrap('Sorted', list, 'Sorted.iterateBack'),
      checkBounds(bounds, 'Sorted.iterateBack'),
      -1,
    )

/**
 * Lists one level of a tree of paths. It groups the items of `withPrefix(prefix)` by their key up to and including
 * the first separator after the prefix, or by the whole key if there is none. The items keep their whole keys. The
 * separator is `/` unless you give one, and a folder's prefix ends with it.
 *
 * @complexity O(children × log n) under `codeUnits`, `bytes`, `caseInsensitive` and `natural`, where a folder with digits
 * also costs its items; O(n log n) under any other order, or if the separator has letters or digits that the order interprets
 * @example
 * const list = Sorted.fromKeys(['src/a.ts', 'src/lib/b.ts', 'src/lib/c.ts'])
 * assert.deepStrictEqual(pipe(list, Sorted.children('src/'), Sorted.map(Sorted.size), Sorted.toRecord), { 'src/a.ts': 1, 'src/lib/': 2 })
 * @since 0.2.0
 * @category ordered queries
 */
export const children =
  (prefix: string, separator = '/') =>
  <A>(list: Sorted<A>): Sorted<Sorted<A>> =>
    childrenOf(
      unwrap('Sorted', list, 'Sorted.children'),
      checkString(prefix, 'Sorted.children', 'prefix'),
      checkSeparator(separator, 'Sorted.children'),
    )
