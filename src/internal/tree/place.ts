import type { Item } from './item'
import { isLeaf, keyAt, sizeBetween, type Leaf, type Node } from './node'

/** Where an item is, or would be inserted. Past the last item, `slot` is the last leaf's width. */
export interface Place<A> {
  /** The child taken at each height above 0. */
  readonly path: readonly number[]
  readonly leaf: Leaf<A>
  readonly slot: number
}

/** `position` may equal the size. */
export const placeAt = <A>(root: Node<A>, position: number): Place<A> => {
  const path = new Array<number>(root.height + 1)
  let node = root
  let offset = position
  while (!isLeaf(node)) {
    const children = node.slots
    let slot = 0
    // Counting from the nearer end halves the work, and makes both ends of the list cheap.
    if (offset * 2 < node.size) {
      while (offset >= children[slot].size) offset -= children[slot++].size
    } else {
      slot = children.length
      offset -= node.size
      do offset += children[--slot].size
      while (offset < 0)
    }
    path[node.height] = slot
    node = children[slot]
  }
  return { path, leaf: node, slot: offset }
}

export const positionOf = <A>(root: Node<A>, place: Place<A>): number => {
  let position = place.slot
  for (let node = root; !isLeaf(node); node = node.slots[place.path[node.height]]) {
    const children = node.slots
    const slot = place.path[node.height]
    position +=
      slot * 2 <= children.length
        ? sizeBetween(children, 0, slot)
        : node.size - sizeBetween(children, slot, children.length)
  }
  return position
}

/** A binary search for the first slot whose key, or what `read` gives, is not `before`; or else the width. */
export const slotAfter = <A, T = string>(
  node: Node<A>,
  before: (found: T) => boolean,
  read = keyAt as (node: Node<A>, slot: number) => T,
): number => {
  let low = 0
  let high = node.slots.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (before(read(node, middle))) low = middle + 1
    else high = middle
  }
  return low
}

/** The place that a search leads to. `slotIn` gives a node's slot, or its width for one past the last. */
export const placeBy = <A>(root: Node<A>, slotIn: (node: Node<unknown>) => number): Place<A> => {
  const path = new Array<number>(root.height + 1)
  let node = root
  while (!isLeaf(node)) {
    const slot = Math.min(slotIn(node), node.slots.length - 1)
    path[node.height] = slot
    node = node.slots[slot]
  }
  return { path, leaf: node, slot: slotIn(node) }
}

/** The number of leading items whose keys are `before`. */
export const countWhile = <A>(root: Node<A>, before: (key: string) => boolean): number =>
  positionOf(
    root,
    placeBy(root, (node) => slotAfter(node, before)),
  )

/** The last item in or below a slot. */
const lastItemAt = <A>(node: Node<A>, slot: number): Item<A> => {
  if (isLeaf(node)) return [keyAt(node, slot), node.slots[slot]]
  const child = node.slots[slot]
  return lastItemAt(child, child.slots.length - 1)
}

/** A binary search for the first item that is not `before`. Whatever `before` answers, it was asked of both neighbours of the place. */
export const placeOfItem = <A>(root: Node<A>, before: (item: Item<A>) => boolean): Place<A> => {
  let isPastEnd = false
  return placeBy(root, (node) => {
    const slot = isPastEnd ? node.slots.length : slotAfter(node as Node<A>, before, lastItemAt<A>)
    isPastEnd = slot === node.slots.length
    return slot
  })
}

/** The number of leading items that are `before`. */
export const countItemsWhile = <A>(root: Node<A>, before: (item: Item<A>) => boolean): number =>
  positionOf(root, placeOfItem(root, before))
