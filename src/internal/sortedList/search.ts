import { none, some, type Option } from 'fp-ts/Option'
import type { SortedList } from '../list/list'
import { find, runOf, search } from '../sortedTree/search'
import { Cursor } from '../tree/cursor'
import type { Item } from '../tree/item'
import { keyAt, type Leaf } from '../tree/node'
import { positionOf } from '../tree/place'

// A key that is not a string is in no list, so the functions that only look for one say "absent".

const read = <A, B>(
  list: SortedList<A>,
  key: string,
  found: (leaf: Leaf<A>, slot: number) => B,
  absent: B,
): B => (typeof key === 'string' ? find(list.tree, key, list.collation, found, absent) : absent)

const isThere = (): boolean => true

const someValue = <A>(leaf: Leaf<A>, slot: number): Option<A> => some(leaf.slots[slot])

const someItem = <A>(leaf: Leaf<A>, slot: number): Option<Item<A>> =>
  some([keyAt(leaf, slot), leaf.slots[slot]])

export const has = <A>(list: SortedList<A>, key: string): boolean => read(list, key, isThere, false)

export const lookup = <A>(list: SortedList<A>, key: string): Option<A> =>
  read(list, key, someValue, none)

export const lookupWithKey = <A>(list: SortedList<A>, key: string): Option<Item<A>> =>
  read(list, key, someItem, none)

export const indexOf = <A>(list: SortedList<A>, key: string): Option<number> => {
  const match = typeof key === 'string' ? search(list.tree, key, list.collation) : undefined
  return match?.found ? some(positionOf(list.tree, match)) : none
}

export const spanOf = <A>(list: SortedList<A>, key: string): readonly [number, number] =>
  typeof key === 'string' ? runOf(list.tree, key, list.collation) : [0, 0]

export const lookupAll = <A>(list: SortedList<A>, key: string): A[] =>
  new Cursor(list.tree).items(...spanOf(list, key)).map(([, value]) => value)
