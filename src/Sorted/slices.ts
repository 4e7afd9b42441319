import * as slices from '../internal/anyList/slices'
import { checkFunction } from '../internal/check/arguments'
import { unwrap } from '../internal/check/lists'
import type { ItemPredicate, Sorted } from '../internal/list/types'
import type { Filter, Keeping, SpanLeft } from '../signatures'

/**
 * The first `count` items. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.takeLeft(2), Sorted.keys), ['a', 'b'])
 * @since 0.1.0
 * @category slices
 */
export const takeLeft =
  (count: number) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    slices.takeLeft(unwrap('Sorted', list, 'Sorted.takeLeft'), count)

/**
 * The last `count` items. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.takeRight(2), Sorted.keys), ['b', 'c'])
 * @since 0.1.0
 * @category slices
 */
export const takeRight =
  (count: number) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    slices.takeRight(unwrap('Sorted', list, 'Sorted.takeRight'), count)

/**
 * All but the first `count` items. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.dropLeft(2), Sorted.keys), ['c'])
 * @since 0.1.0
 * @category slices
 */
export const dropLeft =
  (count: number) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    slices.dropLeft(unwrap('Sorted', list, 'Sorted.dropLeft'), count)

/**
 * All but the last `count` items. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.dropRight(2), Sorted.keys), ['a'])
 * @since 0.1.0
 * @category slices
 */
export const dropRight =
  (count: number) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    slices.dropRight(unwrap('Sorted', list, 'Sorted.dropRight'), count)

/**
 * The first `count` items, and the others. The count is truncated and clamped to the size.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.splitAt(1)).map(Sorted.keys), [['a'], ['b', 'c']])
 * @since 0.1.0
 * @category slices
 */
export const splitAt =
  (count: number) =>
  <A>(list: Sorted<A>): readonly [Sorted<A>, Sorted<A>] =>
    slices.splitAt(unwrap('Sorted', list, 'Sorted.splitAt'), count)

/**
 * Takes items from the start while `predicate(key, value)` is true.
 *
 * @complexity O(k + log n) for k leading items
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2, c: 1 })
 * assert.deepStrictEqual(pipe(list, Sorted.takeLeftWhile((_, n) => n < 2), Sorted.keys), ['a'])
 * @since 0.2.0
 * @category slices
 */
export const takeLeftWhile: Filter<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): Sorted<A> =>
    slices.takeLeftWhile(
      unwrap('Sorted', list, 'Sorted.takeLeftWhile'),
      checkFunction(predicate, 'Sorted.takeLeftWhile', 'predicate'),
    )

/**
 * Drops items from the start while `predicate(key, value)` is true.
 *
 * @complexity O(k + log n) for k leading items
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2, c: 1 })
 * assert.deepStrictEqual(pipe(list, Sorted.dropLeftWhile((_, n) => n < 2), Sorted.keys), ['b', 'c'])
 * @since 0.2.0
 * @category slices
 */
export const dropLeftWhile: Keeping<'Sorted', boolean> =
  <A>(predicate: ItemPredicate<A>) =>
  <B extends A>(list: Sorted<B>): Sorted<B> =>
    slices.dropLeftWhile(
      unwrap('Sorted', list, 'Sorted.dropLeftWhile'),
      checkFunction(predicate, 'Sorted.dropLeftWhile', 'predicate'),
    )

/**
 * Splits the list into `init` and `rest` before the first item for which `predicate(key, value)` is false.
 *
 * @complexity O(k + log n) for k leading items
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2, c: 1 })
 * const { init, rest } = pipe(list, Sorted.spanLeft((_, n) => n < 2))
 * assert.deepStrictEqual([Sorted.keys(init), Sorted.keys(rest)], [['a'], ['b', 'c']])
 * @since 0.2.0
 * @category slices
 */
export const spanLeft: SpanLeft<'Sorted'> =
  <A>(predicate: ItemPredicate<A>) =>
  (list: Sorted<A>): { readonly init: Sorted<A>; readonly rest: Sorted<A> } =>
    slices.spanLeft(
      unwrap('Sorted', list, 'Sorted.spanLeft'),
      checkFunction(predicate, 'Sorted.spanLeft', 'predicate'),
    )

/**
 * Cuts a list into lists of `count` items, of which the last may have fewer. The count is
 * truncated, and anything under 1, or `NaN`, is 1.
 *
 * @complexity O(log n) a chunk
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2, c: 1 })
 * assert.deepStrictEqual(pipe(list, Sorted.chunksOf(2)).map(Sorted.keys), [['a', 'b'], ['c']])
 * @since 0.2.0
 * @category slices
 */
export const chunksOf =
  (count: number) =>
  <A>(list: Sorted<A>): ReadonlyArray<Sorted<A>> =>
    slices.chunksOf(unwrap('Sorted', list, 'Sorted.chunksOf'), count)
