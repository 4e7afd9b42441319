import { none } from 'fp-ts/Option'
import { push, type Popped } from '../anyList/ends'
import { filter } from '../anyList/filters'
import { without, withoutLast, withoutPlace } from '../anyList/positions'
import { FEW_ITEMS } from '../keyIndex/tuning'
import type { UnsortedList } from '../list/list'
import { shortLivedSome } from '../list/shortLived'
import { replaceAt } from '../tree/edit'
import { withoutLastLeaf } from '../tree/join'
import { placeAt } from '../tree/place'
import { Tail, tailFrom } from '../tree/tail'
import { ABSENT, upsertValue, type Updater } from '../tree/updaters'
import { indexIfDue } from './indexing'
import { hashIn, lastLabelIn, locate, positionAt, readAll, valueAt, type Location } from './search'

const appendHashed = <A>(
  list: UnsortedList<A>,
  key: string,
  value: A,
  hash: number,
): UnsortedList<A> => {
  const { index } = list
  if (index === undefined) return push(list, key, value)
  const label = Math.floor(lastLabelIn(list)) + 1
  return push(list, key, value, label, index.with(hash, label))
}

export const append = <A>(list: UnsortedList<A>, key: string, value: A): UnsortedList<A> =>
  appendHashed(list, key, value, hashIn(list, key))

const replace = <A>(list: UnsortedList<A>, location: Location<A>, value: A): UnsortedList<A> => {
  if (!(location instanceof Tail))
    return list.next(replaceAt(list.root, location, value), list.tail, list.index)
  const { tree } = list
  return list.next(
    replaceAt(tree, placeAt(tree, positionAt(list, location)), value),
    undefined,
    list.index,
  )
}

/** Every edit by key. A key that is not a string is in no list: callers that may add one check it. */
export const edit = <A, X>(
  list: UnsortedList<A>,
  key: string,
  updater: Updater<A, X>,
  argument: X,
): UnsortedList<A> => {
  if (typeof key !== 'string') return list
  const { index } = indexIfDue(list)
  const hash = hashIn(list, key)
  const location = locate(list, key, hash)
  const old = location === undefined ? ABSENT : valueAt(location)
  const value = updater(old, argument)
  if (Object.is(value, old)) return list
  // A user's function may have searched this list and so indexed it. The location is then out of date.
  if (list.index !== index) return edit(list, key, upsertValue<A>, value as A)
  if (location === undefined) return appendHashed(list, key, value as A, hash)
  if (value !== ABSENT) return replace(list, location, value)
  return location instanceof Tail
    ? without(list, positionAt(list, location))
    : withoutPlace(list, list.root, location, hash)
}

export const deleteAll = <A>(list: UnsortedList<A>, key: string): UnsortedList<A> => {
  const positions = readAll(list, key, (_, position) => position())
  // With no index to keep, one pass is quicker than many edits.
  if (list.index === undefined && positions.length > FEW_ITEMS)
    return filter(list, (other) => other !== key)
  return positions.reduceRight((rest, position) => without(rest, position), list)
}

/**
 * If the list has no tail, its last leaf becomes the tail, so that the next pops copy nothing. The result is
 * made in one place, so that the compiler need not allocate it if the caller only takes it apart.
 */
export const pop = <A>(list: UnsortedList<A>): Popped<'Unsorted', A> => {
  let { root, tail } = list
  if (tail === undefined) {
    if (root.size === 0) return none
    tail = tailFrom(placeAt(root, root.size - 1).leaf, list.layout)
    root = withoutLastLeaf(root, list.layout)
  }
  return shortLivedSome([[tail.key, tail.value], withoutLast(list, root, tail)])
}
