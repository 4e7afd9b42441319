import { replaced, spliced } from './arrays'
import { Weights } from './heads'
import { EMPTY, headsOf, isLeaf, lastKey, makeNode, nodeOf, sizeBefore, skipOf } from './node'
import type { Branch, Node } from './node'
import { MAX_WIDTH, MIN_WIDTH } from './width'

// An edit may hand back a node that is too wide (up to double) or too narrow. Its parent mends it in
// `withChild`, and at the top `asRoot` does.

/** Deals the slots out evenly to `count` nodes. */
export const chunk = <A>(
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  count: number,
  weights: Weights,
): Node<A>[] => {
  const nodes = new Array<Node<A>>(count)
  for (let i = 0, from = 0; i < count; i++) {
    const to = from + Math.ceil((keys.length - from) / (count - i))
    nodes[i] = nodeOf(height, keys.slice(from, to), slots.slice(from, to), weights)
    from = to
  }
  return nodes
}

const halves = <A>(node: Node<A>, weights: Weights): Node<A>[] =>
  chunk(node.height, node.keys, node.slots, 2, weights)

/** One node with the slots of two neighbours. If it is too wide, its halves will get the heads. */
export const fuse = <A>(left: Node<A>, right: Node<A>, weights: Weights): Node<A> => {
  const keys = spliced(left.keys, left.keys.length, 0, right.keys)
  const slots = spliced<unknown>(left.slots, left.slots.length, 0, right.slots)
  return nodeOf(left.height, keys, slots, keys.length > MAX_WIDTH ? Weights.None : weights)
}

export const branchOver = <A>(children: readonly Node<A>[], weights: Weights): Node<A> =>
  nodeOf(children[0].height + 1, children.map(lastKey), children, weights)

/** Puts `children` in the place of `count` children from `start`. */
export const spliceChildren = <A>(
  branch: Branch<A>,
  start: number,
  count: number,
  children: readonly Node<A>[],
  weights: Weights,
): Node<A> => {
  const { height, skip } = branch
  const newKeys = children.map(lastKey)
  const keys = spliced(branch.keys, start, count, newKeys)
  const slots = spliced(branch.slots, start, count, children)
  const atEdge = start === 0 || start + count === branch.keys.length
  if (weights === Weights.None || (atEdge && skipOf(height, keys, slots, weights) !== skip)) {
    return nodeOf(height, keys, slots, weights)
  }
  const heads = spliced(branch.heads, start, count, headsOf(newKeys, skip, weights))
  return makeNode(height, sizeBefore(slots, slots.length), keys, slots, skip, heads)
}

/** Replaces one child, splitting it or merging it with a neighbour if its width is out of bounds. */
export const withChild = <A>(
  branch: Branch<A>,
  index: number,
  child: Node<A>,
  weights: Weights,
): Node<A> => {
  const width = child.keys.length
  if (width > MAX_WIDTH) return spliceChildren(branch, index, 1, halves(child, weights), weights)
  if (width < MIN_WIDTH) {
    const fused =
      index === 0
        ? fuse(child, branch.slots[1], weights)
        : fuse(branch.slots[index - 1], child, weights)
    const children = fused.keys.length > MAX_WIDTH ? halves(fused, weights) : [fused]
    return spliceChildren(branch, Math.max(index - 1, 0), 2, children, weights)
  }
  if (lastKey(child) !== branch.keys[index] || (index === 0 && child.skip < branch.skip)) {
    return spliceChildren(branch, index, 1, [child], weights)
  }
  const size = branch.size - branch.slots[index].size + child.size
  const slots = replaced(branch.slots, index, child)
  return makeNode(branch.height, size, branch.keys, slots, branch.skip, branch.heads)
}

/** A root may be narrow, but a branch needs two children. */
export const asRoot = <A>(node: Node<A>, weights: Weights): Node<A> => {
  if (node.keys.length > MAX_WIDTH) return branchOver(halves(node, weights), weights)
  if (isLeaf(node)) return node.size === 0 ? EMPTY : node
  return node.slots.length === 1 ? node.slots[0] : node
}
