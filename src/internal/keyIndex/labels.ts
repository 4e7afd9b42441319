import { Cursor } from '../tree/cursor'
import { isLeaf, labelAt, type Leaf, type Node } from '../tree/node'
import type { Place } from '../tree/place'
import { LABEL_BITS } from './tuning'

// In a labelled tree each item has a number, its label, which is greater than that of the item before.
// Unlike a position, a label stays the same when other items come and go.

/** The first of `width` slots whose label is not below `label`, or else `width`. */
const slotOf = (node: Node<unknown>, label: number, width: number): number => {
  let slot = 0
  while (slot < width && labelAt(node, slot) < label) slot++
  return slot
}

/** The first item whose label is not below `label`, or the place past the last. */
export const placeOfLabel = <A>(root: Node<A>, label: number): Place<A> => {
  const path = new Array<number>(root.height + 1)
  let node = root
  while (!isLeaf(node)) {
    const slot = slotOf(node, label, node.slots.length - 1)
    path[node.height] = slot
    node = node.slots[slot]
  }
  return { path, leaf: node, slot: slotOf(node, label, node.size) }
}

/** The label at a place; past the last item, `Infinity`. */
export const labelOfPlace = ({ leaf, slot }: { leaf: Leaf<unknown>; slot: number }): number =>
  slot < leaf.size ? labelAt(leaf, slot) : Infinity

/** Evenly spaced labels for the items at positions `from` up to `to`, and a new one among them. */
export interface Room {
  readonly from: number
  readonly to: number
  readonly first: number
  readonly step: number
}

/**
 * Finds a label for a new item at a position. Usually there is room between its neighbours' labels. If
 * not, the items around it get new labels too. The range doubles until it has room for the square of its
 * count of items. This is Dietz and Sleator's rule, which relabels O(log n) items an insert, amortised.
 */
export const roomAt = (root: Node<unknown>, position: number): Room => {
  const cursor = new Cursor(root)
  const labelOf = (at: number): number => {
    const slot = cursor.focus(at)
    return labelAt(cursor.leaf, slot)
  }
  for (let reach = 0; ; reach = reach * 2 + 1) {
    const from = Math.max(position - reach, 0)
    const to = Math.min(position + reach, root.size)
    const count = to - from + 1
    const low = from > 0 ? labelOf(from - 1) : undefined
    const high = to < root.size ? labelOf(to) : undefined
    if (high === undefined) return { from, to, first: Math.floor(low ?? -1) + 1, step: 1 }
    if (low === undefined) return { from, to, first: Math.ceil(high) - count, step: 1 }
    const step = (high - low) / (count + 1)
    const smallestStep = Math.max(Math.abs(low), Math.abs(high), 1) / 2 ** LABEL_BITS
    if (step >= smallestStep * count) return { from, to, first: low + step, step }
  }
}
