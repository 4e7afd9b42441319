import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { unwrap } from '../internal/check/lists'
import type { KeyConflict } from '../internal/diff/keyConflict'
import { invert as invertChanges, type Change, type Conflict } from '../internal/diff/sorted/change'
import {
  differ,
  merger,
  mergerByKey,
  patcher,
  type Module,
} from '../internal/diff/sorted/functions'
import { readChanges } from '../internal/diff/sorted/versions'
import type { Sorted } from '../internal/list/types'

const SORTED: Module = {
  name: 'Sorted',
  unwrap: (list, caller, argument) => unwrap('Sorted', list, caller, argument),
  mostItems: Infinity,
}

/**
 * The changes that turn the list piped in into `after`, in key order. There is one change for each key whose items
 * differ in number, spelling or value. The `Eq` is not asked whether a value equals itself.
 *
 * @complexity O(changes × log n) if one list was made from the other, or both from a third; O(n + m) otherwise
 * @example
 * const before = Sorted.fromRecord({ a: 1, b: 2 })
 * const after = pipe(before, Sorted.upsertAt('b', 3))
 * assert.deepStrictEqual(pipe(before, Sorted.diff(N.Eq)(after)), [
 *   { _tag: 'Updated', key: 'b', before: [['b', 2]], after: [['b', 3]] },
 * ])
 * @since 0.1.0
 * @category versions
 */
export const diff: <A>(
  E: Eq<A>,
) => (after: Sorted<A>) => (before: Sorted<A>) => ReadonlyArray<Change<A>> = (E) =>
  differ(SORTED, E)

/**
 * Applies each change where the list holds its `before`, and passes over it where the list already
 * holds its `after`. Keys must match in spelling too. Anything else is a conflict, and so is a change
 * with an item of another key. Then all conflicts are returned and nothing is applied.
 *
 * To merge two versions, use `mergeVersions`. Where a change that is already there must be a conflict, use
 * `patchStrict`.
 *
 * @complexity O(changes × log n)
 * @example
 * const before = Sorted.fromRecord({ a: 1, b: 2 })
 * const after = pipe(before, Sorted.deleteAt('b'))
 * const changes = pipe(before, Sorted.diff(N.Eq)(after))
 * assert.deepStrictEqual(pipe(before, Sorted.patch(N.Eq)(changes)), E.right(after))
 * @since 0.1.0
 * @category versions
 */
export const patch: <A>(
  E: Eq<A>,
) => (
  changes: ReadonlyArray<Change<A>>,
) => (list: Sorted<A>) => Either<ReadonlyNonEmptyArray<Conflict<A>>, Sorted<A>> = (E) =>
  patcher(SORTED, E, 'skip')

/**
 * Like `patch`, but each change must find its `before`. Finding its `after` is a conflict too. So it serves
 * as compare-and-swap: a change is applied only to the values that it was worked out from.
 *
 * @complexity O(changes × log n)
 * @example
 * const base = Sorted.fromRecord({ balance: 100 })
 * const withdrawn = pipe(base, Sorted.upsertAt('balance', 90))
 * const withdraw = Sorted.patchStrict(N.Eq)(Sorted.diff(N.Eq)(withdrawn)(base))
 * assert.deepStrictEqual(withdraw(base), E.right(withdrawn))
 * assert.ok(E.isLeft(withdraw(withdrawn)))
 * @since 0.3.0
 * @category versions
 */
export const patchStrict: typeof patch = (E) => patcher(SORTED, E, 'conflict')

/**
 * Merges two versions that were both made from `base`. The result is what `patch` gives for `ours` and the diff
 * from `base` to `theirs`. A key that the sides changed in different ways is a conflict.
 *
 * A change that both sides made counts once. So two withdrawals of 10 from 100 merge to 90, and two renames of one
 * key leave both new keys. `patchStrict` reports each of these as a conflict.
 *
 * @complexity O(changes × log n) if `theirs` was made from `base`; O(n + changes × log n) otherwise
 * @example
 * const base = Sorted.fromRecord({ a: 1, b: 2 })
 * const ours = pipe(base, Sorted.upsertAt('a', 10))
 * const theirs = pipe(base, Sorted.deleteAt('b'))
 * const merged = pipe(ours, Sorted.mergeVersions(N.Eq)(base, theirs))
 * assert.deepStrictEqual(pipe(merged, E.map(Sorted.toRecord)), E.right({ a: 10 }))
 * @since 1.0.0
 * @category versions
 */
export const mergeVersions: <Compared>(
  E: Eq<Compared>,
) => <A extends Compared>(
  base: Sorted<A>,
  theirs: Sorted<A>,
) => (ours: Sorted<A>) => Either<ReadonlyNonEmptyArray<Conflict<A>>, Sorted<A>> = (E) =>
  merger(SORTED, E)

/**
 * A three-way merge that always succeeds, for lists whose keys are unique. Each key is settled on its own.
 *
 * - If only one side added, removed or changed the key, that side counts. If both did the same, that counts once.
 * - Otherwise `resolve` gives the key's value, or `none` to leave it out.
 * - A changed key that repeats is a `TypeError`.
 *
 * The `Eq` must see every field, or a change of another field is dropped.
 *
 * @complexity O(changes × log n) if both sides were made from `base`; O(n + changes × log n) otherwise
 * @example
 * const base = Sorted.fromRecord({ a: 1, b: 2 })
 * const ours = pipe(base, Sorted.upsertAt('a', 10))
 * const theirs = Sorted.fromRecord({ a: 20, b: 3 })
 * const merged = pipe(ours, Sorted.mergeVersionsWith(N.Eq)(base, theirs, ({ ours }) => ours))
 * assert.deepStrictEqual(Sorted.toRecord(merged), { a: 10, b: 3 })
 * @since 2.0.0
 * @category versions
 */
export const mergeVersionsWith: <Compared>(E: Eq<Compared>) => <A extends Compared>(
  base: Sorted<A>,
  theirs: Sorted<A>,
  // The lists decide `A`. This is `Given<A>`, which a user's declaration file could not name.
  resolve: (conflict: KeyConflict<A>) => Option<[A][A extends unknown ? 0 : never]>,
) => (ours: Sorted<A>) => Sorted<A> = (E) => mergerByKey(SORTED, E)

/**
 * The changes that undo these, the last first.
 *
 * @complexity O(changes)
 * @example
 * const before = Sorted.fromRecord({ a: 1 })
 * const after = Sorted.fromRecord({ b: 2 })
 * const undo = pipe(before, Sorted.diff(N.Eq)(after), Sorted.invert)
 * assert.deepStrictEqual(pipe(after, Sorted.patch(N.Eq)(undo), E.map(Sorted.toRecord)), E.right({ a: 1 }))
 * @since 0.2.0
 * @category versions
 */
export const invert = <A>(changes: ReadonlyArray<Change<A>>): ReadonlyArray<Change<A>> =>
  invertChanges(readChanges(changes, 'Sorted.invert'))
