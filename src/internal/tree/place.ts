import { isLeaf, keyAt, sizeBetween } from './node'
import type { Leaf, Node } from './node'

/** Where an item is, or would be inserted. Past the last item, `index` is the last leaf's width. */
export interface Place<A> {
  /** The child taken at each height above 0. */
  readonly path: readonly number[]
  readonly leaf: Leaf<A>
  readonly index: number
}

/** `position` may equal the size. */
export const placeAt = <A>(root: Node<A>, position: number): Place<A> => {
  const path = new Array<number>(root.height + 1)
  let node = root
  let offset = position
  while (!isLeaf(node)) {
    const children = node.slots
    let index = 0
    // Counting from the nearer end halves the work, and makes both ends of the list cheap.
    if (offset * 2 < node.size) {
      while (offset >= children[index].size) offset -= children[index++].size
    } else {
      index = children.length
      offset -= node.size
      do offset += children[--index].size
      while (offset < 0)
    }
    path[node.height] = index
    node = children[index]
  }
  return { path, leaf: node, index: offset }
}

export const positionOf = <A>(root: Node<A>, place: Place<A>): number => {
  let position = place.index
  for (let node = root; !isLeaf(node); node = node.slots[place.path[node.height]]) {
    const children = node.slots
    const index = place.path[node.height]
    position +=
      index * 2 <= children.length
        ? sizeBetween(children, 0, index)
        : node.size - sizeBetween(children, index, children.length)
  }
  return position
}

/** A binary search for the first slot whose key, or what `read` gives, is not `before`; or else the width. */
export const indexAfter = <A, T = string>(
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

/** The place that a search leads to. `indexIn` gives a node's slot, or its width for one past the last. */
export const placeBy = <A>(root: Node<A>, indexIn: (node: Node<unknown>) => number): Place<A> => {
  const path = new Array<number>(root.height + 1)
  let node = root
  while (!isLeaf(node)) {
    const index = Math.min(indexIn(node), node.slots.length - 1)
    path[node.height] = index
    node = node.slots[index]
  }
  return { path, leaf: node, index: indexIn(node) }
}

/** The number of leading items whose keys are `before`. */
export const countWhile = <A>(root: Node<A>, before: (key: string) => boolean): number =>
  positionOf(
    root,
    placeBy(root, (node) => indexAfter(node, before)),
  )
