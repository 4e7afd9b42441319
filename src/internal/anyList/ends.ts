import { none, type Option } from 'fp-ts/Option'
import type { KeyIndex } from '../keyIndex/keyIndex'
import type { List } from '../list/list'
import { shortLivedSome } from '../list/shortLived'
import type { ListKind } from '../list/types'
import type { Item } from '../tree/item'
import { Tail } from '../tree/tail'
import { LOAD_WIDTH, MAX_WIDTH } from '../tree/tuning'
import { itemAt, nth, without } from './positions'

/**
 * Adds an item at the end. In a sorted list, that must be where it belongs; in an indexed one, `index`
 * must have it under `label`.
 */
export const push = <K extends ListKind, A>(
  list: List<K, A>,
  key: string,
  value: A,
  label = 0,
  index?: KeyIndex,
): List<K, A> => {
  const { tail } = list
  // An unsorted list is seldom edited in the middle, so its leaves need no slack.
  const most = list.kind === 'Sorted' ? LOAD_WIDTH : MAX_WIDTH
  const isFull = tail !== undefined && tail.length >= most
  const root = isFull ? list.tree : list.root
  return list.next(root, new Tail(key, value, label, isFull ? undefined : tail), index)
}

export type Popped<K extends ListKind, A> = Option<readonly [Item<A>, List<K, A>]>

export const last = <A>(list: List<ListKind, A>): Option<Item<A>> => nth(list, list.size - 1)

/** The item at either end, and the rest. */
const takeOut = <K extends ListKind, A>(list: List<K, A>, position: number): Popped<K, A> =>
  list.size === 0 ? none : shortLivedSome([itemAt(list, position), without(list, position)])

export const shift = <K extends ListKind, A>(list: List<K, A>): Popped<K, A> => takeOut(list, 0)

export const pop = <K extends ListKind, A>(list: List<K, A>): Popped<K, A> =>
  takeOut(list, list.size - 1)
