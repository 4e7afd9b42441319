import type { Ord } from 'fp-ts/Ord'
import { checkOrd, checkString, isIterable } from '../check/arguments'
import { readItems } from '../check/collections'
import { misuse } from '../check/misuse'
import { sortedList, unsortedList } from '../list/convert'
import type { List, UnsortedList } from '../list/list'
import type { ListKind } from '../list/types'
import { Cursor } from '../tree/cursor'
import { identicalLength } from '../tree/equal'
import { collect, valuesOf } from '../tree/fold'
import { toItem, type Item } from '../tree/item'
import type { Columns } from '../tree/load'

// These functions build a whole new list. If nothing changed, they must still return the original.

/** `next`, or `list` if the two have identical items. */
export const originalIfUnchanged = <K extends ListKind, B>(
  list: List<K, unknown>,
  next: List<K, B>,
): List<K, B> => {
  const { size } = list
  if (list === next || size !== next.size) return next
  const same = identicalLength(new Cursor(list.tree), 0, new Cursor<unknown>(next.tree), 0, size)
  return same === size ? (list as List<K, B>) : next
}

/** A list of the same type and order, with these items. */
export const rebuilt = <K extends ListKind, B>(
  list: List<K, unknown>,
  columns: Columns<B>,
): List<K, B> => {
  const next = list.kind === 'Sorted' ? sortedList(columns, list.collation) : unsortedList(columns)
  return originalIfUnchanged(list, next as List<K, B>)
}

export const mapKeys = <K extends ListKind, A>(
  list: List<K, A>,
  f: (key: string, value: A) => string,
  caller: string,
): List<K, A> => {
  const { tree } = list
  const keys = collect(tree, (key, value) => checkString(f(key, value), caller, 'the result of f'))
  return rebuilt(list, { keys, values: valuesOf(tree) })
}

export const flatMap = <K extends ListKind, A, B>(
  list: List<K, A>,
  f: (key: string, value: A) => Iterable<Item<B>>,
  caller: string,
): List<K, B> => {
  const parts = collect(list.tree, (key, value) => {
    const items = f(key, value)
    if (isIterable(items)) return Array.from(items)
    throw misuse(caller, 'the result of f', 'a collection of items', items)
  })
  return rebuilt(list, readItems(parts.flat(), caller))
}

export const sortBy = <A>(
  list: List<ListKind, A>,
  order: Ord<Item<A>>,
  caller: string,
): UnsortedList<A> => {
  checkOrd(order, caller, 'an Ord of items')
  const items = collect(list.tree, toItem).sort((first, second) => order.compare(first, second))
  const sorted = unsortedList(readItems(items, caller))
  return list.kind === 'Sorted' ? sorted : originalIfUnchanged(list as UnsortedList<A>, sorted)
}
