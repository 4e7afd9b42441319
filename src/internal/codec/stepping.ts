// How a history stores the way from one version of a list, or of another value, to the next.
import { isLeft, left, right, type Either } from 'fp-ts/Either'
import { toUndefined } from 'fp-ts/Option'
import * as t from 'io-ts'
import { unwrap } from '../check/lists'
import { isKind, isList } from '../check/misuse'
import { sameCollation } from '../collation/collation'
import type { Change } from '../diff/sorted/change'
import * as versions from '../diff/sorted/versions'
import { bareHunkOf, diff } from '../diff/unsorted/diff'
import type { Hunk } from '../diff/unsorted/hunk'
import { fitsAt } from '../diff/unsorted/patch'
import type { List } from '../list/list'
import type { AnyList, ListKind } from '../list/types'
import { anyValues } from '../tree/equal'
import { keysOf } from '../tree/fold'
import type { Item } from '../tree/item'
import { splice } from '../unsortedList/positions'
import { changesCodec, hunksCodec } from './changes'
import { quoted } from './messages'
import { faultOf, isLeftOut, leftOutOf, lostValueOf, repeatOf, rulesOf, type Rules } from './rules'

/** The step of a value that has not changed. */
export const UNCHANGED: readonly never[] = []

/** Versions `V`, as steps `S`. Each function but `misfit` may take for granted that its versions passed `misfit`. */
export interface Stepping<V = unknown, S = unknown> {
  readonly first: t.Type<V, unknown>
  readonly step: t.Type<S, unknown>
  /** What is wrong with a version, as far as O(1) can tell. It continues a sentence about that version. */
  misfit(version: unknown): string | undefined
  diff(before: V, after: V): S | typeof UNCHANGED
  /** The next version, or else the part of the step that does not fit. Old values are fresh objects, so only keys count. */
  apply(before: V, step: S): Either<string, V>
  /** Gives a function for each step in turn, which says why `first` would refuse the version that it leads to. */
  follow(start: V): (step: S) => string | undefined
}

export const firstOf = <T>(
  all: readonly T[],
  f: (one: T) => string | undefined,
): string | undefined => {
  for (const one of all) {
    const found = f(one)
    if (found !== undefined) return found
  }
  return undefined
}

const asList = <K extends ListKind>(kind: K, version: unknown): List<K, unknown> =>
  unwrap(kind, version as AnyList<unknown>, 'Codec.history')

const misfitOf = ({ kind, collation }: Rules, version: unknown): string | undefined => {
  if (!isKind(kind, version)) return `must be ${kind === 'Sorted' ? 'a' : 'an'} ${kind} list`
  return kind === 'Unsorted' || sameCollation(asList(kind, version).collation, collation)
    ? undefined
    : 'is in another order than its codec; give both the same order object'
}

/** Why the codec cannot hold these items between these neighbours. */
const faultAmong = (
  rules: Rules,
  items: readonly Item<unknown>[],
  previous?: string,
  next?: string,
): string | undefined => {
  const lost =
    rules.value === t.undefined ? items.find(([, value]) => value !== undefined) : undefined
  if (lost) return lostValueOf(lost[0])
  if (!rules.isUnique && !rules.isObject) return undefined
  const leftOut = items.find(([, value]) => isLeftOut(rules, value))
  if (leftOut) return leftOutOf(leftOut[0])
  return faultOf(rules, [previous ?? [], items.map(([key]) => key), next ?? []].flat())
}

const orUnchanged = <T>(edits: readonly T[]): readonly T[] => (edits.length > 0 ? edits : UNCHANGED)

const sortedStepping = (
  first: t.Type<unknown>,
  rules: Rules,
): Stepping<unknown, readonly Change<unknown>[]> => ({
  first,
  step: changesCodec(rules.value, rules.key),
  misfit: (version) => misfitOf(rules, version),
  diff: (before, after) =>
    orUnchanged(versions.diff(asList('Sorted', before), asList('Sorted', after), Object.is)),
  apply: (before, changes) => {
    const patched = versions.patch(asList('Sorted', before), changes, anyValues, 'conflict')
    return isLeft(patched) ? left(`its change of ${quoted(patched.left[0].change.key)}`) : patched
  },
  // A change has all the items of its key.
  follow: () => (changes) => firstOf(changes, ({ after }) => faultAmong(rules, after)),
})

/** Counts the items of each key from step to step, so that no version is searched. */
const repeatFinder = (
  start: unknown,
): ((hunks: readonly Hunk<unknown>[]) => string | undefined) => {
  const counts = new Map(keysOf(asList('Unsorted', start).tree).map((key) => [key, 1]))
  return (hunks) => {
    for (const { before, after } of hunks) {
      for (const [key] of before) counts.set(key, (counts.get(key) ?? 0) - 1)
      for (const [key] of after) counts.set(key, (counts.get(key) ?? 0) + 1)
    }
    const repeat = hunks.flatMap(({ after }) => after).find(([key]) => (counts.get(key) ?? 0) > 1)
    return repeat && repeatOf(repeat[0], 'Unsorted')
  }
}

const unsortedStepping = (
  first: t.Type<unknown>,
  rules: Rules,
): Stepping<unknown, readonly Hunk<unknown>[]> => ({
  first,
  step: hunksCodec(rules.value),
  misfit: (version) => misfitOf(rules, version),
  diff: (before, after) =>
    orUnchanged(
      diff(asList('Unsorted', before).tree, asList('Unsorted', after).tree, Object.is, bareHunkOf),
    ),
  // Unlike `patch`, this does not look for another place. A hunk that has moved means that a step was lost.
  apply: (before, hunks) => {
    let list = asList('Unsorted', before)
    for (const hunk of hunks) {
      if (!fitsAt(list, hunk, hunk.position, anyValues))
        return left(`its hunk at position ${hunk.position}`)
      list = splice(list, hunk.position, hunk.before.length, hunk.after)
    }
    return right(list)
  },
  follow: (start) => {
    const findRepeat = rules.isUnique || rules.isObject ? repeatFinder(start) : undefined
    return (hunks) =>
      findRepeat?.(hunks) ??
      firstOf(hunks, ({ after, previous, next }) =>
        faultAmong(rules, after, toUndefined(previous), toUndefined(next)),
      )
  },
})

/** A value that is no list is its own step. */
const wholeStepping = (codec: t.Type<unknown>): Stepping => ({
  first: codec,
  step: codec,
  misfit: (version) =>
    isList(version)
      ? `is a list under ${codec.name}, and would be stored whole at each step; give it one of Codec's list codecs`
      : undefined,
  diff: (before, after) => (Object.is(before, after) ? UNCHANGED : after),
  apply: (_, step) => right(step),
  follow: () => () => undefined,
})

export const steppingOf = (codec: t.Type<unknown>): Stepping => {
  const rules = rulesOf(codec)
  if (!rules) return wholeStepping(codec)
  return (rules.kind === 'Sorted' ? sortedStepping : unsortedStepping)(codec, rules) as Stepping
}
