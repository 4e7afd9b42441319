import { blanks } from '../tree/arrays'
import { Cursor } from '../tree/cursor'
import { headAt, isLeaf, keyAt, makeNode } from '../tree/node'
import type { Leaf, Node } from '../tree/node'
import type { Place } from '../tree/place'
import { LABEL_BITS } from './width'

// In a labelled tree each item's head is a number, its label, greater than that of the item before.
// Unlike a position, a label stays as it is when other items come and go.

/** The same tree with each item's position for its label. The arrays of values are shared. */
export const labelled = <A>(node: Node<A>, start = 0): Node<A> => {
  const marks = blanks<string | number>(node.slots.length * 2)
  const children = isLeaf(node) ? undefined : node.slots.slice()
  for (let i = 0, end = start; i < node.slots.length; i++) {
    if (children) children[i] = labelled(children[i], end)
    end += children ? children[i].size : 1
    marks[i * 2] = keyAt(node, i)
    marks[i * 2 + 1] = end - 1
  }
  return makeNode(node.height, node.size, marks, children ?? node.slots, 0)
}

/** The first slot from `from` up to `width` whose label is not below `label`, or `width`. */
const slotOf = ({ marks }: Node<unknown>, label: number, from: number, width: number): number => {
  let index = from
  while (index < width && (marks[index * 2 + 1] as number) < label) index++
  return index
}

/**
 * A slot that is not past the label's, in a node whose labels lie above `low` and end with `high`. They
 * mostly rise evenly, and then it is the very slot, found without reading the cache lines before it.
 */
export const startFor = (node: Node<unknown>, label: number, low: number, high: number): number => {
  const width = node.slots.length
  const guess = Math.min(width - 1, (((label - low) * width) / (high - low) - 1) | 0)
  return guess > 0 && headAt(node, guess - 1) < label ? guess : 0
}

/** The first item whose label is not below `label`, or the place past the last. */
export const placeOfLabel = <A>(root: Node<A>, label: number): Place<A> => {
  const path = new Array<number>(root.height + 1)
  let node = root
  let start = 0
  for (let low = -1; !isLeaf(node);) {
    const index = slotOf(node, label, start, node.slots.length - 1)
    if (index > 0) low = headAt(node, index - 1)
    const high = headAt(node, index)
    path[node.height] = index
    node = node.slots[index]
    start = startFor(node, label, low, high)
  }
  return { path, leaf: node, index: slotOf(node, label, start, node.size) }
}

/** The label at a place; past the last item, `Infinity`. */
export const labelAt = ({ leaf, index }: { leaf: Leaf<unknown>; index: number }): number =>
  index < leaf.size ? headAt(leaf, index) : Infinity

/** Evenly spaced labels for the items at positions `from` up to `to`, and a new one among them. */
export interface Room {
  readonly from: number
  readonly to: number
  readonly first: number
  readonly step: number
}

/**
 * Room for a new item at a position: mostly the gap that is there. Where that is used up, it is the
 * narrowest stretch around it whose span exceeds the square of its count, in the smallest steps that
 * labels of that size can take. That is Dietz and Sleator's rule, which relabels O(log n) items for
 * each new one, amortised.
 */
export const roomAt = (root: Node<unknown>, position: number): Room => {
  const cursor = new Cursor(root)
  const labelOf = (at: number): number => {
    const index = cursor.focus(at)
    return headAt(cursor.leaf, index)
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
    const grain = Math.max(Math.abs(low), Math.abs(high), 1) / 2 ** LABEL_BITS
    if (step >= grain * count) return { from, to, first: low + step, step }
  }
}
