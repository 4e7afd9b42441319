import { left } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { equals as equalLists } from '../common/folding'
import { shortLivedRight } from '../list/either'
import { isNonEmpty } from '../list/guard'
import type { List } from '../list/list'
import { sameItem } from '../tree/equal'
import type { Equals } from '../tree/equal'
import type { Item } from '../tree/item'
import { Comparison } from './comparison'
import { differences, hunkOf } from './diff'
import type { Hunk } from './hunk'
import { splice } from './positions'

type Unsorted<A> = List<'Unsorted', A>

/** A hunk of one side, with the positions in the base of the items that it removes. */
interface Edit<A> {
  readonly start: number
  readonly end: number
  readonly hunk: Hunk<A>
  /** Whether the other side has the same hunk. */
  isOnBothSides: boolean
}

type Clash<A> = readonly [ours: Edit<A>, theirs: Edit<A>]

const editsOf = <A>(base: Unsorted<A>, side: Unsorted<A>, equals: Equals<A>): Edit<A>[] => {
  const comparison = new Comparison(base.tree, side.tree, equals)
  return differences(comparison).map((gap) => ({
    start: gap.firstStart,
    end: gap.firstEnd,
    hunk: hunkOf(comparison, gap),
    isOnBothSides: false,
  }))
}

const keysOf = (items: readonly Item<unknown>[]): Set<string> => new Set(items.map(([key]) => key))

const isSameEdit = <A>(ours: Edit<A>, theirs: Edit<A>, equals: Equals<A>): boolean =>
  ours.start === theirs.start &&
  ours.end === theirs.end &&
  ours.hunk.after.length === theirs.hunk.after.length &&
  ours.hunk.after.every((item, i) => sameItem(...item, ...theirs.hunk.after[i], equals))

/** Whether an insertion has a key that the hunk which it touches brings in too. An update brings in no key. */
const addsSameKey = <A>(insertion: Edit<A>, { hunk: { before, after } }: Edit<A>): boolean => {
  if (insertion.start < insertion.end) return false
  const [inserted, removed] = [keysOf(insertion.hunk.after), keysOf(before)]
  return after.some(([key]) => inserted.has(key) && !removed.has(key))
}

/** The conflicts between edits that overlap or touch. It also marks the edits that both sides have. */
const clashesByPlace = <A>(ours: Edit<A>[], theirs: Edit<A>[], equals: Equals<A>): Clash<A>[] => {
  const clashes: Clash<A>[] = []
  let first = 0
  for (const our of ours) {
    while (first < theirs.length && theirs[first].end < our.start) first++
    for (let i = first; i < theirs.length && theirs[i].start <= our.end; i++) {
      const their = theirs[i]
      const overlaps = our.start < their.end && their.start < our.end
      if (isSameEdit(our, their, equals)) our.isOnBothSides = their.isOnBothSides = true
      else if (overlaps || addsSameKey(our, their) || addsSameKey(their, our))
        clashes.push([our, their])
    }
  }
  return clashes
}

/** Each edit that only `movers` has and that adds a key, with each common edit of `others` that removes it. */
const movesOfRemoved = <A>(movers: Edit<A>[], others: Edit<A>[]): [Edit<A>, Edit<A>][] => {
  const removers = new Map<string, Edit<A>[]>()
  for (const edit of others.filter(({ isOnBothSides }) => isOnBothSides)) {
    for (const key of keysOf(edit.hunk.before))
      if (!removers.get(key)?.push(edit)) removers.set(key, [edit])
  }
  return movers.flatMap((mover) => {
    if (mover.isOnBothSides) return []
    const found = [...keysOf(mover.hunk.after)].flatMap((key) => removers.get(key) ?? [])
    return Array.from(new Set(found), (remover): [Edit<A>, Edit<A>] => [mover, remover])
  })
}

const growthBy = ({ hunk }: Edit<unknown>): number => hunk.after.length - hunk.before.length

/** Makes their edits on our list. No two edits overlap, and each of ours that ends by their start comes first. */
const applyTheirs = <A>(list: Unsorted<A>, ours: Edit<A>[], theirs: Edit<A>[]): Unsorted<A> => {
  let result = list
  let shift = 0
  let passed = 0
  for (const their of theirs) {
    if (their.isOnBothSides) continue
    while (passed < ours.length && ours[passed].end <= their.start)
      shift += growthBy(ours[passed++])
    result = splice(result, their.start + shift, their.hunk.before.length, their.hunk.after)
    shift += growthBy(their)
  }
  return result
}

export const mergeVersions = <A>(
  base: Unsorted<A>,
  theirs: Unsorted<A>,
  ours: Unsorted<A>,
  equals: Equals<A>,
): Either<ReadonlyNonEmptyArray<{ ours: Hunk<A>; theirs: Hunk<A> }>, Unsorted<A>> => {
  // Where keys repeat, equal lists can have different diffs, because they share different nodes.
  if (equalLists(base, theirs, equals) || equalLists(ours, theirs, equals))
    return shortLivedRight(ours)
  if (equalLists(base, ours, equals)) return shortLivedRight(theirs)

  const [ourEdits, theirEdits] = [editsOf(base, ours, equals), editsOf(base, theirs, equals)]
  const byPlace = clashesByPlace(ourEdits, theirEdits, equals)
  const conflicts = [
    ...byPlace,
    ...movesOfRemoved(ourEdits, theirEdits),
    ...movesOfRemoved(theirEdits, ourEdits).map(([their, our]): Clash<A> => [our, their]),
  ]
    .sort((one, other) => one[0].start - other[0].start || one[1].start - other[1].start)
    .map(([our, their]) => ({ ours: our.hunk, theirs: their.hunk }))
  return isNonEmpty(conflicts)
    ? left(conflicts)
    : shortLivedRight(applyTheirs(ours, ourEdits, theirEdits))
}
