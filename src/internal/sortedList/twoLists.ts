import { left } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { repeatedInMerge } from '../common/keyConflict'
import type { Settle } from '../common/keyConflict'
import { arrayOf, checkItems } from '../common/read'
import { changeOf } from '../sortedTree/pairs/change'
import type { Change, Conflict } from '../sortedTree/pairs/change'
import { sameCollation } from '../collation/collation'
import { diff as diffTrees } from '../sortedTree/pairs/diff'
import { patch as patchTree } from '../sortedTree/pairs/patch'
import type { IfApplied } from '../sortedTree/pairs/patch'
import { combineTrees, INTERSECTION, SUBTRACT } from '../sortedTree/pairs/sets'
import type { Keep } from '../sortedTree/pairs/sets'
import { sortedTree } from '../collation/sort'
import { runOf } from '../sortedTree/search'
import { Cursor } from '../tree/cursor'
import type { Equals } from '../tree/equal'
import { columnsOf } from '../tree/fold'
import type { Node } from '../tree/node'
import { shortLivedRight } from '../list/either'
import { checkString, isNonEmpty, isRecord, misuse } from '../list/guard'
import type { List } from '../list/list'

type Sorted<A> = List<'Sorted', A>

/** The items of `second` in the order of `first`. */
const inOrderOf = <A>(first: Sorted<A>, second: Sorted<A>): Node<A> =>
  sameCollation(first.collation, second.collation)
    ? second.tree
    : sortedTree(columnsOf(second.tree), first.collation)

export const combine = <A>(
  first: Sorted<A>,
  second: Sorted<A>,
  keep: Keep,
  combineValues?: (first: A, second: A, key: string) => A,
): Sorted<A> =>
  first.withTree(
    combineTrees(first.tree, inOrderOf(first, second), first.collation, keep, combineValues),
  )

/** Only for a `keep` that takes no item of `second`, whose values may then be of any type. */
export const keepBy = <A>(first: Sorted<A>, second: Sorted<unknown>, keep: Keep): Sorted<A> =>
  combine(first, second as Sorted<A>, keep)

/** The casts are safe because every value of the result is one that `f` returned. */
export const joinWith = <A, B, C>(
  first: Sorted<A>,
  second: Sorted<B>,
  f: (first: A, second: B, key: string) => C,
): Sorted<C> =>
  combine<unknown>(first, second, INTERSECTION, (a, b, key) => f(a as A, b as B, key)) as Sorted<C>

export const isSubset = (first: Sorted<unknown>, second: Sorted<unknown>): boolean =>
  keepBy(first, second, SUBTRACT).size === 0

export const diff = <A>(before: Sorted<A>, after: Sorted<A>, equals: Equals<A>): Change<A>[] =>
  diffTrees(before.tree, inOrderOf(before, after), before.collation, equals)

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
  list: Sorted<A>,
  changes: readonly Change<A>[],
  equals: Equals<A>,
  ifApplied: IfApplied,
): Either<ReadonlyNonEmptyArray<Conflict<A>>, Sorted<A>> => {
  const { root, conflicts } = patchTree(list.tree, changes, list.collation, equals, ifApplied)
  return isNonEmpty(conflicts) ? left(conflicts) : shortLivedRight(list.withTree(root))
}

export const mergeByKey = <A>(
  base: Sorted<A>,
  theirs: Sorted<A>,
  ours: Sorted<A>,
  equals: Equals<A>,
  settle: Settle<A>,
  caller: string,
): Sorted<A> => {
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
