import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { equalsOf } from '../../check/callbacks'
import type { SortedList } from '../../list/list'
import type { Sorted } from '../../list/types'
import { settlerOf, type KeyConflict } from '../keyConflict'
import type { Change, Conflict } from './change'
import type { IfApplied } from './patch'
import { diff, mergeByKey, patch, readChanges } from './versions'

// The curried functions on versions, which `Sorted` and `SortedRecord` give their own types.

/** What the two modules differ in. */
export interface Module {
  readonly name: string
  readonly unwrap: <A>(list: Sorted<A>, caller: string, argument?: string) => SortedList<A>
  /** How many items one key may have. */
  readonly mostItems: number
}

type Patched<A> = Either<ReadonlyNonEmptyArray<Conflict<A>>, Sorted<A>>

export const differ =
  <A>({ name, unwrap }: Module, E: Eq<A>) =>
  (after: Sorted<A>) =>
  (before: Sorted<A>): readonly Change<A>[] => {
    const caller = `${name}.diff`
    return diff(
      unwrap(before, caller, 'before'),
      unwrap(after, caller, 'after'),
      equalsOf(E, caller),
    )
  }

export const patcher =
  <A>({ name, unwrap, mostItems }: Module, E: Eq<A>, ifApplied: IfApplied) =>
  (changes: readonly Change<A>[]): ((list: Sorted<A>) => Patched<A>) => {
    const caller = `${name}.${ifApplied === 'skip' ? 'patch' : 'patchStrict'}`
    const checked = readChanges(changes, caller)
    return (list) => patch(unwrap(list, caller), checked, equalsOf(E, caller), ifApplied, mostItems)
  }

export const merger =
  <Compared>({ name, unwrap, mostItems }: Module, E: Eq<Compared>) =>
  <A extends Compared>(base: Sorted<A>, theirs: Sorted<A>) =>
  (ours: Sorted<A>): Patched<A> => {
    const caller = `${name}.mergeVersions`
    const [before, after] = [unwrap(base, caller, 'base'), unwrap(theirs, caller, 'theirs')]
    const list = unwrap(ours, caller, 'ours')
    const equals = equalsOf<A>(E, caller)
    return patch(list, diff(before, after, equals), equals, 'skip', mostItems)
  }

export const mergerByKey =
  <Compared>({ name, unwrap }: Module, E: Eq<Compared>) =>
  <A extends Compared>(
    base: Sorted<A>,
    theirs: Sorted<A>,
    resolve: (conflict: KeyConflict<A>) => Option<A>,
  ) =>
  (ours: Sorted<A>): Sorted<A> => {
    const caller = `${name}.mergeVersionsWith`
    const [before, after] = [unwrap(base, caller, 'base'), unwrap(theirs, caller, 'theirs')]
    const list = unwrap(ours, caller, 'ours')
    const equals = equalsOf<A>(E, caller)
    return mergeByKey(before, after, list, equals, settlerOf(equals, resolve, caller), caller)
  }
