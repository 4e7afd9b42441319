import { left, type Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { equals as equalLists } from '../../anyList/folding'
import { isNonEmpty } from '../../check/arguments'
import type { UnsortedList } from '../../list/list'
import { shortLivedRight } from '../../list/shortLived'
import { Cursor } from '../../tree/cursor'
import type { Equals } from '../../tree/equal'
import { splice } from '../../unsortedList/positions'
import { conflictsByItem } from './conflictsByItem'
import { conflictsByPlace } from './conflictsByPlace'
import { conflictsBySharedEdit } from './conflictsBySharedEdit'
import type { Hunk } from './hunk'
import { editsOf, type Clash, type Edit } from './reach'
import { TreePair } from './treePair'

/** The clashes in list order, without those whose two edits are both in earlier ones. */
const conflictsOf = <A>(clashes: Clash<A>[]): { ours: Hunk<A>; theirs: Hunk<A> }[] => {
  const hunks = new Map<Edit<A>, Hunk<A>>()
  const hunkFor = (edit: Edit<A>): Hunk<A> => {
    const hunk = hunks.get(edit) ?? edit.toHunk()
    hunks.set(edit, hunk)
    return hunk
  }
  return clashes
    .sort((one, other) => one[0].start - other[0].start || one[1].start - other[1].start)
    .flatMap(([our, their]) =>
      hunks.has(our) && hunks.has(their) ? [] : { ours: hunkFor(our), theirs: hunkFor(their) },
    )
}

const growthBy = ({ before, after }: Edit<unknown>): number => after.length - before.length

/** Makes their edits on our list. No two edits overlap, and each of ours that ends by their start comes first. */
const applyTheirs = <A>(
  list: UnsortedList<A>,
  ours: Edit<A>[],
  theirs: Edit<A>[],
): UnsortedList<A> => {
  let result = list
  let shift = 0
  let passed = 0
  for (const their of theirs) {
    if (their.isOnBothSides) continue
    while (passed < ours.length && ours[passed].end <= their.start)
      shift += growthBy(ours[passed++])
    result = splice(result, their.start + shift, their.before.length, their.after)
    shift += growthBy(their)
  }
  return result
}

export const mergeVersions = <A>(
  base: UnsortedList<A>,
  theirs: UnsortedList<A>,
  ours: UnsortedList<A>,
  equals: Equals<A>,
): Either<ReadonlyNonEmptyArray<{ ours: Hunk<A>; theirs: Hunk<A> }>, UnsortedList<A>> => {
  // Where keys repeat, equal lists can have different diffs, because they share different nodes.
  if (equalLists(base, theirs, equals) || equalLists(ours, theirs, equals))
    return shortLivedRight(ours)
  if (equalLists(base, ours, equals)) return shortLivedRight(theirs)

  const [ourEdits, theirEdits] = [ours, theirs].map(({ tree }) => editsOf(base.tree, tree, equals))
  const conflicts = conflictsOf([
    ...conflictsByPlace(ourEdits, theirEdits, equals),
    ...conflictsBySharedEdit(
      new Cursor(base.tree),
      new TreePair(ours.tree, theirs.tree, equals),
      ourEdits,
      theirEdits,
    ),
    ...conflictsByItem(base.tree, ourEdits, theirEdits, equals),
  ])
  return isNonEmpty(conflicts)
    ? left(conflicts)
    : shortLivedRight(applyTheirs(ours, ourEdits, theirEdits))
}
