import { isNone, none, type Option } from 'fp-ts/Option'
import { deleteNth, isPositionBelow, itemAt, without } from '../anyList/positions'
import { rebuilt } from '../anyList/rebuild'
import { roomAt } from '../keyIndex/labels'
import type { UnsortedList } from '../list/list'
import { shortLivedSome } from '../list/shortLived'
import { Cursor } from '../tree/cursor'
import { insertAt } from '../tree/edit'
import { columnsOf } from '../tree/fold'
import type { Item } from '../tree/item'
import { join, slice } from '../tree/join'
import { PLAIN } from '../tree/layout'
import { fromColumns, toColumns } from '../tree/load'
import { placeAt } from '../tree/place'
import { suitsSingleEdits } from './indexing'

/** Adds an item to a list whose labels leave room for it. */
const insertLabelled = <A>(
  list: UnsortedList<A>,
  position: number,
  [key, value]: Item<A>,
  label: number,
): UnsortedList<A> => {
  const { tree, index } = list
  return list.next(
    insertAt(tree, placeAt(tree, position), key, value, list.layout, label),
    undefined,
    index?.with(index.hash(key), label),
  )
}

/** Adds an item at a position. In an indexed list, it may have to relabel some neighbours. */
export const withItem = <A>(
  list: UnsortedList<A>,
  position: number,
  key: string,
  value: A,
): UnsortedList<A> => {
  if (list.index === undefined) return insertLabelled(list, position, [key, value], 0)
  const { from, to, first, step } = roomAt(list.tree, position)
  const items = new Cursor(list.tree).items(from, to).toSpliced(position - from, 0, [key, value])
  let rest = list
  for (let i = from; i < to; i++) rest = without(rest, from)
  return items.reduce(
    (longer, item, i) => insertLabelled(longer, from + i, item, first + step * i),
    rest,
  )
}

/** Puts items in the place of `count` items from a position. */
export const splice = <A>(
  list: UnsortedList<A>,
  position: number,
  count: number,
  items: readonly Item<A>[],
): UnsortedList<A> => {
  if (suitsSingleEdits(list, count + items.length)) {
    let rest = list
    for (let i = 0; i < count; i++) rest = without(rest, position)
    return items.reduce(
      (longer, [key, value], i) => withItem(longer, position + i, key, value),
      rest,
    )
  }
  const { tree } = list
  const added = fromColumns(toColumns(items), PLAIN)
  const start = join(slice(tree, 0, position, PLAIN), added, PLAIN)
  return list.withTree(join(start, slice(tree, position + count, tree.size, PLAIN), PLAIN))
}

export const insertNth = <A>(
  list: UnsortedList<A>,
  position: number,
  key: string,
  value: A,
): Option<UnsortedList<A>> =>
  isPositionBelow(position, list.size + 1)
    ? shortLivedSome(withItem(list, position, key, value))
    : none

export const swapDeleteNth = <A>(
  list: UnsortedList<A>,
  position: number,
): Option<UnsortedList<A>> => {
  const rest = deleteNth(list, position)
  const last = list.size - 1
  if (isNone(rest) || position === last) return rest
  return shortLivedSome(withItem(without(rest.value, last - 1), position, ...itemAt(list, last)))
}

export const reverse = <A>(list: UnsortedList<A>): UnsortedList<A> => {
  const { keys, values } = columnsOf(list.tree)
  return rebuilt(list, { keys: keys.toReversed(), values: values.toReversed() })
}
