import * as slices from '../internal/anyList/slices'
import { checkFunction } from '../internal/check/arguments'
import type { ItemPredicate, Unsorted } from '../internal/list/types'
import { unwrapAndIndex } from '../internal/unsortedList/indexing'
import type { Filter, Keeping, SpanLeft } from '../signatures'

/**
 * The first `count` items. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.takeLeft(2), Unsorted.keys), ['a', 'b'])
 * @since 0.1.0
 * @category slices
 */
export const takeLeft =
  (count: number) =>
  <A>(list: Unsorted<A>): Unsorted<A> =>
    slices.takeLeft(unwrapAndIndex(list, 'Unsorted.takeLeft'), count)

/**
 * The last `count` items. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.takeRight(2), Unsorted.keys), ['b', 'c'])
 * @since 0.1.0
 * @category slices
 */
export const takeRight =
  (count: number) =>
  <A>(list: Unsorted<A>): Unsorted<A> =>
    slices.takeRight(unwrapAndIndex(list, 'Unsorted.takeRight'), count)

/**
 * All but the first `count` items. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.dropLeft(2), Unsorted.keys), ['c'])
 * @since 0.1.0
 * @category slices
 */
export const dropLeft =
  (count: number) =>
  <A>(list: Unsorted<A>): Unsorted<A> =>
    slices.dropLeft(unwrapAndIndex(list, 'Unsorted.dropLeft'), count)

/**
 * All but the last `count` items. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.dropRight(2), Unsorted.keys), ['a'])
 * @since 0.1.0
 * @category slices
 */
export const dropRight =
  (count: number) =>
  <A>(list: Unsorted<A>): Unsorted<A> =>
    slices.dropRight(unwrapAndIndex(list, 'Unsorted.dropRight'), count)

/**
 * The first `count` items, and the others. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.splitAt(1)).map(Unsorted.keys), [['a'], ['b', 'c']])
 * @since 0.1.0
 * @category slices
 */
export const splitAt =
  (count: number) =>
  <A>(list: Unsorted<A>): readonly [Unsorted<A>, Unsorted<A>] =>
    slices.splitAt(unwrapAndIndex(list, 'Unsorted.splitAt'), count)

/**
 * Takes items from the start while `predicate(key, value)` is true.
 *
 * @complexity O(k + log n) for k leading items
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2, c: 1 })
 * assert.deepStrictEqual(pipe(list, Unsorted.takeLeftWhile((_, n) => n < 2), Unsorted.keys), ['a'])
 * @since 0.2.0
 * @category slices
 */
export const takeLeftWhile: Filter<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): Unsorted<A> =>
    slices.takeLeftWhile(
      unwrapAndIndex(list, 'Unsorted.takeLeftWhile'),
      checkFunction(predicate, 'Unsorted.takeLeftWhile', 'predicate'),
    )

/**
 * Drops items from the start while `predicate(key, value)` is true.
 *
 * @complexity O(k + log n) for k leading items
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2, c: 1 })
 * assert.deepStrictEqual(pipe(list, Unsorted.dropLeftWhile((_, n) => n < 2), Unsorted.keys), ['b', 'c'])
 * @since 0.2.0
 * @category slices
 */
export const dropLeftWhile: Keeping<'Unsorted', boolean> =
  <A>(predicate: ItemPredicate<A>) =>
  <B extends A>(list: Unsorted<B>): Unsorted<B> =>
    slices.dropLeftWhile(
      unwrapAndIndex(list, 'Unsorted.dropLeftWhile'),
      checkFunction(predicate, 'Unsorted.dropLeftWhile', 'predicate'),
    )

/**
 * Splits the list into `init` and `rest` before the first item for which `predicate(key, value)` is false.
 *
 * @complexity O(k + log n) for k leading items
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2, c: 1 })
 * const { init, rest } = pipe(list, Unsorted.spanLeft((_, n) => n < 2))
 * assert.deepStrictEqual([Unsorted.keys(init), Unsorted.keys(rest)], [['a'], ['b', 'c']])
 * @since 0.2.0
 * @category slices
 */
export const spanLeft: SpanLeft<'Unsorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Unsorted<A>): { readonly init: Unsorted<A>; readonly rest: Unsorted<A> } =>
    slices.spanLeft(
      unwrapAndIndex(list, 'Unsorted.spanLeft'),
      checkFunction(predicate, 'Unsorted.spanLeft', 'predicate'),
    )

/**
 * Cuts a list into lists of `count` items, of which the last may have fewer. The count is
 * truncated, and anything under 1, or `NaN`, is 1.
 *
 * @complexity O(log n) a chunk
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2, c: 1 })
 * assert.deepStrictEqual(pipe(list, Unsorted.chunksOf(2)).map(Unsorted.keys), [['a', 'b'], ['c']])
 * @since 0.2.0
 * @category slices
 */
export const chunksOf =
  (count: number) =>
  <A>(list: Unsorted<A>): ReadonlyArray<Unsorted<A>> =>
    slices.chunksOf(unwrapAndIndex(list, 'Unsorted.chunksOf'), count)
