import type { Magma } from 'fp-ts/Magma'
import { checkFunction } from '../internal/check/arguments'
import { concatOf } from '../internal/check/callbacks'
import { unwrap } from '../internal/check/lists'
import type { Sorted } from '../internal/list/types'
import * as twoLists from '../internal/sortedList/twoLists'
import { INTERSECTION, MERGE, SUBTRACT, UNION } from '../internal/sortedTree/sets'

/**
 * Keeps every item of both lists. Among equal keys, those of the list piped in come first. As in all functions of
 * two lists, the result has the order of the list piped in. If `second` has another order, it is sorted again
 * first.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n
 * @example
 * const first = Sorted.fromRecord({ a: 1, b: 2 })
 * const second = Sorted.fromRecord({ b: 20, c: 30 })
 * assert.deepStrictEqual(pipe(first, Sorted.merge(second), Sorted.values), [1, 2, 20, 30])
 * @since 0.1.0
 * @category two lists
 */
export const merge =
  <A>(second: Sorted<A>) =>
  (first: Sorted<A>): Sorted<A> =>
    twoLists.combine(
      unwrap('Sorted', first, 'Sorted.merge', 'first'),
      unwrap('Sorted', second, 'Sorted.merge', 'second'),
      MERGE,
    )

/**
 * The list piped in, plus the items of `second` whose key it lacks.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n; O(changes × log n) between two versions of one
 * list
 * @example
 * const first = Sorted.fromRecord({ a: 1, b: 2 })
 * const second = Sorted.fromRecord({ b: 20, c: 30 })
 * assert.deepStrictEqual(pipe(first, Sorted.union(second), Sorted.toRecord), { a: 1, b: 2, c: 30 })
 * @since 0.1.0
 * @category two lists
 */
export const union =
  <A>(second: Sorted<A>) =>
  (first: Sorted<A>): Sorted<A> =>
    twoLists.combine(
      unwrap('Sorted', first, 'Sorted.union', 'first'),
      unwrap('Sorted', second, 'Sorted.union', 'second'),
      UNION,
    )

/**
 * The items of the list piped in whose key `second` has.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n; O(changes × log n) between two versions of one
 * list
 * @example
 * const first = Sorted.fromRecord({ a: 1, b: 2 })
 * const second = Sorted.fromRecord({ b: 20, c: 30 })
 * assert.deepStrictEqual(pipe(first, Sorted.intersection(second), Sorted.toRecord), { b: 2 })
 * @since 0.1.0
 * @category two lists
 */
export const intersection =
  (second: Sorted<unknown>) =>
  <A>(first: Sorted<A>): Sorted<A> =>
    twoLists.keepBy(
      unwrap('Sorted', first, 'Sorted.intersection', 'first'),
      unwrap('Sorted', second, 'Sorted.intersection', 'second'),
      INTERSECTION,
    )

/**
 * The items of the list piped in whose key `second` lacks.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n; O(changes × log n) between two versions of one
 * list
 * @example
 * const first = Sorted.fromRecord({ a: 1, b: 2 })
 * const second = Sorted.fromRecord({ b: 20, c: 30 })
 * assert.deepStrictEqual(pipe(first, Sorted.subtract(second), Sorted.toRecord), { a: 1 })
 * @since 0.1.0
 * @category two lists
 */
export const subtract =
  (second: Sorted<unknown>) =>
  <A>(first: Sorted<A>): Sorted<A> =>
    twoLists.keepBy(
      unwrap('Sorted', first, 'Sorted.subtract', 'first'),
      unwrap('Sorted', second, 'Sorted.subtract', 'second'),
      SUBTRACT,
    )

/**
 * Like `union`, but each value of the list piped in is combined with the first value that `second`
 * has for its key.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const first = Sorted.fromRecord({ a: 1, b: 2 })
 * const second = Sorted.fromRecord({ b: 20, c: 30 })
 * assert.deepStrictEqual(pipe(first, Sorted.unionWith(N.SemigroupSum)(second), Sorted.toRecord), { a: 1, b: 22, c: 30 })
 * @since 0.1.0
 * @category two lists
 */
export const unionWith =
  <A>(M: Magma<A>) =>
  (second: Sorted<A>) =>
  (first: Sorted<A>): Sorted<A> =>
    twoLists.combine(
      unwrap('Sorted', first, 'Sorted.unionWith', 'first'),
      unwrap('Sorted', second, 'Sorted.unionWith', 'second'),
      UNION,
      concatOf(M, 'Sorted.unionWith', 'M'),
    )

/**
 * Like `intersection`, but each value of the list piped in is combined with the first value that
 * `second` has for its key.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const first = Sorted.fromRecord({ a: 1, b: 2 })
 * const second = Sorted.fromRecord({ b: 20, c: 30 })
 * assert.deepStrictEqual(pipe(first, Sorted.intersectionWith(N.SemigroupSum)(second), Sorted.toRecord), { b: 22 })
 * @since 0.1.0
 * @category two lists
 */
export const intersectionWith =
  <A>(M: Magma<A>) =>
  (second: Sorted<A>) =>
  (first: Sorted<A>): Sorted<A> =>
    twoLists.combine(
      unwrap('Sorted', first, 'Sorted.intersectionWith', 'first'),
      unwrap('Sorted', second, 'Sorted.intersectionWith', 'second'),
      INTERSECTION,
      concatOf(M, 'Sorted.intersectionWith', 'M'),
    )

/**
 * The items of the list piped in whose key `second` has, each combined by `f` with that key's first value in
 * `second`. Unlike in `intersectionWith`, the three value types may differ. `f` comes before the
 * lists, so its first two parameters need their types.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const counts = Sorted.fromRecord({ bolt: 2, nut: 5 })
 * const units = Sorted.fromRecord({ bolt: 'boxes', nail: 'kg' })
 * const lines = pipe(counts, Sorted.joinWith((count: number, unit: string, part) => `${part}: ${count} ${unit}`)(units))
 * assert.deepStrictEqual(Sorted.values(lines), ['bolt: 2 boxes'])
 * @since 0.3.0
 * @category two lists
 */
export const joinWith =
  <A, B, C>(f: (first: A, second: B, key: string) => C) =>
  (second: Sorted<B>) =>
  (first: Sorted<A>): Sorted<C> =>
    twoLists.joinWith(
      unwrap('Sorted', first, 'Sorted.joinWith', 'first'),
      unwrap('Sorted', second, 'Sorted.joinWith', 'second'),
      checkFunction(f, 'Sorted.joinWith'),
    )

/**
 * Whether `second` has every key of the list piped in. Values are not compared.
 *
 * @complexity as for `subtract`
 * @example
 * assert.ok(pipe(Sorted.fromKeys(['a', 'a']), Sorted.isSubset(Sorted.fromKeys(['a', 'b']))))
 * @since 0.2.0
 * @category two lists
 */
export const isSubset =
  (second: Sorted<unknown>) =>
  (first: Sorted<unknown>): boolean =>
    twoLists.isSubset(
      unwrap('Sorted', first, 'Sorted.isSubset', 'first'),
      unwrap('Sorted', second, 'Sorted.isSubset', 'second'),
    )
