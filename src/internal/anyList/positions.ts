import { none, some, type Option } from 'fp-ts/Option'
import type { List } from '../list/list'
import { shortLivedSome } from '../list/shortLived'
import type { ListKind } from '../list/types'
import { removeAt } from '../tree/edit'
import type { Item } from '../tree/item'
import { keyAt, labelAt, type Node } from '../tree/node'
import { placeAt, type Place } from '../tree/place'
import { cellAt, type Tail } from '../tree/tail'

export const isPositionBelow = (position: number, end: number): boolean =>
  Number.isInteger(position) && position >= 0 && position < end

export const clampCount = (count: number, size: number): number =>
  count > 0 ? Math.min(Math.trunc(count), size) : 0

/** The item must exist. */
export const itemAt = <A>({ root, tail }: List<ListKind, A>, position: number): Item<A> => {
  if (tail !== undefined && position >= root.size) {
    const { key, value } = cellAt(tail, position - root.size)
    return [key, value]
  }
  const { leaf, slot } = placeAt(root, position)
  return [keyAt(leaf, slot), leaf.slots[slot]]
}

export const nth = <A>(list: List<ListKind, A>, position: number): Option<Item<A>> =>
  isPositionBelow(position, list.size) ? some(itemAt(list, position)) : none

/** Removes the item at a place in `tree`, which is the list's root or all of it. */
export const withoutPlace = <K extends ListKind, A>(
  list: List<K, A>,
  tree: Node<A>,
  place: Place<A>,
  hash?: number,
): List<K, A> => {
  const { leaf, slot } = place
  const { index } = list
  return list.next(
    removeAt(tree, place, list.layout),
    tree === list.root ? list.tail : undefined,
    index?.without(hash ?? index.hash(keyAt(leaf, slot)), labelAt(leaf, slot)),
  )
}

/** Removes the last item, given the list as a root and a tail. */
export const withoutLast = <K extends ListKind, A>(
  list: List<K, A>,
  root: Node<A>,
  tail: Tail<A>,
): List<K, A> => {
  const { index } = list
  return list.next(root, tail.previous, index?.without(index.hash(tail.key), tail.label))
}

/** The item must exist. The tail stays as it is where it can, which keeps a queue cheap. */
export const without = <K extends ListKind, A>(list: List<K, A>, position: number): List<K, A> => {
  const { root, tail } = list
  if (tail !== undefined && position === list.size - 1) return withoutLast(list, root, tail)
  const tree = position < root.size ? root : list.tree
  return withoutPlace(list, tree, placeAt(tree, position))
}

export const deleteNth = <K extends ListKind, A>(
  list: List<K, A>,
  position: number,
): Option<List<K, A>> =>
  isPositionBelow(position, list.size) ? shortLivedSome(without(list, position)) : none
