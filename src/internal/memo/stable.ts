import { originalIfUnchanged } from '../anyList/rebuild'
import { List } from '../list/list'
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
export const stable = <B>(): ((list: object, compute: () => B) => B) => {
  const results = new WeakMap<object, B>()
  let last: B | undefined
  return (list, compute) =>
    (last = remember(results, list, () => {
      const next = compute()
      return lastIfSame(last, next)
    }))
}
