import { exists, filter } from '../common/select'
import { FEW_ITEMS } from '../keyIndex/tuning'
import type { List } from '../list/list'
import { fold, keysOf } from '../tree/fold'
import { join } from '../tree/join'
import { append } from './edits'

type Unsorted<A> = List<'Unsorted', A>

const keyTest = (list: Unsorted<unknown>, present: boolean): ((key: string) => boolean) => {
  const keys = new Set(keysOf(list.tree))
  return (key) => keys.has(key) === present
}

/** A few items are appended one by one to an indexed list, which keeps the index. */
export const concat = <A>(first: Unsorted<A>, second: Unsorted<A>): Unsorted<A> =>
  first.index !== undefined && second.size <= FEW_ITEMS
    ? fold(second.tree, first, (key, list, value) => append(list, key, value))
    : first.withTree(join(first.tree, second.tree, first.collation.layout))

export const intersection = <A>(first: Unsorted<A>, second: Unsorted<unknown>): Unsorted<A> =>
  filter(first, keyTest(second, true))

export const subtract = <A>(first: Unsorted<A>, second: Unsorted<unknown>): Unsorted<A> =>
  filter(first, keyTest(second, false))

export const union = <A>(first: Unsorted<A>, second: Unsorted<A>): Unsorted<A> =>
  concat(first, subtract(second, first))

export const isSubset = (first: Unsorted<unknown>, second: Unsorted<unknown>): boolean =>
  !exists(first, keyTest(second, false))
