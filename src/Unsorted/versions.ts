import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { equalsOf } from '../internal/check/callbacks'
import { unwrap } from '../internal/check/lists'
import { settlerOf, type KeyConflict } from '../internal/diff/keyConflict'
import { diff as diffTrees } from '../internal/diff/unsorted/diff'
import { invert as invertHunks, readHunks, type Hunk } from '../internal/diff/unsorted/hunk'
import { mergeVersions as mergeLists } from '../internal/diff/unsorted/mergeByHunks'
import { mergeByKey } from '../internal/diff/unsorted/mergeByKey'
import { patch as patchList } from '../internal/diff/unsorted/patch'
import type { Unsorted } from '../internal/list/types'
import { unwrapAndIndex } from '../internal/unsortedList/indexing'

/**
 * The hunks that turn the list piped in into `after`. They are in list order, with at least one unchanged
 * item between any two. An item is unchanged if its key and its value are equal.
 *
 * - A move is one hunk that removes the item, and one that adds it.
 * - With unique keys, the hunks hold as few items as possible. Where keys repeat, the parts that two versions share
 *   count as unchanged first, and a long diff is right but may not be the shortest.
 *
 * @complexity O(changes × log n) if one list was made from the other, or both from a third; O(n log n) otherwise
 * @example
 * const before = Unsorted.fromRecord({ a: 1, b: 2 })
 * const after = pipe(before, Unsorted.upsertAt('b', 3))
 * const [hunk] = pipe(before, Unsorted.diff(N.Eq)(after))
 * assert.deepStrictEqual([hunk.position, hunk.before, hunk.after], [1, [['b', 2]], [['b', 3]]])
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
 * Applies hunks. A hunk fits where the list has its `before` between items with the keys `previous` and `next`.
 *
 * - A hunk is applied at its `position` if it fits there, and its `context` is the same or absent.
 * - Otherwise it is applied where it fits, but only if no key that it names repeats in the list.
 * - Any other hunk is a conflict. Then all conflicts are returned, and nothing is applied.
 *
 * To combine two versions whose base you have, use `mergeVersions` or `mergeVersionsWith`.
 *
 * @complexity O(log n) for each item of the hunks; where the list has changed, a search for each key that a hunk names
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
 * These are conflicts. If there is one, they are returned as pairs of hunks, and nothing is applied.
 *
 * - The sides remove or replace the same item in different hunks, or one adds items inside a range that the
 *   other removes. Among equal neighbours, a hunk counts as standing anywhere that it could.
 * - Both add the same key in different hunks, at one place or to a base that lacks it. Where keys repeat, two new
 *   blocks of several items may share a new key.
 * - One side moves an item, and the other deletes it or moves it elsewhere. A swap of neighbours counts as a move of
 *   either. Where keys repeat, an item is known by its key and value, and must be the only such item in the base.
 *
 * Among many equal items, different edits can give the same three lists. The merge then follows the shortest diffs, which
 * may not be the edits that were made. Values that tell items apart, such as a time or a serial number, prevent that.
 *
 * If keys are unique, `mergeVersionsWith` merges more and never fails.
 *
 * @complexity O(changes × log n) if both sides were made from `base`, and O(n log n) otherwise. Edits among equal items,
 * or of one key on both sides, may take a pass over `base`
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
 * A three-way merge that always succeeds, for lists whose keys are unique. Each key is settled on its own.
 *
 * - If only one side added, removed or changed the key, that side counts. If both did the same, that counts once.
 * - Otherwise `resolve` gives the key's value, or `none` to leave it out.
 * - A changed key that is found to repeat is a `TypeError`.
 *
 * An item's place is merged apart from its value, so one side may move an item while the other edits it.
 *
 * - Items that neither side moved keep the order of `base`. An added or moved item stands where its side put it.
 * - If both sides added or moved an item, our place counts. If both put items at one place, ours come first.
 * - A move is no change of value, so an item that the other side removed is gone.
 *
 * The `Eq` must see every field, or a change of another field is dropped.
 *
 * @complexity O(changes × log n) if both sides were made from `base`; O(n log n) otherwise
 * @example
 * const base = Unsorted.fromRecord({ a: 1, b: 2, c: 3 })
 * const ours = Unsorted.fromRecord({ b: 2, c: 3, a: 1 })
 * const theirs = pipe(base, Unsorted.upsertAt('a', 10))
 * const merged = pipe(ours, Unsorted.mergeVersionsWith(N.Eq)(base, theirs, ({ ours }) => ours))
 * assert.deepStrictEqual([...merged], [['b', 2], ['c', 3], ['a', 10]])
 * @since 2.0.0
 * @category versions
 */
export const mergeVersionsWith =
  <Compared>(E: Eq<Compared>) =>
  <A extends Compared>(
    base: Unsorted<A>,
    theirs: Unsorted<A>,
    // The lists decide `A`. This is `Given<A>`, which a user's declaration file could not name.
    resolve: (conflict: KeyConflict<A>) => Option<[A][A extends unknown ? 0 : never]>,
  ) =>
  (ours: Unsorted<A>): Unsorted<A> => {
    const caller = 'Unsorted.mergeVersionsWith'
    const before = unwrap('Unsorted', base, caller, 'base')
    const after = unwrap('Unsorted', theirs, caller, 'theirs')
    const list = unwrapAndIndex(ours, caller, 'ours')
    const equals = equalsOf<A>(E, caller)
    return mergeByKey(before, after, list, equals, settlerOf<A>(equals, resolve, caller), caller)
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
