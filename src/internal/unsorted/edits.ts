import { none } from 'fp-ts/Option'
import { push } from '../common/ends'
import type { Popped } from '../common/ends'
import { without, withoutLast, withoutPlace } from '../common/positions'
import { filter } from '../common/select'
import { FEW_ITEMS } from '../keyIndex/tuning'
import type { List } from '../list/list'
import { someVersion } from '../list/option'
import { replaceAt } from '../tree/edit'
import { withoutLastLeaf } from '../tree/join'
import { placeAt } from '../tree/place'
import { Tail, tailFrom } from '../tree/tail'
import { ABSENT } from '../tree/updaters'
import type { Updater } from '../tree/updaters'
import { hashIn, lastLabelIn, positionAt, readAll, searchable, seek, valueAt } from './search'
import type { Spot } from './search'

type Unsorted<A> = List<'Unsorted', A>

const appendHashed = <A>(list: Unsorted<A>, key: string, value: A, hash: number): Unsorted<A> => {
  const { index } = list
  if (index === undefined) return push(list, key, value)
  const label = Math.floor(lastLabelIn(list)) + 1
  return push(list, key, value, label, index.with(hash, label))
}

export const append = <A>(given: Unsorted<A>, key: string, value: A): Unsorted<A> => {
  const list = given.current
  return appendHashed(list, key, value, hashIn(list, key))
}

const replace = <A>(list: Unsorted<A>, spot: Spot<A>, value: A): Unsorted<A> => {
  if (!(spot instanceof Tail))
    return list.next(replaceAt(list.root, spot, value), list.tail, list.index)
  const { tree } = list
  return list.next(
    replaceAt(tree, placeAt(tree, positionAt(list, spot)), value),
    undefined,
    list.index,
  )
}

/** A key that is not a string is in no list. Callers that may add one check it first. */
export const edit = <A, X>(
  given: Unsorted<A>,
  key: string,
  updater: Updater<A, X>,
  argument: X,
): Unsorted<A> => {
  if (typeof key !== 'string') return given
  const list = searchable(given)
  const hash = hashIn(list, key)
  const spot = seek(list, key, hash)
  const old = spot === undefined ? ABSENT : valueAt(spot)
  const value = updater(old, argument)
  if (Object.is(value, old)) return given
  if (spot === undefined) return appendHashed(list, key, value as A, hash)
  if (value !== ABSENT) return replace(list, spot, value)
  return spot instanceof Tail
    ? without(list, positionAt(list, spot))
    : withoutPlace(list, list.root, spot, hash)
}

export const deleteAll = <A>(given: Unsorted<A>, key: string): Unsorted<A> => {
  const list = searchable(given)
  const positions = readAll(list, key, (_, position) => position())
  if (positions.length === 0) return given
  // With no index to keep, one pass is quicker than many edits.
  if (list.index === undefined && positions.length > FEW_ITEMS)
    return filter(list, (other) => other !== key)
  return positions.reduceRight((rest, position) => without(rest, position), list)
}

/**
 * With no tail, the whole last leaf becomes one, so that the next pops copy nothing. The result is made
 * in one place, which lets the engine leave it out where the caller takes it apart.
 */
export const pop = <A>(given: Unsorted<A>): Popped<'Unsorted', A> => {
  const list = given.current
  let { root, tail } = list
  if (tail === undefined) {
    if (root.size === 0) return none
    tail = tailFrom(placeAt(root, root.size - 1).leaf, list.layout)
    root = withoutLastLeaf(root, list.layout)
  }
  return someVersion([[tail.key, tail.value], withoutLast(list, root, tail)])
}
