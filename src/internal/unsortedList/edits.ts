import { none } from 'fp-ts/Option'
import type { Popped } from '../anyList/ends'
import { push } from '../anyList/ends'
import { filter } from '../anyList/filters'
import { without, withoutLast, withoutPlace } from '../anyList/positions'
import { FEW_ITEMS } from '../keyIndex/tuning'
import type { List } from '../list/list'
import { shortLivedSome } from '../list/shortLived'
import { replaceAt } from '../tree/edit'
import { withoutLastLeaf } from '../tree/join'
import { placeAt } from '../tree/place'
import { Tail, tailFrom } from '../tree/tail'
import type { Updater } from '../tree/updaters'
import { ABSENT, upsertValue } from '../tree/updaters'
import { indexIfDue } from './indexing'
import type { Location } from './search'
import { hashIn, lastLabelIn, locate, positionAt, readAll, valueAt } from './search'

type Unsorted<A> = List<'Unsorted', A>

const appendHashed = <A>(list: Unsorted<A>, key: string, value: A, hash: number): Unsorted<A> => {
  const { index } = list
  if (index === undefined) return push(list, key, value)
  const label = Math.floor(lastLabelIn(list)) + 1
  return push(list, key, value, label, index.with(hash, label))
}

export const append = <A>(list: Unsorted<A>, key: string, value: A): Unsorted<A> =>
  appendHashed(list, key, value, hashIn(list, key))

const replace = <A>(list: Unsorted<A>, location: Location<A>, value: A): Unsorted<A> => {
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
  list: Unsorted<A>,
  key: string,
  updater: Updater<A, X>,
  argument: X,
): Unsorted<A> => {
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

export const deleteAll = <A>(list: Unsorted<A>, key: string): Unsorted<A> => {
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
export const pop = <A>(list: Unsorted<A>): Popped<'Unsorted', A> => {
  let { root, tail } = list
  if (tail === undefined) {
    if (root.size === 0) return none
    tail = tailFrom(placeAt(root, root.size - 1).leaf, list.layout)
    root = withoutLastLeaf(root, list.layout)
  }
  return shortLivedSome([[tail.key, tail.value], withoutLast(list, root, tail)])
}
