import { unwrap } from '../internal/check/lists'
import type { Unsorted } from '../internal/list/types'
import { unwrapAndIndex } from '../internal/unsortedList/indexing'
import * as twoLists from '../internal/unsortedList/twoLists'

/**
 * The items of the list piped in, then those of `second`. A result of more than 2^53 - 1 items is a
 * `RangeError`.
 *
 * @complexity O(log n); O(m log n) if a much shorter list of m items joins an indexed one, whose index is kept
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.concat(list), Unsorted.keys), ['a', 'b', 'a', 'b'])
 * @since 0.1.0
 * @category two lists
 */
export const concat =
  <A>(second: Unsorted<A>) =>
  (first: Unsorted<A>): Unsorted<A> =>
    twoLists.concat(
      unwrapAndIndex(first, 'Unsorted.concat', 'first'),
      unwrap('Unsorted', second, 'Unsorted.concat', 'second'),
    )

/**
 * The list piped in, and then the items of `second` whose key it lacks.
 *
 * @complexity O(n + m)
 * @example
 * const first = Unsorted.fromRecord({ b: 1, a: 2 })
 * const second = Unsorted.fromRecord({ c: 30, b: 10 })
 * assert.deepStrictEqual(pipe(first, Unsorted.union(second), Unsorted.values), [1, 2, 30])
 * @since 0.2.0
 * @category two lists
 */
export const union =
  <A>(second: Unsorted<A>) =>
  (first: Unsorted<A>): Unsorted<A> =>
    twoLists.union(
      unwrap('Unsorted', first, 'Unsorted.union', 'first'),
      unwrap('Unsorted', second, 'Unsorted.union', 'second'),
    )

/**
 * The items of the list piped in whose key `second` has.
 *
 * @complexity O(n + m)
 * @example
 * const first = Unsorted.fromRecord({ b: 1, a: 2 })
 * const second = Unsorted.fromRecord({ c: 30, b: 10 })
 * assert.deepStrictEqual(pipe(first, Unsorted.intersection(second), Unsorted.toRecord), { b: 1 })
 * @since 0.2.0
 * @category two lists
 */
export const intersection =
  (second: Unsorted<unknown>) =>
  <A>(first: Unsorted<A>): Unsorted<A> =>
    twoLists.intersection(
      unwrap('Unsorted', first, 'Unsorted.intersection', 'first'),
      unwrap('Unsorted', second, 'Unsorted.intersection', 'second'),
    )

/**
 * The items of the list piped in whose key `second` lacks.
 *
 * @complexity O(n + m)
 * @example
 * const first = Unsorted.fromRecord({ b: 1, a: 2 })
 * const second = Unsorted.fromRecord({ c: 30, b: 10 })
 * assert.deepStrictEqual(pipe(first, Unsorted.subtract(second), Unsorted.toRecord), { a: 2 })
 * @since 0.2.0
 * @category two lists
 */
export const subtract =
  (second: Unsorted<unknown>) =>
  <A>(first: Unsorted<A>): Unsorted<A> =>
    twoLists.subtract(
      unwrap('Unsorted', first, 'Unsorted.subtract', 'first'),
      unwrap('Unsorted', second, 'Unsorted.subtract', 'second'),
    )

/**
 * Whether `second` has every key of the list piped in. Values are not compared.
 *
 * @complexity O(n + m)
 * @example
 * assert.ok(pipe(Unsorted.fromKeys(['a', 'a']), Unsorted.isSubset(Unsorted.fromKeys(['a', 'b']))))
 * @since 0.2.0
 * @category two lists
 */
export const isSubset =
  (second: Unsorted<unknown>) =>
  (first: Unsorted<unknown>): boolean =>
    twoLists.isSubset(
      unwrap('Unsorted', first, 'Unsorted.isSubset', 'first'),
      unwrap('Unsorted', second, 'Unsorted.isSubset', 'second'),
    )
