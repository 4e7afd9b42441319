import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import * as filters from '../internal/anyList/filters'
import * as mapping from '../internal/anyList/mapping'
import * as rebuild from '../internal/anyList/rebuild'
import { checkFunction } from '../internal/check/arguments'
import { ofValue } from '../internal/check/callbacks'
import { unwrap } from '../internal/check/lists'
import type { Unsorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import { unwrapAndIndex } from '../internal/unsortedList/indexing'
import type { Keeping } from '../signatures'

/**
 * Applies a function to each value, in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.map((n) => n * 2), Unsorted.toRecord), { a: 2, b: 4 })
 * @since 0.1.0
 * @category mapping
 */
export const map =
  <A, B>(f: (value: A) => B) =>
  (list: Unsorted<A>): Unsorted<B> =>
    mapping.map(unwrapAndIndex(list, 'Unsorted.map'), ofValue(f, 'Unsorted.map'))

/**
 * Like `map`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.mapWithIndex((key, n) => key.repeat(n)), Unsorted.values), ['a', 'bb'])
 * @since 0.1.0
 * @category mapping
 */
export const mapWithIndex =
  <A, B>(f: (key: string, value: A) => B) =>
  (list: Unsorted<A>): Unsorted<B> =>
    mapping.map(
      unwrapAndIndex(list, 'Unsorted.mapWithIndex'),
      checkFunction(f, 'Unsorted.mapWithIndex'),
    )

/**
 * Applies a function to each value, and drops the items for which it returns `none`.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.filterMap((n) => (n > 1 ? O.some(-n) : O.none)), Unsorted.toRecord), { b: -2 })
 * @since 0.1.0
 * @category mapping
 */
export const filterMap =
  <A, B>(f: (value: A) => Option<B>) =>
  (list: Unsorted<A>): Unsorted<B> =>
    filters.filterMap(
      unwrap('Unsorted', list, 'Unsorted.filterMap'),
      ofValue(f, 'Unsorted.filterMap'),
      'Unsorted.filterMap',
    )

/**
 * Like `filterMap`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const kept = pipe(list, Unsorted.filterMapWithIndex((key, n) => (n > 1 ? O.some(key) : O.none)))
 * assert.deepStrictEqual(Unsorted.toRecord(kept), { b: 'b' })
 * @since 0.1.0
 * @category mapping
 */
export const filterMapWithIndex =
  <A, B>(f: (key: string, value: A) => Option<B>) =>
  (list: Unsorted<A>): Unsorted<B> =>
    filters.filterMap(
      unwrap('Unsorted', list, 'Unsorted.filterMapWithIndex'),
      checkFunction(f, 'Unsorted.filterMapWithIndex'),
      'Unsorted.filterMapWithIndex',
    )

/**
 * Applies a function to each value, and sends the item to the side that it returns.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const { left, right } = pipe(list, Unsorted.partitionMap((n) => (n > 1 ? E.right(n) : E.left(-n))))
 * assert.deepStrictEqual([Unsorted.toRecord(left), Unsorted.toRecord(right)], [{ a: -1 }, { b: 2 }])
 * @since 0.1.0
 * @category mapping
 */
export const partitionMap =
  <A, B, C>(f: (value: A) => Either<B, C>) =>
  (list: Unsorted<A>): Separated<Unsorted<B>, Unsorted<C>> =>
    filters.partitionMap(
      unwrap('Unsorted', list, 'Unsorted.partitionMap'),
      ofValue(f, 'Unsorted.partitionMap'),
      'Unsorted.partitionMap',
    )

/**
 * Like `partitionMap`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const side = (key: string, n: number) => (n > 1 ? E.right(n) : E.left(key))
 * const { left, right } = pipe(list, Unsorted.partitionMapWithIndex(side))
 * assert.deepStrictEqual([Unsorted.toRecord(left), Unsorted.toRecord(right)], [{ a: 'a' }, { b: 2 }])
 * @since 0.1.0
 * @category mapping
 */
export const partitionMapWithIndex =
  <A, B, C>(f: (key: string, value: A) => Either<B, C>) =>
  (list: Unsorted<A>): Separated<Unsorted<B>, Unsorted<C>> =>
    filters.partitionMap(
      unwrap('Unsorted', list, 'Unsorted.partitionMapWithIndex'),
      checkFunction(f, 'Unsorted.partitionMapWithIndex'),
      'Unsorted.partitionMapWithIndex',
    )

/**
 * Drops the items whose value is `none`, and unwraps the others.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: O.none, b: O.some(2) })
 * assert.deepStrictEqual(pipe(list, Unsorted.compact, Unsorted.toRecord), { b: 2 })
 * @since 0.1.0
 * @category mapping
 */
export const compact = <A>(list: Unsorted<Option<A>>): Unsorted<A> =>
  filters.compact(unwrap('Unsorted', list, 'Unsorted.compact'), 'Unsorted.compact')

/**
 * Sends each item to the side of its `Either`, and unwraps it.
 *
 * @complexity O(n)
 * @example
 * const { left, right } = Unsorted.separate(Unsorted.fromRecord({ a: E.left('x'), b: E.right(2) }))
 * assert.deepStrictEqual([Unsorted.toRecord(left), Unsorted.toRecord(right)], [{ a: 'x' }, { b: 2 }])
 * @since 0.1.0
 * @category mapping
 */
export const separate = <A, B>(list: Unsorted<Either<A, B>>): Separated<Unsorted<A>, Unsorted<B>> =>
  filters.separate(unwrap('Unsorted', list, 'Unsorted.separate'), 'Unsorted.separate')

/**
 * Gives each item the key that `f(key, value)` returns. Duplicates are kept.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.mapKeys((key) => `src/${key}`), Unsorted.keys), ['src/a', 'src/b'])
 * @since 0.2.0
 * @category mapping
 */
export const mapKeys: Keeping<'Unsorted', string> =
  <A>(f: (key: string, value: A) => string) =>
  <B extends A>(list: Unsorted<B>): Unsorted<B> =>
    rebuild.mapKeys(
      unwrap('Unsorted', list, 'Unsorted.mapKeys'),
      checkFunction(f, 'Unsorted.mapKeys'),
      'Unsorted.mapKeys',
    )

/**
 * Replaces each item with those that `f(key, value)` returns, in an array, a list or any iterable.
 * Duplicates are kept.
 *
 * @complexity O(n) in the size of the result
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const doubled = pipe(list, Unsorted.flatMap((key, n) => [[key, n], [key + key, -n]]))
 * assert.deepStrictEqual(Unsorted.toRecord(doubled), { a: 1, aa: -1, b: 2, bb: -2 })
 * @since 0.2.0
 * @category mapping
 */
export const flatMap =
  <A, B>(f: (key: string, value: A) => Iterable<Item<B>>) =>
  (list: Unsorted<A>): Unsorted<B> =>
    rebuild.flatMap(
      unwrap('Unsorted', list, 'Unsorted.flatMap'),
      checkFunction(f, 'Unsorted.flatMap'),
      'Unsorted.flatMap',
    )
