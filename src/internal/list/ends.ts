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

/** The index after a pop. A list that has shrunk to a fraction of it lets it go, with its memory. */
const shortened = (list: List<ListKind, unknown>): KeyIndex | undefined => {
  const { index } = list
  if (index === undefined || index.covered < list.size) return index
  const size = list.size - 1
  const { hints, scanned } = index
  return hints !== undefined && hints.count > size * 4
    ? undefined
    : { hints, covered: size, scanned }
}

/** An unsorted list takes its whole last leaf for a tail, so that the next pops copy nothing. */
const withoutLastOfRoot = <K extends ListKind, A>(list: List<K, A>): List<K, A> => {
  const { kind, collation, root } = list
  if (kind === 'Sorted') return without(list, root.size - 1)
  const { leaf } = placeAt(root, root.size - 1)
  const rest = withoutLastLeaf(root, collation.weights)
  return new List(kind, collation, rest, tailFrom(leaf, leaf.size - 1), shortened(list))
}

export const last = <A>(list: List<ListKind, A>): Option<Item<A>> => nth(list, list.size - 1)

export const pop = <K extends ListKind, A>(
  list: List<K, A>,
): Option<readonly [Item<A>, List<K, A>]> => {
  const { root, tail } = list
  if (tail !== undefined) {
    return some([
      [tail.key, tail.value],
      new List(list.kind, list.collation, root, tail.previous, shortened(list)),
    ])
  }
  return root.size === 0 ? none : some([itemAt(list, root.size - 1), withoutLastOfRoot(list)])
}

export const shift = <K extends ListKind, A>(
  list: List<K, A>,
): Option<readonly [Item<A>, List<K, A>]> =>
  list.size === 0 ? none : some([itemAt(list, 0), without(list, 0)])
