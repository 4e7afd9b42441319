import { none, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import { find, runOf, search } from '../sortedTree/search'
import type { List } from '../list/list'
import { Cursor } from '../tree/cursor'
import type { Item } from '../tree/item'
import { keyAt } from '../tree/node'
import type { Leaf } from '../tree/node'
import { positionOf } from '../tree/place'

// A key that is not a string is in no list, so the functions that only look for one say "absent".

type Sorted<A> = List<'Sorted', A>

const read = <A, B>(
  list: Sorted<A>,
  key: string,
  found: (leaf: Leaf<A>, slot: number) => B,
  absent: B,
): B => (typeof key === 'string' ? find(list.tree, key, list.collation, found, absent) : absent)

const isThere = (): boolean => true

const someValue = <A>(leaf: Leaf<A>, slot: number): Option<A> => some(leaf.slots[slot])

const someItem = <A>(leaf: Leaf<A>, slot: number): Option<Item<A>> =>
  some([keyAt(leaf, slot), leaf.slots[slot]])

export const has = <A>(list: Sorted<A>, key: string): boolean => read(list, key, isThere, false)

export const lookup = <A>(list: Sorted<A>, key: string): Option<A> =>
  read(list, key, someValue, none)

export const lookupWithKey = <A>(list: Sorted<A>, key: string): Option<Item<A>> =>
  read(list, key, someItem, none)

export const indexOf = <A>(list: Sorted<A>, key: string): Option<number> => {
  const match = typeof key === 'string' ? search(list.tree, key, list.collation) : undefined
  return match?.found ? some(positionOf(list.tree, match)) : none
}

export const spanOf = <A>(list: Sorted<A>, key: string): readonly [number, number] =>
  typeof key === 'string' ? runOf(list.tree, key, list.collation) : [0, 0]

export const lookupAll = <A>(list: Sorted<A>, key: string): A[] =>
  new Cursor(list.tree).items(...spanOf(list, key)).map(([, value]) => value)
