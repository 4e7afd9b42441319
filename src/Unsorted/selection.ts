import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Separated } from 'fp-ts/Separated'
import * as filters from '../internal/anyList/filters'
import * as finders from '../internal/anyList/finders'
import * as repeats from '../internal/anyList/repeats'
import { byRun } from '../internal/anyList/repeats'
import { checkFunction } from '../internal/check/arguments'
import { concatOf, negated, ofValue } from '../internal/check/callbacks'
import { unwrap } from '../internal/check/lists'
import { UNORDERED } from '../internal/collation/collation'
import type { ItemPredicate, Unsorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import { countItemsWhile } from '../internal/tree/place'
import type { Every, Filter, FilterValues, FindFirst, Partition } from '../signatures'

/**
 * Keeps the items for which `predicate(key, value)` is true. Unlike in fp-ts, the key comes first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromKeys(['docs/a', 'src/a'])
 * assert.deepStrictEqual(pipe(list, Unsorted.filter(S.startsWith('src/')), Unsorted.keys), ['src/a'])
 * @see {@link filterValues}, which tests the value alone.
 * @since 0.1.0
 * @category selection
 */
export const filter: Filter<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): Unsorted<A> =>
    filters.filter(
      unwrap('Unsorted', list, 'Unsorted.filter'),
      checkFunction(predicate, 'Unsorted.filter', 'predicate'),
    )

/**
 * Puts the items for which `predicate(key, value)` is true on the right, and the others on the left. Unlike in
 * fp-ts, the key comes first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const { left, right } = pipe(list, Unsorted.partition((_, n) => n > 1))
 * assert.deepStrictEqual([Unsorted.keys(left), Unsorted.keys(right)], [['a'], ['b']])
 * @since 0.1.0
 * @category selection
 */
export const partition: Partition<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): Separated<Unsorted<A>, Unsorted<A>> =>
    filters.partition(
      unwrap('Unsorted', list, 'Unsorted.partition'),
      checkFunction(predicate, 'Unsorted.partition', 'predicate'),
    )

/**
 * Whether `predicate(key, value)` is true for any item. It stops at the first that passes.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.some((_, n) => n > 1)), true)
 * @since 0.1.0
 * @category selection
 */
export const some =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): boolean =>
    finders.exists(
      unwrap('Unsorted', list, 'Unsorted.some'),
      checkFunction(predicate, 'Unsorted.some', 'predicate'),
    )

/**
 * Whether `predicate(key, value)` is true for all items. It stops at the first that fails.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.every((_, n) => n > 1)), false)
 * @since 0.1.0
 * @category selection
 */
export const every: Every<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): list is Unsorted<A> =>
    !finders.exists(
      unwrap('Unsorted', list, 'Unsorted.every'),
      negated(predicate, 'Unsorted.every'),
    )

/**
 * The first item for which `predicate(key, value)` is true. Later items are not looked at.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.findFirst((_, n) => n > 1)), O.some(['b', 2]))
 * @since 0.1.0
 * @category selection
 */
export const findFirst: FindFirst<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): Option<Item<A>> =>
    finders.findFirst(
      unwrap('Unsorted', list, 'Unsorted.findFirst'),
      checkFunction(predicate, 'Unsorted.findFirst', 'predicate'),
    )

/**
 * The first `some` that `f(key, value)` returns. Later items are not looked at.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.findFirstMap((key, n) => (n > 1 ? O.some(key) : O.none))), O.some('b'))
 * @since 0.1.0
 * @category selection
 */
export const findFirstMap =
  <A, B>(f: (key: string, value: A) => Option<B>) =>
  (list: Unsorted<A>): Option<B> =>
    finders.findFirstMap(
      unwrap('Unsorted', list, 'Unsorted.findFirstMap'),
      checkFunction(f, 'Unsorted.findFirstMap'),
      'Unsorted.findFirstMap',
    )

/**
 * Keeps the first item of each key, and removes the later ones wherever they stand.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Unsorted.dedup, Unsorted.values), [1, 3])
 * @since 0.1.0
 * @category selection
 */
export const dedup = <A>(list: Unsorted<A>): Unsorted<A> =>
  repeats.dedup(unwrap('Unsorted', list, 'Unsorted.dedup'))

/**
 * Combines the values of each key with a `Semigroup`, in list order. The result stands at the place of the key's
 * first item.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Unsorted.dedupWith(N.SemigroupSum), Unsorted.toRecord), { a: 3, b: 3 })
 * @since 0.1.0
 * @category selection
 */
export const dedupWith =
  <A>(S: Semigroup<A>) =>
  (list: Unsorted<A>): Unsorted<A> =>
    repeats.dedupWith(
      unwrap('Unsorted', list, 'Unsorted.dedupWith'),
      concatOf(S, 'Unsorted.dedupWith', 'S'),
    )

/**
 * Keeps the first item of each run of equal keys.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'a', 'b', 'a'])
 * assert.deepStrictEqual(pipe(list, Unsorted.dedupAdjacent, Unsorted.keys), ['a', 'b', 'a'])
 * @since 0.1.0
 * @category selection
 */
export const dedupAdjacent = <A>(list: Unsorted<A>): Unsorted<A> =>
  repeats.dedup(unwrap('Unsorted', list, 'Unsorted.dedupAdjacent'), byRun(UNORDERED))

/**
 * Keeps the items for which `predicate(value)` is true. This is fp-ts's `filter`.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.filterValues((n) => n > 1), Unsorted.keys), ['b'])
 * @see {@link filter}, which gets the key first.
 * @since 0.2.0
 * @category selection
 */
export const filterValues: FilterValues<'Unsorted'> =
  <A>(predicate: (value: A) => boolean) =>
  (list: Unsorted<A>): Unsorted<A> =>
    filters.filter(
      unwrap('Unsorted', list, 'Unsorted.filterValues'),
      ofValue(predicate, 'Unsorted.filterValues', 'predicate'),
    )

/**
 * `filter`, under fp-ts's name for it.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.filterWithIndex((key, n) => key === 'a' && n > 0), Unsorted.keys), ['a'])
 * @since 0.2.0
 * @category selection
 */
export const filterWithIndex: Filter<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): Unsorted<A> =>
    filters.filter(
      unwrap('Unsorted', list, 'Unsorted.filterWithIndex'),
      checkFunction(predicate, 'Unsorted.filterWithIndex', 'predicate'),
    )

/**
 * `partition`, under fp-ts's name for it.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const { left, right } = pipe(list, Unsorted.partitionWithIndex((key) => key === 'b'))
 * assert.deepStrictEqual([Unsorted.keys(left), Unsorted.keys(right)], [['a'], ['b']])
 * @since 0.2.0
 * @category selection
 */
export const partitionWithIndex: Partition<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): Separated<Unsorted<A>, Unsorted<A>> =>
    filters.partition(
      unwrap('Unsorted', list, 'Unsorted.partitionWithIndex'),
      checkFunction(predicate, 'Unsorted.partitionWithIndex', 'predicate'),
    )

/**
 * The position of the first item for which `predicate(key, value)` is true. Later items are not looked at.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.findIndex((_, n) => n > 1)), O.some(1))
 * @since 0.2.0
 * @category selection
 */
export const findIndex =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): Option<number> =>
    finders.findIndex(
      unwrap('Unsorted', list, 'Unsorted.findIndex'),
      checkFunction(predicate, 'Unsorted.findIndex', 'predicate'),
    )

/**
 * How many leading items satisfy `predicate(key, value)`, by binary search. Once the predicate is false, it must be false
 * for every later item. On a sorted view it gives a value's rank, and two calls give a range for `takeLeft` and `dropLeft`.
 *
 * @complexity O(log n)
 * @example
 * const bySize = Unsorted.fromItems([['b', 10], ['c', 20], ['a', 30]])
 * assert.deepStrictEqual(pipe(bySize, Unsorted.bisect((_, size) => size < 25)), 2)
 * @since 2.0.0
 * @category selection
 */
export const bisect =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): number => {
    const { tree } = unwrap('Unsorted', list, 'Unsorted.bisect')
    checkFunction(predicate, 'Unsorted.bisect', 'predicate')
    return countItemsWhile(tree, (item) => predicate(...item))
  }

/**
 * The last item for which `predicate(key, value)` is true. Earlier items are not looked at.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2, c: 1 })
 * assert.deepStrictEqual(pipe(list, Unsorted.findLast((_, n) => n === 1)), O.some(['c', 1]))
 * @since 0.2.0
 * @category selection
 */
export const findLast: FindFirst<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): Option<Item<A>> =>
    finders.findLast(
      unwrap('Unsorted', list, 'Unsorted.findLast'),
      checkFunction(predicate, 'Unsorted.findLast', 'predicate'),
    )

/**
 * Collects the values of each key in an array, in list order. The array stands at the place of the key's first
 * item.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromItems([['a', 1], ['b', 2], ['a', 3]])
 * assert.deepStrictEqual(pipe(list, Unsorted.group, Unsorted.toRecord), { a: [1, 3], b: [2] })
 * @since 0.2.0
 * @category selection
 */
export const group = <A>(list: Unsorted<A>): Unsorted<ReadonlyNonEmptyArray<A>> =>
  repeats.group(unwrap('Unsorted', list, 'Unsorted.group'))
