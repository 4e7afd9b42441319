import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import * as filters from '../internal/anyList/filters'
import * as mapping from '../internal/anyList/mapping'
import * as rebuild from '../internal/anyList/rebuild'
import { checkFunction } from '../internal/check/arguments'
import { ofValue } from '../internal/check/callbacks'
import { unwrap } from '../internal/check/lists'
import type { Sorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import type { Keeping } from '../signatures'

/**
 * Applies a function to each value, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.map((n) => n * 2), Sorted.toRecord), { a: 2, b: 4 })
 * @since 0.1.0
 * @category mapping
 */
export const map =
  <A, B>(f: (value: A) => B) =>
  (list: Sorted<A>): Sorted<B> =>
    mapping.map(unwrap('Sorted', list, 'Sorted.map'), ofValue(f, 'Sorted.map'))

/**
 * Like `map`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.mapWithIndex((key, n) => key.repeat(n)), Sorted.values), ['a', 'bb'])
 * @since 0.1.0
 * @category mapping
 */
export const mapWithIndex =
  <A, B>(f: (key: string, value: A) => B) =>
  (list: Sorted<A>): Sorted<B> =>
    mapping.map(
      unwrap('Sorted', list, 'Sorted.mapWithIndex'),
      checkFunction(f, 'Sorted.mapWithIndex'),
    )

/**
 * Applies a function to each value, and drops the items for which it returns `none`.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.filterMap((n) => (n > 1 ? O.some(-n) : O.none)), Sorted.toRecord), { b: -2 })
 * @since 0.1.0
 * @category mapping
 */
export const filterMap =
  <A, B>(f: (value: A) => Option<B>) =>
  (list: Sorted<A>): Sorted<B> =>
    filters.filterMap(
      unwrap('Sorted', list, 'Sorted.filterMap'),
      ofValue(f, 'Sorted.filterMap'),
      'Sorted.filterMap',
    )

/**
 * Like `filterMap`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const kept = pipe(list, Sorted.filterMapWithIndex((key, n) => (n > 1 ? O.some(key) : O.none)))
 * assert.deepStrictEqual(Sorted.toRecord(kept), { b: 'b' })
 * @since 0.1.0
 * @category mapping
 */
export const filterMapWithIndex =
  <A, B>(f: (key: string, value: A) => Option<B>) =>
  (list: Sorted<A>): Sorted<B> =>
    filters.filterMap(
      unwrap('Sorted', list, 'Sorted.filterMapWithIndex'),
      checkFunction(f, 'Sorted.filterMapWithIndex'),
      'Sorted.filterMapWithIndex',
    )

/**
 * Applies a function to each value, and sends the item to the side that it returns.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const { left, right } = pipe(list, Sorted.partitionMap((n) => (n > 1 ? E.right(n) : E.left(-n))))
 * assert.deepStrictEqual([Sorted.toRecord(left), Sorted.toRecord(right)], [{ a: -1 }, { b: 2 }])
 * @since 0.1.0
 * @category mapping
 */
export const partitionMap =
  <A, B, C>(f: (value: A) => Either<B, C>) =>
  (list: Sorted<A>): Separated<Sorted<B>, Sorted<C>> =>
    filters.partitionMap(
      unwrap('Sorted', list, 'Sorted.partitionMap'),
      ofValue(f, 'Sorted.partitionMap'),
      'Sorted.partitionMap',
    )

/**
 * Like `partitionMap`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const side = (key: string, n: number) => (n > 1 ? E.right(n) : E.left(key))
 * const { left, right } = pipe(list, Sorted.partitionMapWithIndex(side))
 * assert.deepStrictEqual([Sorted.toRecord(left), Sorted.toRecord(right)], [{ a: 'a' }, { b: 2 }])
 * @since 0.1.0
 * @category mapping
 */
export const partitionMapWithIndex =
  <A, B, C>(f: (key: string, value: A) => Either<B, C>) =>
  (list: Sorted<A>): Separated<Sorted<B>, Sorted<C>> =>
    filters.partitionMap(
      unwrap('Sorted', list, 'Sorted.partitionMapWithIndex'),
      checkFunction(f, 'Sorted.partitionMapWithIndex'),
      'Sorted.partitionMapWithIndex',
    )

/**
 * Drops the items whose value is `none`, and unwraps the others.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: O.none, b: O.some(2) })
 * assert.deepStrictEqual(pipe(list, Sorted.compact, Sorted.toRecord), { b: 2 })
 * @since 0.1.0
 * @category mapping
 */
export const compact = <A>(list: Sorted<Option<A>>): Sorted<A> =>
  filters.compact(unwrap('Sorted', list, 'Sorted.compact'), 'Sorted.compact')

/**
 * Sends each item to the side of its `Either`, and unwraps it.
 *
 * @complexity O(n)
 * @example
 * const { left, right } = Sorted.separate(Sorted.fromRecord({ a: E.left('x'), b: E.right(2) }))
 * assert.deepStrictEqual([Sorted.toRecord(left), Sorted.toRecord(right)], [{ a: 'x' }, { b: 2 }])
 * @since 0.1.0
 * @category mapping
 */
export const separate = <A, B>(list: Sorted<Either<A, B>>): Separated<Sorted<A>, Sorted<B>> =>
  filters.separate(unwrap('Sorted', list, 'Sorted.separate'), 'Sorted.separate')

/**
 * Gives each item the key that `f(key, value)` returns. Duplicates are kept. The items are sorted
 * again, stably.
 *
 * @complexity O(n log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.mapKeys((key) => `src/${key}`), Sorted.keys), ['src/a', 'src/b'])
 * @since 0.2.0
 * @category mapping
 */
export const mapKeys: Keeping<'Sorted', string> =
  <A>(f: (key: string, value: A) => string) =>
  <B extends A>(list: Sorted<B>): Sorted<B> =>
    rebuild.mapKeys(
      unwrap('Sorted', list, 'Sorted.mapKeys'),
      checkFunction(f, 'Sorted.mapKeys'),
      'Sorted.mapKeys',
    )

/**
 * Replaces each item with those that `f(key, value)` returns, in an array, a list or any iterable.
 * Duplicates are kept. The items are sorted again, stably.
 *
 * @complexity O(n log n) in the size of the result
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const doubled = pipe(list, Sorted.flatMap((key, n) => [[key, n], [key + key, -n]]))
 * assert.deepStrictEqual(Sorted.toRecord(doubled), { a: 1, aa: -1, b: 2, bb: -2 })
 * @since 0.2.0
 * @category mapping
 */
export const flatMap =
  <A, B>(f: (key: string, value: A) => Iterable<Item<B>>) =>
  (list: Sorted<A>): Sorted<B> =>
    rebuild.flatMap(
      unwrap('Sorted', list, 'Sorted.flatMap'),
      checkFunction(f, 'Sorted.flatMap'),
      'Sorted.flatMap',
    )
