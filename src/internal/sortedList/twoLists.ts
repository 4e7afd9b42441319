import { sameCollation } from '../collation/collation'
import { sortedTree } from '../collation/sort'
import type { List } from '../list/list'
import type { Keep } from '../sortedTree/sets'
import { combineTrees, INTERSECTION, SUBTRACT } from '../sortedTree/sets'
import { columnsOf } from '../tree/fold'
import type { Node } from '../tree/node'

export type Sorted<A> = List<'Sorted', A>

/** The items of `second` in the order of `first`. */
export const inOrderOf = <A>(first: Sorted<A>, second: Sorted<A>): Node<A> =>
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
