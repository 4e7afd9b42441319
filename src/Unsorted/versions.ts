import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { equalsOf } from '../internal/common/callbacks'
import { unwrap } from '../internal/list/guard'
import type { Unsorted } from '../internal/list/types'
import { diff as diffTrees } from '../internal/unsorted/diff'
import { invert as invertHunks, readHunks } from '../internal/unsorted/hunk'
import type { Hunk } from '../internal/unsorted/hunk'
import { unwrapAndIndex } from '../internal/unsorted/indexing'
import { patch as patchList } from '../internal/unsorted/patch'

/**
 * The hunks that turn the list piped in into `after`. They are in list order, with at least one unchanged
 * item between any two. An item is unchanged if its key and its value are equal.
 *
 * - A move is one hunk that removes the item, and one that adds it.
 * - If no key repeats, the hunks hold as few items as possible. If keys repeat, the hunks are right, but
 *   may be longer.
 *
 * @complexity O(changes × log n) if one list was made from the other, or both from a third; O(n log n) otherwise
 * @example
 * const before = Unsorted.fromRecord({ a: 1, b: 2 })
 * const after = pipe(before, Unsorted.upsertAt('b', 3))
 * assert.deepStrictEqual(pipe(before, Unsorted.diff(N.Eq)(after)), [
 *   { position: 1, previous: O.some('a'), next: O.none, before: [['b', 2]], after: [['b', 3]] },
 * ])
 * @category versions
 */
export const diff =
  <A>(E: Eq<A>) =>
  (after: Unsorted<A>) =>
  (before: Unsorted<A>): ReadonlyArray<Hunk<A>> =>
    diffTrees(
      unwrap('Unsorted', before, 'Unsorted.diff', 'before').tree,
      unwrap('Unsorted', after, 'Unsorted.diff', 'after').tree,
      equalsOf(E, 'Unsorted.diff'),
    )

/**
 * Applies hunks one after another. A hunk fits where the list has its `before` between items with the keys
 * `previous` and `next`.
 *
 * - A hunk is applied at its `position` if it fits there, or else at the only place where it fits.
 * - Any other hunk is a conflict. Then all conflicts are returned, and nothing is applied.
 *
 * So patching one version with the diff of another merges edits to different parts of the list. A hunk
 * conflicts if the list has changed an item that the hunk removes, or the key on either side of it, even by
 * the same edit. A change to a neighbour's value is no conflict. If both sides add one key in different
 * places, the result has it twice.
 *
 * @complexity O(log n) for each item of the hunks, plus a search by key for each hunk that has moved
 * @example
 * const base = Unsorted.fromRecord({ a: 1, b: 2, c: 3 })
 * const ours = pipe(base, Unsorted.prepend('z', 0))
 * const theirs = pipe(base, Unsorted.deleteAt('c'))
 * const merged = pipe(ours, Unsorted.patch(N.Eq)(Unsorted.diff(N.Eq)(theirs)(base)))
 * assert.deepStrictEqual(pipe(merged, E.map(Unsorted.keys)), E.right(['z', 'a', 'b']))
 * @category versions
 */
export const patch =
  <A>(E: Eq<A>) =>
  (
    hunks: ReadonlyArray<Hunk<A>>,
  ): ((
    list: Unsorted<A>,
  ) => Either<ReadonlyNonEmptyArray<{ readonly hunk: Hunk<A> }>, Unsorted<A>>) => {
    const checked = readHunks(hunks, 'Unsorted.patch')
    return (list) =>
      patchList(unwrapAndIndex(list, 'Unsorted.patch'), checked, equalsOf(E, 'Unsorted.patch'))
  }

/**
 * The hunks that undo these, the last first.
 *
 * @complexity O(items of the hunks)
 * @example
 * const before = Unsorted.fromRecord({ a: 1, b: 2 })
 * const after = Unsorted.reverse(before)
 * const undo = pipe(before, Unsorted.diff(N.Eq)(after), Unsorted.invert)
 * assert.deepStrictEqual(pipe(after, Unsorted.patch(N.Eq)(undo)), E.right(before))
 * @category versions
 */
export const invert = <A>(hunks: ReadonlyArray<Hunk<A>>): ReadonlyArray<Hunk<A>> =>
  invertHunks(readHunks(hunks, 'Unsorted.invert'))
