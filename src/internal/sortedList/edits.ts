import { isNone, none, type Option } from 'fp-ts/Option'
import { push } from '../anyList/ends'
import { itemAt, without } from '../anyList/positions'
import { originalIfUnchanged } from '../anyList/rebuild'
import { compare, equal } from '../collation/collation'
import { sortedPositions } from '../collation/sort'
import type { SortedList } from '../list/list'
import { shortLivedSome } from '../list/shortLived'
import { editMany as editTreeMany } from '../sortedTree/batch'
import { edit as editTree, insertAfterEquals, isNode } from '../sortedTree/edit'
import { insertAt } from '../tree/edit'
import { cut } from '../tree/join'
import type { Columns } from '../tree/load'
import { isLeaf } from '../tree/node'
import { leafWith } from '../tree/nodeEdit'
import { placeAt } from '../tree/place'
import { LOAD_WIDTH } from '../tree/tuning'
import { ABSENT, insertValue, type Updater } from '../tree/updaters'
import { has, indexOf, spanOf } from './search'

/** Adds an item that belongs last. A tiny list is quicker to copy than to give a tail. */
const addLast = <A>(list: SortedList<A>, key: string, value: A): SortedList<A> => {
  const { root, size } = list
  return list.tail !== undefined || size >= LOAD_WIDTH || !isLeaf(root)
    ? push(list, key, value)
    : list.withTree(leafWith(root, size, key, value, list.layout))
}

/** Every edit of one key. A key that is not a string is in no list: callers that may add one check it. */
export const edit = <A, X>(
  list: SortedList<A>,
  key: string,
  updater: Updater<A, X>,
  argument: X,
): SortedList<A> => {
  if (typeof key !== 'string') return list
  const { tail, collation } = list
  const isAfterTail = tail !== undefined && compare(collation, tail.key, key) < 0
  const edited = isAfterTail ? 'outside' : editTree(list.tree, key, updater, argument, collation)
  if (isNode(edited)) return list.withTree(edited)
  const value = updater(ABSENT, argument)
  return value === ABSENT ? list : addLast(list, key, value)
}

export const renameKey = <A>(
  list: SortedList<A>,
  from: string,
  to: string,
): Option<SortedList<A>> => {
  const found = indexOf(list, from)
  if (isNone(found)) return none
  const position = found.value
  const [stored, value] = itemAt(list, position)
  if (stored === to) return shortLivedSome(list)
  const rest = without(list, position)
  if (!equal(list.collation, stored, to))
    return has(list, to) ? none : shortLivedSome(edit(rest, to, insertValue, value))
  // A new spelling stays ahead of the key's other items.
  return shortLivedSome(
    list.withTree(insertAt(rest.tree, placeAt(rest.tree, position), to, value, list.layout)),
  )
}

export const deleteAll = <A>(list: SortedList<A>, key: string): SortedList<A> =>
  list.withTree(cut(list.tree, ...spanOf(list, key), list.collation.layout))

export const insertDuplicate = <A>(list: SortedList<A>, key: string, value: A): SortedList<A> =>
  list.withTree(insertAfterEquals(list.tree, key, value, list.collation))

/**
 * A batch. The edits that the tree's leaves could not take, such as those of keys after the last item,
 * are then made one by one. They are sorted first, so that most of them only add to the tail.
 */
export const editMany = <A, X>(
  list: SortedList<A>,
  edits: Columns<X>,
  updater: Updater<A, X>,
): SortedList<A> => {
  const { root, remaining } = editTreeMany(list.tree, edits, updater, list.collation)
  const { keys, values } = remaining
  const positions = sortedPositions(keys, list.collation)
  let result = list.withTree(root)
  for (let i = 0; i < keys.length; i++)
    result = edit(result, keys[positions[i]], updater, values[positions[i]])
  return originalIfUnchanged(list, result)
}
