import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Magma } from 'fp-ts/Magma'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { concatOf, equalsOf } from '../internal/common/callbacks'
import { invert as invertChanges } from '../internal/ordered/pairs/change'
import type { Change, Conflict } from '../internal/ordered/pairs/change'
import { INTERSECTION, MERGE, SUBTRACT, UNION } from '../internal/ordered/pairs/sets'
import { unwrap } from '../internal/list/guard'
import type { Sorted } from '../internal/list/types'
import * as twoLists from '../internal/sorted/twoLists'

/**
 * Every item of both lists; among equal keys, those of the list piped in come first. As in all
 * functions of two lists, the result has the order of the one piped in, and a `second` with another
 * order is sorted again first.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n
 * @example
 * const first = Sorted.fromRecord({ a: 1, b: 2 })
 * const second = Sorted.fromRecord({ b: 20, c: 30 })
 * assert.deepStrictEqual(pipe(first, Sorted.merge(second), Sorted.values), [1, 2, 20, 30])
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
 * The keys whose items differ in number, spelling or value, in key order. A value is equal to
 * itself without the `Eq` being asked.
 *
 * @complexity O(changes × log n) between two versions of one list; O(n + m) at worst
 * @example
 * const before = Sorted.fromRecord({ a: 1, b: 2 })
 * const after = pipe(before, Sorted.upsertAt('b', 3))
 * assert.deepStrictEqual(pipe(before, Sorted.diff(N.Eq)(after)), [
 *   { _tag: 'Updated', key: 'b', before: [['b', 2]], after: [['b', 3]] },
 * ])
 * @category two lists
 */
export const diff =
  <A>(E: Eq<A>) =>
  (after: Sorted<A>) =>
  (before: Sorted<A>): ReadonlyArray<Change<A>> =>
    twoLists.diff(
      unwrap('Sorted', before, 'Sorted.diff', 'before'),
      unwrap('Sorted', after, 'Sorted.diff', 'after'),
      equalsOf(E, 'Sorted.diff'),
    )

/**
 * Applies each change where the list holds its `before`, and passes over it where the list already
 * holds its `after`. Keys must match in spelling too. Anything else is a conflict, and so is a change
 * with an item of another key. Then all conflicts are returned and nothing is applied.
 * Patching one version with the diff of another is a three-way merge.
 *
 * @complexity O(changes × log n)
 * @example
 * const base = Sorted.fromRecord({ a: 1, b: 2 })
 * const ours = pipe(base, Sorted.upsertAt('a', 10))
 * const theirs = pipe(base, Sorted.deleteAt('b'))
 * const merged = pipe(ours, Sorted.patch(N.Eq)(Sorted.diff(N.Eq)(theirs)(base)))
 * assert.deepStrictEqual(pipe(merged, E.map(Sorted.toRecord)), E.right({ a: 10 }))
 * @category two lists
 */
export const patch =
  <A>(E: Eq<A>) =>
  (
    changes: ReadonlyArray<Change<A>>,
  ): ((list: Sorted<A>) => Either<ReadonlyNonEmptyArray<Conflict<A>>, Sorted<A>>) => {
    const checked = twoLists.readChanges(changes, 'Sorted.patch')
    return (list) =>
      twoLists.patch(unwrap('Sorted', list, 'Sorted.patch'), checked, equalsOf(E, 'Sorted.patch'))
  }

/**
 * Whether `second` has every key of the list piped in. Values are not compared.
 *
 * @complexity as for `subtract`
 * @example
 * assert.ok(pipe(Sorted.fromKeys(['a', 'a']), Sorted.isSubset(Sorted.fromKeys(['a', 'b']))))
 * @category two lists
 */
export const isSubset =
  (second: Sorted<unknown>) =>
  (first: Sorted<unknown>): boolean =>
    twoLists.isSubset(
      unwrap('Sorted', first, 'Sorted.isSubset', 'first'),
      unwrap('Sorted', second, 'Sorted.isSubset', 'second'),
    )

/**
 * The changes that undo these, the last first.
 *
 * @complexity O(changes)
 * @example
 * const before = Sorted.fromRecord({ a: 1 })
 * const after = Sorted.fromRecord({ b: 2 })
 * const undo = pipe(before, Sorted.diff(N.Eq)(after), Sorted.invert)
 * assert.deepStrictEqual(pipe(after, Sorted.patch(N.Eq)(undo), E.map(Sorted.toRecord)), E.right({ a: 1 }))
 * @category two lists
 */
export const invert = <A>(changes: ReadonlyArray<Change<A>>): ReadonlyArray<Change<A>> =>
  invertChanges(twoLists.readChanges(changes, 'Sorted.invert'))
