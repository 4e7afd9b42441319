import { left, type Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { checkString, isNonEmpty, isRecord } from '../../check/arguments'
import { arrayOf, checkItems } from '../../check/collections'
import { misuse } from '../../check/misuse'
import { shortLivedRight } from '../../list/shortLived'
import type { SortedList } from '../../list/list'
import { inOrderOf } from '../../sortedList/twoLists'
import { runOf } from '../../sortedTree/search'
import { Cursor } from '../../tree/cursor'
import type { Equals } from '../../tree/equal'
import type { Node } from '../../tree/node'
import { repeatedInMerge, type Settle } from '../keyConflict'
import { changeOf, type Change, type Conflict } from './change'
import { diff as diffTrees } from './diff'
import { patch as patchTree, type IfApplied } from './patch'

export const diff = <A>(
  before: SortedList<A>,
  after: SortedList<A>,
  equals: Equals<A>,
): Change<A>[] => diffTrees(before.tree, inOrderOf(before, after), before.collation, equals)

/** Checks changes that a user gave, and reads them into an array, so that an iterator can serve twice. */
export const readChanges = <A>(source: Iterable<Change<A>>, caller: string): Change<A>[] =>
  Array.from(arrayOf(source, caller, 'changes'), (change, i) => {
    if (!isRecord(change)) throw misuse(caller, `changes[${i}]`, 'a change', change)
    checkString(change.key, caller, `the key of changes[${i}]`)
    checkItems(change.before, caller, `changes[${i}].before`)
    checkItems(change.after, caller, `changes[${i}].after`)
    return change
  })

export const patch = <A>(
  list: SortedList<A>,
  changes: readonly Change<A>[],
  equals: Equals<A>,
  ifApplied: IfApplied,
  mostItems?: number,
): Either<ReadonlyNonEmptyArray<Conflict<A>>, SortedList<A>> => {
  const { root, conflicts } = patchTree(
    list.tree,
    changes,
    list.collation,
    equals,
    ifApplied,
    mostItems,
  )
  return isNonEmpty(conflicts) ? left(conflicts) : shortLivedRight(list.withTree(root))
}

export const mergeByKey = <A>(
  base: SortedList<A>,
  theirs: SortedList<A>,
  ours: SortedList<A>,
  equals: Equals<A>,
  settle: Settle<A>,
  caller: string,
): SortedList<A> => {
  const { tree, collation } = ours
  const origin = inOrderOf(ours, base)
  const changesTo = (side: Node<A>): Change<A>[] => {
    const changes = diffTrees(origin, side, collation, equals)
    const repeated = changes.find(({ before, after }) => before.length > 1 || after.length > 1)
    if (repeated) throw repeatedInMerge(repeated.key, caller)
    return changes
  }
  const theirChanges = changesTo(inOrderOf(ours, theirs))
  if (theirChanges.length === 0) return ours
  changesTo(tree)
  const cursor = new Cursor(tree)
  const changes = theirChanges.map(({ key, before, after }) => {
    const mine = cursor.items(...runOf(tree, key, collation))
    const item = settle(before.at(0), mine.at(0), after.at(0))
    return changeOf(key, mine, item ? [item] : [])
  })
  return ours.withTree(patchTree(tree, changes, collation, Object.is, 'skip').root)
}
