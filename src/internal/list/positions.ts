import { isNone, none, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import { insertAt, removeAt } from '../tree/edit'
import { columnsOf } from '../tree/fold'
import type { Item } from '../tree/item'
import { join, slice } from '../tree/join'
import { fromColumns } from '../tree/load'
import { placeAt } from '../tree/place'
import { cellAt } from '../tree/tail'
import { List } from './list'
import type { ListKind } from './types'

const isBelow = (position: number, end: number): boolean =>
  Number.isInteger(position) && position >= 0 && position < end

const clampCount = (count: number, size: number): number =>
  count > 0 ? Math.min(Math.trunc(count), size) : 0

/** The item must exist. */
export const itemAt = <A>({ root, tail }: List<ListKind, A>, position: number): Item<A> => {
  if (tail !== undefined && position >= root.size) {
    const { key, value } = cellAt(tail, position - root.size)
    return [key, value]
  }
  const { leaf, index } = placeAt(root, position)
  return [leaf.keys[index], leaf.slots[index]]
}

export const nth = <A>(list: List<ListKind, A>, position: number): Option<Item<A>> =>
  isBelow(position, list.size) ? some(itemAt(list, position)) : none

/** The item must exist. The tail stays as it is where it can, which keeps a queue cheap. */
export const without = <K extends ListKind, A>(list: List<K, A>, position: number): List<K, A> => {
  const { kind, collation, root, tail } = list
  const [tree, rest] = position < root.size ? [root, tail] : [list.tree, undefined]
  const shrunk = removeAt(tree, placeAt(tree, position), collation.weights)
  return new List(kind, collation, shrunk, rest, undefined)
}

export const deleteNth = <K extends ListKind, A>(
  list: List<K, A>,
  position: number,
): Option<List<K, A>> => (isBelow(position, list.size) ? some(without(list, position)) : none)

export const between = <K extends ListKind, A>(
  list: List<K, A>,
  from: number,
  to: number,
): List<K, A> => list.withTree(slice(list.tree, from, to, list.collation.weights))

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

// The rest would break a sorted list's order.

type Unsorted<A> = List<'Unsorted', A>

export const withItem = <A>(
  list: Unsorted<A>,
  position: number,
  key: string,
  value: A,
): Unsorted<A> =>
  list.withTree(
    insertAt(list.tree, placeAt(list.tree, position), key, value, list.collation.weights),
  )

export const insertNth = <A>(
  list: Unsorted<A>,
  position: number,
  key: string,
  value: A,
): Option<Unsorted<A>> =>
  isBelow(position, list.size + 1) ? some(withItem(list, position, key, value)) : none

export const swapDeleteNth = <A>(list: Unsorted<A>, position: number): Option<Unsorted<A>> => {
  const rest = deleteNth(list, position)
  const last = list.size - 1
  if (isNone(rest) || position === last) return rest
  return some(withItem(without(rest.value, last - 1), position, ...itemAt(list, last)))
}

export const concat = <A>(first: Unsorted<A>, second: Unsorted<A>): Unsorted<A> =>
  first.withTree(join(first.tree, second.tree, first.collation.weights))

export const reverse = <A>(list: Unsorted<A>): Unsorted<A> => {
  const { keys, values } = columnsOf(list.tree)
  const mirrored = { keys: keys.slice().reverse(), values: values.slice().reverse() }
  const same = keys.every(
    (key, i) => key === mirrored.keys[i] && Object.is(values[i], mirrored.values[i]),
  )
  return same ? list : list.withTree(fromColumns(mirrored, list.collation.weights))
}
