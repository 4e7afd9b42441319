import { mapped, replaced } from './arrays'
import type { Layout } from './layout'
import { EMPTY, isLeaf, lastKey, lastLabel, sharesKeys, withSlots } from './node'
import type { Branch, Node } from './node'
import { nodeOf } from './nodeCreate'
import { mergeNodes, spliceChildren, splitNode } from './nodeEdit'
import { MAX_WIDTH, MIN_WIDTH } from './tuning'

// An edit may return a node that is too narrow, or too wide by up to double. `withChild` corrects such a
// child in its parent, and `asRoot` corrects the top of the tree.

export const branchOver = <A>(children: readonly Node<A>[], layout: Layout): Node<A> =>
  nodeOf(children[0].height + 1, mapped(children, lastKey), children, layout)

/** Puts a node, split if it is too wide, in the place of `count` children from `start`. */
const spliceOrSplit = <A>(
  branch: Branch<A>,
  start: number,
  count: number,
  node: Node<A>,
  layout: Layout,
): Node<A> => {
  if (node.slots.length <= MAX_WIDTH)
    return spliceChildren(branch, start, count, node, undefined, layout)
  const halves = splitNode(node, layout)
  return spliceChildren(branch, start, count, halves[0], halves[1], layout)
}

const rebalance = <A>(branch: Branch<A>, slot: number, child: Node<A>, layout: Layout): Node<A> => {
  if (child.slots.length >= MIN_WIDTH) return spliceOrSplit(branch, slot, 1, child, layout)
  return slot === 0
    ? spliceOrSplit(branch, 0, 2, mergeNodes(child, branch.slots[1], layout), layout)
    : spliceOrSplit(branch, slot - 1, 2, mergeNodes(branch.slots[slot - 1], child, layout), layout)
}

/** Whether a child can take another's place with no change to the parent's keys and numbers. */
const canReplace = <A>(child: Node<A>, old: Node<A>, layout: Layout): boolean =>
  sharesKeys(child, old) ||
  (child.slots.length >= MIN_WIDTH &&
    child.slots.length <= MAX_WIDTH &&
    // Unlike `===`, `Object.is` reads neither string when they are the same object.
    Object.is(lastKey(child), lastKey(old)) &&
    (layout.kind !== 'labelled' || lastLabel(child) === lastLabel(old)))

/** Replaces one child. If its width is out of bounds, the child is split or merged with a neighbour. */
export const withChild = <A>(
  branch: Branch<A>,
  slot: number,
  child: Node<A>,
  layout: Layout,
): Node<A> => {
  const { slots } = branch
  const old = slots[slot]
  const shortensPrefix = slot === 0 && child.prefixLength < branch.prefixLength
  return canReplace(child, old, layout) && !shortensPrefix
    ? withSlots(branch, replaced(slots, slot, child), branch.size - old.size + child.size)
    : rebalance(branch, slot, child, layout)
}

/** Makes a node a valid root. A root may be narrow, but a branch needs two children. */
export const asRoot = <A>(node: Node<A>, layout: Layout): Node<A> => {
  if (node.slots.length > MAX_WIDTH) return branchOver(splitNode(node, layout), layout)
  if (isLeaf(node)) return node.size === 0 ? EMPTY : node
  return node.slots.length === 1 ? node.slots[0] : node
}
