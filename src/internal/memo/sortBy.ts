import type { Ord } from 'fp-ts/Ord'
import { originalIfUnchanged, sortBy as sortList } from '../anyList/rebuild'
import { compare, equal, type Collation } from '../collation/collation'
import type { UnsortedList } from '../list/list'
import { insertAt, removeAt } from '../tree/edit'
import type { Item } from '../tree/item'
import { PLAIN } from '../tree/layout'
import { isLeaf, keyAt, type Node } from '../tree/node'
import { placeBy, slotAfter, type Place } from '../tree/place'
import type { View } from './changes'

/** The last item in or below a slot. */
const lastItemAt = <A>(node: Node<A>, slot: number): Item<A> => {
  if (isLeaf(node)) return [keyAt(node, slot), node.slots[slot]]
  const child = node.slots[slot]
  return lastItemAt(child, child.slots.length - 1)
}

/**
 * Equal items stand in the order of their keys, and the items of one key in the order of their list. A key's
 * items all leave together, and come back in that order, so a search need not tell them apart.
 */
export const sortBy = <A>(order: Ord<Item<A>>, caller: string): View<A, UnsortedList<A>> => {
  const placeFor = (
    tree: Node<A>,
    item: Item<A>,
    collation: Collation,
    passesEquals: boolean,
  ): Place<A> => {
    const isPassed = (other: Item<A>): boolean => {
      const sign = order.compare(other, item) || compare(collation, other[0], item[0])
      return sign < 0 || (passesEquals && sign === 0)
    }
    return placeBy(tree, (node) => slotAfter(node as Node<A>, isPassed, lastItemAt<A>))
  }

  return {
    build: (list, last) => {
      const sorted = sortList(list, order, caller)
      return last ? originalIfUnchanged(last, sorted) : sorted
    },
    update: (last, { removed, added }, { collation }) => {
      let { tree } = last
      for (const item of removed) {
        const place = placeFor(tree, item, collation, false)
        const { leaf, slot } = place
        if (slot === leaf.size || !equal(collation, keyAt(leaf, slot), item[0])) return undefined
        tree = removeAt(tree, place, PLAIN)
      }
      for (const item of added)
        tree = insertAt(tree, placeFor(tree, item, collation, true), ...item, PLAIN)
      return last.withTree(tree)
    },
  }
}
