import { exists, filter } from '../common/select'
import type { List } from '../list/list'
import { keysOf } from '../tree/fold'
import { join } from '../tree/join'

type Unsorted<A> = List<'Unsorted', A>

const keyTest = (list: Unsorted<unknown>, present: boolean): ((key: string) => boolean) => {
  const keys = new Set(keysOf(list.tree))
  return (key) => keys.has(key) === present
}

export const concat = <A>(first: Unsorted<A>, second: Unsorted<A>): Unsorted<A> =>
  first.withTree(join(first.tree, second.tree, first.collation.layout))

export const intersection = <A>(first: Unsorted<A>, second: Unsorted<unknown>): Unsorted<A> =>
  filter(first, keyTest(second, true))

export const subtract = <A>(first: Unsorted<A>, second: Unsorted<unknown>): Unsorted<A> =>
  filter(first, keyTest(second, false))

export const union = <A>(first: Unsorted<A>, second: Unsorted<A>): Unsorted<A> =>
  concat(first, subtract(second, first))

export const isSubset = (first: Unsorted<unknown>, second: Unsorted<unknown>): boolean =>
  !exists(first, keyTest(second, false))
