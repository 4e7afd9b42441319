import { none, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import { isTooShortFor } from '../keyIndex/family'
import { FEW_ITEMS } from '../keyIndex/tuning'
import type { List } from '../list/list'
import { shortLivedSome } from '../list/option'
import type { ListKind } from '../list/types'
import { removeAt } from '../tree/edit'
import type { Item } from '../tree/item'
import { slice } from '../tree/join'
import { labelAt, keyAt } from '../tree/node'
import type { Node } from '../tree/node'
import { placeAt } from '../tree/place'
import type { Place } from '../tree/place'
import { cellAt } from '../tree/tail'
import type { Tail } from '../tree/tail'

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

/**
 * The items at positions `from` up to `to`. A few items are removed one by one, which keeps an index exact.
 * A larger cut leaves their entries in the index, so that it takes O(log n).
 */
export const between = <K extends ListKind, A>(
  list: List<K, A>,
  from: number,
  to: number,
): List<K, A> => {
  const kept = Math.max(to - from, 0)
  const { index } = list
  if (list.size - kept <= (index === undefined ? 1 : FEW_ITEMS)) {
    let rest = list
    for (let i = 0; i < from && rest.size > kept; i++) rest = without(rest, 0)
    while (rest.size > kept) rest = without(rest, rest.size - 1)
    return rest
  }
  const dropsIndex = index !== undefined && isTooShortFor(kept, index.entries)
  return list.withTree(slice(list.tree, from, to, list.layout), dropsIndex ? undefined : index)
}

export const takeLeft = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A> =>
  between(list, 0, clampCount(count, list.size))

export const dropLeft = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A> =>
  between(list, clampCount(count, list.size), list.size)

export const takeRight = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A> =>
  dropLeft(list, list.size - clampCount(count, list.size))

export const dropRight = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A> =>
  takeLeft(list, list.size - clampCount(count, list.size))

export const splitAt = <K extends ListKind, A>(
  list: List<K, A>,
  count: number,
): readonly [List<K, A>, List<K, A>] => [takeLeft(list, count), dropLeft(list, count)]
