import { none, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import { KeyIndex } from '../keyIndex/keyIndex'
import { labelOfPlace, labelled, placeOfLabel } from '../keyIndex/labels'
import { labelsFrom } from '../keyIndex/labelSet'
import { INDEXING_COST, MIN_INDEXED_SIZE } from '../keyIndex/tuning'
import { List } from '../list/list'
import { forEach, scanFor } from '../tree/fold'
import type { Item } from '../tree/item'
import { keyAt, lastLabel } from '../tree/node'
import { placeAt, positionOf } from '../tree/place'
import type { Place } from '../tree/place'
import { scanTail, Tail } from '../tree/tail'

// A search scans. Once scans have cost as much as indexing would, the list gets an index, which its
// edits pass on. So one lookup costs a scan, and many cost at most twice the better of the two ways.

type Unsorted<A> = List<'Unsorted', A>

/** An item: a place in the list's root, or a cell of its tail. */
export type Spot<A> = Place<A> | Tail<A>

export const valueAt = <A>(spot: Spot<A>): A =>
  spot instanceof Tail ? spot.value : spot.leaf.slots[spot.index]

export const positionAt = <A>({ root }: Unsorted<A>, spot: Spot<A>): number =>
  spot instanceof Tail ? root.size + spot.length - 1 : positionOf(root, spot)

/** The list to search: the given one, or its twin, which is made here when that has been paid for. */
export const searchable = <A>(given: Unsorted<A>): Unsorted<A> => {
  const list = given.current
  const { size, meter } = list
  if (size < MIN_INDEXED_SIZE || meter.items < size * INDEXING_COST) return list
  meter.items = 0
  const { kind, order, tree } = list
  return (given.current = new List(
    kind,
    order,
    labelled(tree),
    undefined,
    KeyIndex.of(tree),
    undefined,
  ))
}

/** A short list does not save up for an index that it cannot get. */
const charge = <A>(list: Unsorted<A>, items: number): void => {
  if (list.size >= MIN_INDEXED_SIZE) list.meter.items += items
}

const scan = <A>(list: Unsorted<A>, key: string): Spot<A> | undefined => {
  const { root } = list
  const position = scanFor(root, key)
  charge(list, position < 0 ? list.size : position)
  return position < 0 ? scanTail(list.tail, key) : placeAt(root, position)
}

/** The item with this label, if there is one and it has the key. */
const spotOf = <A>(list: Unsorted<A>, label: number, key: string): Spot<A> | undefined => {
  const { root } = list
  if (root.size > 0 && label <= lastLabel(root)) {
    const place = placeOfLabel(root, label)
    if (labelOfPlace(place) === label && keyAt(place.leaf, place.index) === key) return place
  } else {
    let cell = list.tail
    while (cell !== undefined && cell.label > label) cell = cell.previous
    if (cell?.label === label && cell.key === key) return cell
  }
  // Enough wrong hints pay for a new index, which has no stale ones.
  charge(list, INDEXING_COST)
  return undefined
}

export const lastLabelIn = <A>({ root, tail }: Unsorted<A>): number =>
  tail?.label ?? (root.size === 0 ? -1 : lastLabel(root))

/** Up to `most` items with the key, by the index. Stale labels beyond either end cost nothing. */
const spotsOf = <A>(
  list: Unsorted<A>,
  index: KeyIndex,
  key: string,
  hash: number,
  most: number,
): Spot<A>[] => {
  const set = index.labels(hash)
  const spots: Spot<A>[] = []
  if (set === undefined) return spots
  const first = list.root.size === 0 ? -Infinity : labelOfPlace(placeAt(list.root, 0))
  const last = lastLabelIn(list)
  for (const label of typeof set === 'number' ? [set] : labelsFrom(set, first)) {
    if (label > last) break
    const spot = spotOf(list, label, key)
    if (spot !== undefined && spots.push(spot) === most) break
  }
  return spots
}

/** The hash of a key, which only an indexed list has any use for. */
export const hashIn = <A>({ index }: Unsorted<A>, key: string): number => index?.hash(key) ?? 0

/** The first item with this key, in what `searchable` gave. */
export const seek = <A>(list: Unsorted<A>, key: string, hash: number): Spot<A> | undefined => {
  const { index } = list
  if (index === undefined) return scan(list, key)
  const set = index.labels(hash)
  if (typeof set === 'object') return spotsOf(list, index, key, hash, 1).at(0)
  return set === undefined ? set : spotOf(list, set, key)
}

/** A key that is not a string is in no list. */
const find = <A>(list: Unsorted<A>, key: string): Spot<A> | undefined =>
  typeof key === 'string' ? seek(list, key, hashIn(list, key)) : undefined

export const has = <A>(list: Unsorted<A>, key: string): boolean =>
  find(searchable(list), key) !== undefined

export const lookup = <A>(list: Unsorted<A>, key: string): Option<A> => {
  const spot = find(searchable(list), key)
  return spot === undefined ? none : some(valueAt(spot))
}

export const lookupWithKey = <A>(list: Unsorted<A>, key: string): Option<Item<A>> => {
  const spot = find(searchable(list), key)
  if (spot === undefined) return none
  return some([spot instanceof Tail ? spot.key : keyAt(spot.leaf, spot.index), valueAt(spot)])
}

export const indexOf = <A>(given: Unsorted<A>, key: string): Option<number> => {
  const list = searchable(given)
  const spot = find(list, key)
  return spot === undefined ? none : some(positionAt(list, spot))
}

/** Reads all items with this key, in what `searchable` gave. */
export const readAll = <A, B>(
  list: Unsorted<A>,
  key: string,
  read: (value: A, position: () => number) => B,
): B[] => {
  const { index } = list
  if (typeof key !== 'string') return []
  if (index !== undefined) {
    const spots = spotsOf(list, index, key, index.hash(key), Infinity)
    return spots.map((spot) => read(valueAt(spot), () => positionAt(list, spot)))
  }
  const results: B[] = []
  charge(list, list.size)
  forEach(list.tree, (other, value, position) => {
    if (other === key) results.push(read(value, () => position))
  })
  return results
}

export const lookupAll = <A>(list: Unsorted<A>, key: string): A[] =>
  readAll(searchable(list), key, (value) => value)
