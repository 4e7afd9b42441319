import { none, some, type Option } from 'fp-ts/Option'
import type { KeyIndex } from '../keyIndex/keyIndex'
import { labelOfPlace, placeOfLabel } from '../keyIndex/labels'
import { labelsFrom } from '../keyIndex/labelSet'
import { INDEXING_COST } from '../keyIndex/tuning'
import type { UnsortedList } from '../list/list'
import { findMap, scanFor } from '../tree/fold'
import type { Item } from '../tree/item'
import { keyAt, lastLabel } from '../tree/node'
import { placeAt, positionOf, type Place } from '../tree/place'
import { scanTail, Tail } from '../tree/tail'
import { indexIfDue, recordScan } from './indexing'

// A search by key uses the list's index if it has one, and scans otherwise. indexing.ts decides which.

/** Where an item is: at a place in the list's root, or in a cell of its tail. */
export type Location<A> = Place<A> | Tail<A>

export const valueAt = <A>(location: Location<A>): A =>
  location instanceof Tail ? location.value : location.leaf.slots[location.slot]

export const positionAt = <A>({ root }: UnsortedList<A>, location: Location<A>): number =>
  location instanceof Tail ? root.size + location.length - 1 : positionOf(root, location)

const scan = <A>(list: UnsortedList<A>, key: string): Location<A> | undefined => {
  const { root } = list
  const position = scanFor(root, key)
  recordScan(list, position < 0 ? list.size : position)
  return position < 0 ? scanTail(list.tail, key) : placeAt(root, position)
}

/** The item with this label, if there is one and it has the key. */
const locateLabel = <A>(
  list: UnsortedList<A>,
  label: number,
  key: string,
): Location<A> | undefined => {
  const { root } = list
  if (root.size > 0 && label <= lastLabel(root)) {
    const place = placeOfLabel(root, label)
    if (labelOfPlace(place) === label && keyAt(place.leaf, place.slot) === key) return place
  } else {
    let cell = list.tail
    while (cell !== undefined && cell.label > label) cell = cell.previous
    if (cell?.label === label && cell.key === key) return cell
  }
  // The entry is stale. Following it took about as long as indexing one item.
  recordScan(list, INDEXING_COST)
  return undefined
}

export const lastLabelIn = <A>({ root, tail }: UnsortedList<A>): number =>
  tail?.label ?? (root.size === 0 ? -1 : lastLabel(root))

/** Up to `most` items with the key, by the index. Stale labels beyond either end are not visited. */
const locateAll = <A>(
  list: UnsortedList<A>,
  index: KeyIndex,
  key: string,
  hash: number,
  most: number,
): Location<A>[] => {
  const set = index.labels(hash)
  const locations: Location<A>[] = []
  if (set === undefined) return locations
  const first = list.root.size === 0 ? -Infinity : labelOfPlace(placeAt(list.root, 0))
  const last = lastLabelIn(list)
  for (const label of typeof set === 'number' ? [set] : labelsFrom(set, first)) {
    if (label > last) break
    const location = locateLabel(list, label, key)
    if (location !== undefined && locations.push(location) === most) break
  }
  return locations
}

/** The hash of a key in the list's index. A list without an index ignores the hash. */
export const hashIn = <A>({ index }: UnsortedList<A>, key: string): number => index?.hash(key) ?? 0

/** The first item with this key. `hash` is `hashIn(list, key)`, which an edit needs again. */
export const locate = <A>(
  list: UnsortedList<A>,
  key: string,
  hash: number,
): Location<A> | undefined => {
  const { index } = list
  if (index === undefined) return scan(list, key)
  const set = index.labels(hash)
  if (typeof set === 'object') return locateAll(list, index, key, hash, 1).at(0)
  return set === undefined ? set : locateLabel(list, set, key)
}

/** A key that is not a string is in no list. */
const find = <A>(list: UnsortedList<A>, key: string): Location<A> | undefined =>
  typeof key === 'string' ? locate(indexIfDue(list), key, hashIn(list, key)) : undefined

export const has = <A>(list: UnsortedList<A>, key: string): boolean => find(list, key) !== undefined

export const lookup = <A>(list: UnsortedList<A>, key: string): Option<A> => {
  const location = find(list, key)
  return location === undefined ? none : some(valueAt(location))
}

export const lookupWithKey = <A>(list: UnsortedList<A>, key: string): Option<Item<A>> => {
  const location = find(list, key)
  if (location === undefined) return none
  const stored = location instanceof Tail ? location.key : keyAt(location.leaf, location.slot)
  return some([stored, valueAt(location)])
}

export const indexOf = <A>(list: UnsortedList<A>, key: string): Option<number> => {
  const location = find(list, key)
  return location === undefined ? none : some(positionAt(list, location))
}

/** Reads up to `most` items with this key, in list order. A position is worked out only if it is asked for. */
export const readAll = <A, B>(
  list: UnsortedList<A>,
  key: string,
  read: (value: A, position: () => number) => B,
  most = Infinity,
): B[] => {
  if (typeof key !== 'string') return []
  const { index } = indexIfDue(list)
  if (index !== undefined) {
    const locations = locateAll(list, index, key, index.hash(key), most)
    return locations.map((one) => read(valueAt(one), () => positionAt(list, one)))
  }
  const results: B[] = []
  let scanned = 0
  findMap(list.tree, (other, value) => {
    const position = scanned++
    return other === key && results.push(read(value, () => position)) === most ? true : undefined
  })
  recordScan(list, scanned)
  return results
}

export const lookupAll = <A>(list: UnsortedList<A>, key: string): A[] =>
  readAll(list, key, (value) => value)
