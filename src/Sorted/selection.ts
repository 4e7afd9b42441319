import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Separated } from 'fp-ts/Separated'
import * as filters from '../internal/anyList/filters'
import * as finders from '../internal/anyList/finders'
import * as repeats from '../internal/anyList/repeats'
import { checkFunction } from '../internal/check/arguments'
import { concatOf, negated, ofValue } from '../internal/check/callbacks'
import { unwrap } from '../internal/check/lists'
import type { ItemPredicate, Sorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import type { Every, Filter, FilterValues, FindFirst, Partition } from '../signatures'

/**
 * Keeps the items for which `predicate(key, value)` is true. Unlike in fp-ts, the key comes first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromKeys(['docs/a', 'src/a'])
 * assert.deepStrictEqual(pipe(list, Sorted.filter(S.startsWith('src/')), Sorted.keys), ['src/a'])
 * @see {@link filterValues}, which tests the value alone.
 * @since 0.1.0
 * @category selection
 */
export const filter: Filter<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): Sorted<A> =>
    filters.filter(
      unwrap('Sorted', list, 'Sorted.filter'),
      checkFunction(predicate, 'Sorted.filter', 'predicate'),
    )

/**
 * Puts the items for which `predicate(key, value)` is true on the right, and the others on the left. Unlike in
 * fp-ts, the key comes first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const { left, right } = pipe(list, Sorted.partition((_, n) => n > 1))
 * assert.deepStrictEqual([Sorted.keys(left), Sorted.keys(right)], [['a'], ['b']])
 * @since 0.1.0
 * @category selection
 */
export const partition: Partition<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): Separated<Sorted<A>, Sorted<A>> =>
    filters.partition(
      unwrap('Sorted', list, 'Sorted.partition'),
      checkFunction(predicate, 'Sorted.partition', 'predicate'),
    )

/**
 * Whether `predicate(key, value)` is true for any item. It stops at the first that passes.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.some((_, n) => n > 1)), true)
 * @since 0.1.0
 * @category selection
 */
export const some =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): boolean =>
    finders.exists(
      unwrap('Sorted', list, 'Sorted.some'),
      checkFunction(predicate, 'Sorted.some', 'predicate'),
    )

/**
 * Whether `predicate(key, value)` is true for all items. It stops at the first that fails.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.every((_, n) => n > 1)), false)
 * @since 0.1.0
 * @category selection
 */
export const every: Every<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): list is Sorted<A> =>
    !finders.exists(unwrap('Sorted', list, 'Sorted.every'), negated(predicate, 'Sorted.every'))

/**
 * The first item for which `predicate(key, value)` is true. Later items are not looked at.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.findFirst((_, n) => n > 1)), O.some(['b', 2]))
 * @since 0.1.0
 * @category selection
 */
export const findFirst: FindFirst<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): Option<Item<A>> =>
    finders.findFirst(
      unwrap('Sorted', list, 'Sorted.findFirst'),
      checkFunction(predicate, 'Sorted.findFirst', 'predicate'),
    )

/**
 * The first `some` that `f(key, value)` returns. Later items are not looked at.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.findFirstMap((key, n) => (n > 1 ? O.some(key) : O.none))), O.some('b'))
 * @since 0.1.0
 * @category selection
 */
export const findFirstMap =
  <A, B>(f: (key: string, value: A) => Option<B>) =>
  (list: Sorted<A>): Option<B> =>
    finders.findFirstMap(
      unwrap('Sorted', list, 'Sorted.findFirstMap'),
      checkFunction(f, 'Sorted.findFirstMap'),
      'Sorted.findFirstMap',
    )

/**
 * Keeps the first item of each key.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Sorted.dedup, Sorted.values), [1, 3])
 * @since 0.1.0
 * @category selection
 */
export const dedup = <A>(list: Sorted<A>): Sorted<A> =>
  repeats.dedup(unwrap('Sorted', list, 'Sorted.dedup'))

/**
 * Combines the values of each key with a `Semigroup`, in list order. The result stands at the place of the key's
 * first item.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Sorted.dedupWith(N.SemigroupSum), Sorted.toRecord), { a: 3, b: 3 })
 * @since 0.1.0
 * @category selection
 */
export const dedupWith =
  <A>(S: Semigroup<A>) =>
  (list: Sorted<A>): Sorted<A> =>
    repeats.dedupWith(
      unwrap('Sorted', list, 'Sorted.dedupWith'),
      concatOf(S, 'Sorted.dedupWith', 'S'),
    )

/**
 * Keeps the items for which `predicate(value)` is true. This is fp-ts's `filter`.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.filterValues((n) => n > 1), Sorted.keys), ['b'])
 * @see {@link filter}, which gets the key first.
 * @since 0.2.0
 * @category selection
 */
export const filterValues: FilterValues<'Sorted'> =
  <A>(predicate: (value: A) => boolean) =>
  (list: Sorted<A>): Sorted<A> =>
    filters.filter(
      unwrap('Sorted', list, 'Sorted.filterValues'),
      ofValue(predicate, 'Sorted.filterValues', 'predicate'),
    )

/**
 * `filter`, under fp-ts's name for it.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.filterWithIndex((key, n) => key === 'a' && n > 0), Sorted.keys), ['a'])
 * @since 0.2.0
 * @category selection
 */
export const filterWithIndex: Filter<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): Sorted<A> =>
    filters.filter(
      unwrap('Sorted', list, 'Sorted.filterWithIndex'),
      checkFunction(predicate, 'Sorted.filterWithIndex', 'predicate'),
    )

/**
 * `partition`, under fp-ts's name for it.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const { left, right } = pipe(list, Sorted.partitionWithIndex((key) => key === 'b'))
 * assert.deepStrictEqual([Sorted.keys(left), Sorted.keys(right)], [['a'], ['b']])
 * @since 0.2.0
 * @category selection
 */
export const partitionWithIndex: Partition<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): Separated<Sorted<A>, Sorted<A>> =>
    filters.partition(
      unwrap('Sorted', list, 'Sorted.partitionWithIndex'),
      checkFunction(predicate, 'Sorted.partitionWithIndex', 'predicate'),
    )

/**
 * The position of the first item for which `predicate(key, value)` is true. Later items are not looked at.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.findIndex((_, n) => n > 1)), O.some(1))
 * @since 0.2.0
 * @category selection
 */
export const findIndex =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): Option<number> =>
    finders.findIndex(
      unwrap('Sorted', list, 'Sorted.findIndex'),
      checkFunction(predicate, 'Sorted.findIndex', 'predicate'),
    )

/**
 * The last item for which `predicate(key, value)` is true. Earlier items are not looked at.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2, c: 1 })
 * assert.deepStrictEqual(pipe(list, Sorted.findLast((_, n) => n === 1)), O.some(['c', 1]))
 * @since 0.2.0
 * @category selection
 */
export const findLast: FindFirst<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): Option<Item<A>> =>
    finders.findLast(
      unwrap('Sorted', list, 'Sorted.findLast'),
      checkFunction(predicate, 'Sorted.findLast', 'predicate'),
    )

/**
 * Collects the values of each key in an array, in list order. The array stands at the place of the key's first
 * item.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromItems([['a', 1], ['b', 2], ['a', 3]])
 * assert.deepStrictEqual(pipe(list, Sorted.group, Sorted.toRecord), { a: [1, 3], b: [2] })
 * @since 0.2.0
 * @category selection
 */
export const group = <A>(list: Sorted<A>): Sorted<ReadonlyNonEmptyArray<A>> =>
  repeats.group(unwrap('Sorted', list, 'Sorted.group'))
