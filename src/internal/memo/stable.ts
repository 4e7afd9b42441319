import { originalIfUnchanged } from '../anyList/rebuild'
import { List } from '../list/list'
import type { ListKind } from '../list/types'
import { predecessors } from './predecessors'
import { remember } from './remember'

/** `last` if both are lists of one type and order with identical items, and otherwise `next`. */
const lastIfSame = <B>(last: B | undefined, next: B): B =>
  List.hasPrivateFields(last) &&
  List.hasPrivateFields(next) &&
  last.kind === next.kind &&
  last.collation.order === next.collation.order &&
  originalIfUnchanged(last, next) === last
    ? last
    : next

/** Gives a function that runs `compute` once for each list. */
export const stable = <B>(): ((list: List<ListKind, unknown>, compute: () => B) => B) => {
  const results = new WeakMap<object, { readonly result: B }>()
  const withPredecessor = predecessors<{ readonly result: B }>()
  return (list, compute) =>
    withPredecessor(list.tree, (last) =>
      remember(results, list, () => ({ result: lastIfSame(last?.result, compute()) })),
    ).result
}
