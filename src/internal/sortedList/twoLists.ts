import { sameCollation } from '../collation/collation'
import { sortedTree } from '../collation/sort'
import type { SortedList } from '../list/list'
import { combineTrees, INTERSECTION, SUBTRACT, type Keep } from '../sortedTree/sets'
import { columnsOf } from '../tree/fold'
import type { Node } from '../tree/node'

/** The items of `second` in the order of `first`. */
export const inOrderOf = <A>(first: SortedList<A>, second: SortedList<A>): Node<A> =>
  sameCollation(first.collation, second.collation)
    ? second.tree
    : sortedTree(columnsOf(second.tree), first.collation)

export const combine = <A>(
  first: SortedList<A>,
  second: SortedList<A>,
  keep: Keep,
  combineValues?: (first: A, second: A, key: string) => A,
): SortedList<A> =>
  first.withTree(
    combineTrees(first.tree, inOrderOf(first, second), first.collation, keep, combineValues),
  )

/** Only for a `keep` that takes no item of `second`, whose values may then be of any type. */
export const keepBy = <A>(
  first: SortedList<A>,
  second: SortedList<unknown>,
  keep: Keep,
): SortedList<A> => combine(first, second as SortedList<A>, keep)

/** The casts are safe because every value of the result is one that `f` returned. */
export const joinWith = <A, B, C>(
  first: SortedList<A>,
  second: SortedList<B>,
  f: (first: A, second: B, key: string) => C,
): SortedList<C> =>
  combine<unknown>(first, second, INTERSECTION, (a, b, key) =>
    f(a as A, b as B, key),
  ) as SortedList<C>

export const isSubset = (first: SortedList<unknown>, second: SortedList<unknown>): boolean =>
  keepBy(first, second, SUBTRACT).size === 0
