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
import { mergeVersions as mergeLists } from '../internal/unsorted/merge'
import { patch as patchList } from '../internal/unsorted/patch'

/**
 * The hunks that turn the list piped in into `after`. They are in list order, with at least one unchanged
 * item between any two. An item is unchanged if its key and its value are equal.
 *
 * - A move is one hunk that removes the item, and one that adds it.
 * - The hunks hold as few items as possible. Where keys repeat, that holds for diffs of up to 2,000 items, and
 *   the parts that two versions share count as unchanged first. A larger diff is right, but may be much longer.
 *
 * @complexity O(changes × log n) if one list was made from the other, or both from a third; O(n log n) otherwise
 * @example
 * const before = Unsorted.fromRecord({ a: 1, b: 2 })
 * const after = pipe(before, Unsorted.upsertAt('b', 3))
 * assert.deepStrictEqual(pipe(before, Unsorted.diff(N.Eq)(after)), [
 *   { position: 1, previous: O.some('a'), next: O.none, before: [['b', 2]], after: [['b', 3]] },
 * ])
 * @since 0.3.0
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
 * Applies hunks to the list that they were made from, or to another list whose keys are unique. To merge two
 * versions, use `mergeVersions`: where keys repeat, a hunk can fit by chance in the wrong place of another list.
 *
 * A hunk fits where the list has its `before` between items with the keys `previous` and `next`.
 *
 * - A hunk is applied at its `position` if it fits there, or else at the only place where it fits.
 * - Any other hunk is a conflict. Then all conflicts are returned, and nothing is applied.
 *
 * @complexity O(log n) for each item of the hunks; a hunk that has shifted is also tried at each occurrence of its
 * neighbour's key
 * @example
 * const before = Unsorted.fromRecord({ a: 1, b: 2, c: 3 })
 * const after = pipe(before, Unsorted.deleteAt('b'))
 * const hunks = pipe(before, Unsorted.diff(N.Eq)(after))
 * assert.deepStrictEqual(pipe(before, Unsorted.patch(N.Eq)(hunks)), E.right(after))
 * @since 0.3.0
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
 * Merges two versions that were both made from `base`. It takes the diff from `base` to each side, and combines
 * the hunks by their places in `base`. A hunk that both sides have counts once, and hunks that only touch are both
 * applied. If both sides add items at one place, ours come first.
 *
 * These are conflicts. If there is one, all are returned as pairs of hunks, and nothing is applied.
 *
 * - The sides remove or replace the same item in different hunks, or one adds items inside a range that the
 *   other removes.
 * - Both add the same key at the same place, in different hunks.
 * - Both remove an item in the same hunk, and one adds its key in a hunk that the other lacks. That is a move
 *   against a delete, or against another move.
 *
 * With unique keys, no item of `base` is lost or repeated. A new key that the sides add in different places
 * occurs twice.
 *
 * @complexity O(changes × log n) if both sides were made from `base`; O(n log n) otherwise
 * @example
 * const base = Unsorted.fromRecord({ a: 1, b: 2 })
 * const ours = pipe(base, Unsorted.append('c', 3))
 * const theirs = pipe(base, Unsorted.deleteAt('a'), Unsorted.append('d', 4))
 * const merged = pipe(ours, Unsorted.mergeVersions(N.Eq)(base, theirs))
 * assert.deepStrictEqual(pipe(merged, E.map(Unsorted.keys)), E.right(['b', 'c', 'd']))
 * @since 1.0.0
 * @category versions
 */
export const mergeVersions =
  <Compared>(E: Eq<Compared>) =>
  <A extends Compared>(base: Unsorted<A>, theirs: Unsorted<A>) =>
  (
    ours: Unsorted<A>,
  ): Either<
    ReadonlyNonEmptyArray<{ readonly ours: Hunk<A>; readonly theirs: Hunk<A> }>,
    Unsorted<A>
  > => {
    const caller = 'Unsorted.mergeVersions'
    return mergeLists<A>(
      unwrap('Unsorted', base, caller, 'base'),
      unwrap('Unsorted', theirs, caller, 'theirs'),
      unwrapAndIndex(ours, caller, 'ours'),
      equalsOf(E, caller),
    )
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
 * @since 0.3.0
 * @category versions
 */
export const invert = <A>(hunks: ReadonlyArray<Hunk<A>>): ReadonlyArray<Hunk<A>> =>
  invertHunks(readHunks(hunks, 'Unsorted.invert'))
