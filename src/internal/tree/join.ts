import { asRoot, branchOver, withChild } from './balance'
import { removeAt } from './edit'
import type { Layout } from './layout'
import { EMPTY, isLeaf, type Branch, type Node } from './node'
import { mergeNodes, sliceNode, spliceChildren } from './nodeEdit'
import { placeAt } from './place'
import { MIN_WIDTH } from './tuning'

/** Whether a root is wide enough to become a child. */
const isWide = <A>(node: Node<A>): boolean => node.slots.length >= MIN_WIDTH

/** Adds the lower tree at the near end of the higher one. The result has the higher one's height. */
const attach = <A>(left: Node<A>, right: Node<A>, layout: Layout): Node<A> => {
  if (!isLeaf(left) && left.height > right.height) {
    const last = left.slots.length - 1
    return left.height === right.height + 1 && isWide(right)
      ? spliceChildren(left, last + 1, 0, right, undefined, layout)
      : withChild(left, last, attach(left.slots[last], right, layout), layout)
  }
  if (!isLeaf(right) && right.height > left.height) {
    return right.height === left.height + 1 && isWide(left)
      ? spliceChildren(right, 0, 0, left, undefined, layout)
      : withChild(right, 0, attach(left, right.slots[0], layout), layout)
  }
  return mergeNodes(left, right, layout)
}

export const join = <A>(left: Node<A>, right: Node<A>, layout: Layout): Node<A> => {
  if (right.size === 0) return left
  if (left.size === 0) return right
  return left.height === right.height && isWide(left) && isWide(right)
    ? branchOver([left, right], layout)
    : asRoot(attach(left, right, layout), layout)
}

/** The items at positions `from` up to `to`. Positions may lie outside the tree. */
export const slice = <A>(node: Node<A>, from: number, to: number, layout: Layout): Node<A> => {
  const start = Math.max(from, 0)
  const end = Math.min(to, node.size)
  if (start >= end) return EMPTY
  if (end - start === node.size) return node
  if (isLeaf(node)) return sliceNode(node, start, end)

  // Children `first` up to `last` are kept whole; they span positions `low` up to `high`.
  const children = node.slots
  let first = 0
  let low = 0
  while (low < start) low += children[first++].size
  let last = children.length
  let high = node.size
  while (high > end) high -= children[--last].size
  if (last < first) return slice(children[last], start - high, end - high, layout)

  let result = asRoot(sliceNode(node, first, last), layout)
  if (start < low) {
    const child = children[first - 1]
    result = join(slice(child, child.size - (low - start), child.size, layout), result, layout)
  }
  return high < end ? join(result, slice(children[last], 0, end - high, layout), layout) : result
}

/** All but the items at positions `from` up to `to`. */
export const cut = <A>(root: Node<A>, from: number, to: number, layout: Layout): Node<A> => {
  if (from >= to) return root
  if (to - from === 1) return removeAt(root, placeAt(root, from), layout)
  return join(slice(root, 0, from, layout), slice(root, to, root.size, layout), layout)
}

const trimLastLeaf = <A>(branch: Branch<A>, layout: Layout): Node<A> => {
  const last = branch.slots.length - 1
  const child = branch.slots[last]
  return isLeaf(child)
    ? sliceNode(branch, 0, last)
    : withChild(branch, last, trimLastLeaf(child, layout), layout)
}

export const withoutLastLeaf = <A>(root: Node<A>, layout: Layout): Node<A> =>
  isLeaf(root) ? EMPTY : asRoot(trimLastLeaf(root, layout), layout)
