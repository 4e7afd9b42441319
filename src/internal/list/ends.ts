import { none, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import type { Item } from '../tree/item'
import { withoutLastLeaf } from '../tree/join'
import { placeAt } from '../tree/place'
import { Tail, tailFrom } from '../tree/tail'
import { LOAD_WIDTH } from '../tree/width'
import { List } from './list'
import type { KeyIndex } from './list'
import { itemAt, nth, without } from './positions'
import type { ListKind } from './types'

/** Adds an item at the end. In a sorted list, that must be where it belongs. */
export const push = <K extends ListKind, A>(
  list: List<K, A>,
  key: string,
  value: A,
): List<K, A> => {
  const { kind, collation, tail, index } = list
  return tail !== undefined && tail.length >= LOAD_WIDTH
    ? new List(kind, collation, list.tree, new Tail(key, value, undefined), index)
    : new List(kind, collation, list.root, new Tail(key, value, tail), index)
}

/** A list that has shrunk to a fraction of its index lets the index go, with its memory. */
const shortened = (index: KeyIndex | undefined, size: number): KeyIndex | undefined => {
  if (index === undefined || index.covered <= size) return index
  const { hints, scanned } = index
  return hints !== undefined && hints.count > size * 4
    ? undefined
    : { hints, covered: size, scanned }
}

/** An unsorted list takes its whole last leaf for a tail, so that the next pops copy nothing. */
const withoutLast = <K extends ListKind, A>(list: List<K, A>): List<K, A> => {
  const { kind, collation, root, tail } = list
  const index = shortened(list.index, list.size - 1)
  if (tail !== undefined) return new List(kind, collation, root, tail.previous, index)
  if (kind === 'Sorted') return without(list, root.size - 1)
  const { leaf } = placeAt(root, root.size - 1)
  const rest = withoutLastLeaf(root, collation.weights)
  return new List(kind, collation, rest, tailFrom(leaf, leaf.size - 1), index)
}

export const last = <A>(list: List<ListKind, A>): Option<Item<A>> => nth(list, list.size - 1)

export const pop = <K extends ListKind, A>(
  list: List<K, A>,
): Option<readonly [Item<A>, List<K, A>]> =>
  list.size === 0 ? none : some([itemAt(list, list.size - 1), withoutLast(list)])

export const shift = <K extends ListKind, A>(
  list: List<K, A>,
): Option<readonly [Item<A>, List<K, A>]> =>
  list.size === 0 ? none : some([itemAt(list, 0), without(list, 0)])
