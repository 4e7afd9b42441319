import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { overloaded } from '../internal/anyList/traverse'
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
import { unwrapRecord } from '../internal/record/record'
import type { Accepts, SortedRecord } from '../internal/record/types'

// Every key of a result comes from a record or a change of the key type, so these only add that type to `Sorted`'s.

const RECORD: Module = { name: 'SortedRecord', unwrap: unwrapRecord, mostItems: 1 }

/**
 * The changes that turn the record piped in into `after`, in key order. The `Eq` must see every field, or a change of
 * another field is left out.
 *
 * @complexity O(changes × log n) if one record was made from the other, or both from a third; O(n + m) otherwise
 * @example
 * const before = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const after = pipe(before, SortedRecord.upsertAt('nut', 2))
 * assert.deepStrictEqual(pipe(before, SortedRecord.diff(N.Eq)(after)).map(({ key }) => key), ['nut'])
 * @since 2.0.0
 * @category versions
 */
export const diff: <Compared>(
  E: Eq<Compared>,
) => <K extends string, A extends Compared>(
  after: SortedRecord<K, A>,
) => (before: SortedRecord<K, A>) => ReadonlyArray<Change<A, K>> = (E) =>
  overloaded(differ(RECORD, E))

/**
 * Applies each change where the record holds its `before`, and passes over it where the record already holds its `after`.
 * Anything else is a conflict, and so is a change that would repeat a key. Then all conflicts are returned and nothing is applied.
 *
 * @complexity O(changes × log n)
 * @example
 * const before = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const after = pipe(before, SortedRecord.deleteAt('nut'))
 * const changes = pipe(before, SortedRecord.diff(N.Eq)(after))
 * assert.deepStrictEqual(pipe(before, SortedRecord.patch(N.Eq)(changes)), E.right(after))
 * @since 2.0.0
 * @category versions
 */
export const patch: <Compared>(
  E: Eq<Compared>,
) => <B extends Compared = never, Key extends string = never>(
  changes: ReadonlyArray<Change<B, Key>>,
) => <K extends string, A extends Compared>(
  record: SortedRecord<K, A> & Accepts<Key>,
) => Either<ReadonlyNonEmptyArray<Conflict<A | B, K>>, SortedRecord<K, A | B>> = (E) =>
  overloaded(patcher(RECORD, E, 'skip'))

/**
 * Like `patch`, but each change must find its `before`. Finding its `after` is a conflict too, so it serves as compare-and-swap.
 *
 * @complexity O(changes × log n)
 * @example
 * const base = SortedRecord.fromRecord({ balance: 100 })
 * const withdrawn = pipe(base, SortedRecord.upsertAt('balance', 90))
 * const withdraw = SortedRecord.patchStrict(N.Eq)(SortedRecord.diff(N.Eq)(withdrawn)(base))
 * assert.deepStrictEqual([E.isRight(withdraw(base)), E.isRight(withdraw(withdrawn))], [true, false])
 * @since 2.0.0
 * @category versions
 */
export const patchStrict: typeof patch = (E) => overloaded(patcher(RECORD, E, 'conflict'))

/**
 * The changes that undo these, the last first.
 *
 * @complexity O(changes)
 * @example
 * const before = SortedRecord.fromRecord({ bolt: 5 })
 * const after = pipe(before, SortedRecord.upsertAt('bolt', 6))
 * const undo = pipe(before, SortedRecord.diff(N.Eq)(after), SortedRecord.invert)
 * assert.deepStrictEqual(pipe(after, SortedRecord.patch(N.Eq)(undo)), E.right(before))
 * @since 2.0.0
 * @category versions
 */
export const invert = <A, K extends string>(
  changes: ReadonlyArray<Change<A, K>>,
): ReadonlyArray<Change<A, K>> =>
  invertChanges(readChanges(changes, 'SortedRecord.invert')) as Change<A, K>[]

/**
 * Merges two versions that were both made from `base`. A key that the sides changed in different ways is a conflict,
 * and a change that both made counts once.
 *
 * @complexity O(changes × log n) if `theirs` was made from `base`; O(n + changes × log n) otherwise
 * @example
 * const base = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const ours = pipe(base, SortedRecord.upsertAt('bolt', 6))
 * const merged = pipe(ours, SortedRecord.mergeVersions(N.Eq)(base, SortedRecord.deleteAt('nut')(base)))
 * assert.deepStrictEqual(pipe(merged, E.map(SortedRecord.toRecord)), E.right({ bolt: 6 }))
 * @since 2.0.0
 * @category versions
 */
export const mergeVersions: <Compared>(
  E: Eq<Compared>,
) => <K extends string, A extends Compared>(
  base: SortedRecord<K, A>,
  theirs: SortedRecord<K, A>,
) => (
  ours: SortedRecord<K, A>,
) => Either<ReadonlyNonEmptyArray<Conflict<A, K>>, SortedRecord<K, A>> = (E) =>
  overloaded(merger(RECORD, E))

/**
 * A three-way merge that always succeeds. If only one side added, removed or changed a key, that side counts, and if both
 * did the same, that counts once. Otherwise `resolve` gives the key's value, or `none` to leave it out.
 *
 * @complexity O(changes × log n) if both sides were made from `base`; O(n + changes × log n) otherwise
 * @example
 * const base = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const theirs = SortedRecord.fromRecord({ bolt: 7, nut: 2 })
 * const merge = SortedRecord.mergeVersionsWith(N.Eq)(base, theirs, ({ ours }) => ours)
 * assert.deepStrictEqual(pipe(base, SortedRecord.upsertAt('bolt', 6), merge, SortedRecord.toRecord), { bolt: 6, nut: 2 })
 * @since 2.0.0
 * @category versions
 */
export const mergeVersionsWith: <Compared>(E: Eq<Compared>) => <
  K extends string,
  A extends Compared,
>(
  base: SortedRecord<K, A>,
  theirs: SortedRecord<K, A>,
  // The lists decide `A`. This is `Given<A>`, which a user's declaration file could not name.
  resolve: (conflict: KeyConflict<A, K>) => Option<[A][A extends unknown ? 0 : never]>,
) => (ours: SortedRecord<K, A>) => SortedRecord<K, A> = (E) => overloaded(mergerByKey(RECORD, E))
