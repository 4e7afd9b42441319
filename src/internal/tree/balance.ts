import { mapped, replaced } from './arrays'
import { commonPrefix, headOf, Weights } from './heads'
import {
  EMPTY,
  headsAt,
  headsOf,
  isLeaf,
  lastKey,
  makeNode,
  NO_HEADS,
  nodeOf,
  sizeOf,
  skipOf,
} from './node'
import type { Branch, Node } from './node'
import { MAX_WIDTH, MIN_WIDTH } from './width'

// An edit may hand back a node that is too wide (up to double) or too narrow. Its parent mends it in
// `withChild`, and at the top `asRoot` does. Working out a head reads its key, which in a large list
// is a cache miss, so heads are carried over wherever the prefix stays the same.

/** Some neighbouring slots, under the longest prefix that they share. */
const part = <A>(node: Node<A>, from: number, to: number, weights: Weights): Node<A> => {
  const { height } = node
  const keys = node.keys.slice(from, to)
  const slots = node.slots.slice(from, to)
  if (weights === Weights.None) return nodeOf(height, keys, slots, weights)
  const skip = skipOf(height, keys, slots, node.skip, weights)
  const heads = skip === node.skip ? node.heads.slice(from, to) : headsOf(keys, skip, weights)
  return makeNode(height, sizeOf(height, slots), keys, slots, skip, heads)
}

export const halves = <A>(node: Node<A>, weights: Weights): Node<A>[] => {
  const middle = (node.keys.length + 1) >> 1
  return [part(node, 0, middle, weights), part(node, middle, node.keys.length, weights)]
}

/** One node with the slots of two neighbours. */
export const fuse = <A>(left: Node<A>, right: Node<A>, weights: Weights): Node<A> => {
  const { height } = left
  const size = left.size + right.size
  const keys = left.keys.concat(right.keys)
  const slots = (left.slots as readonly unknown[]).concat(right.slots)
  if (weights === Weights.None) return makeNode(height, size, keys, slots, 0, NO_HEADS)
  const limit = Math.min(left.skip, right.skip)
  const skip = commonPrefix(left.keys[0], right.keys[0], 0, limit, weights)
  const heads = headsAt(left, skip, weights).concat(headsAt(right, skip, weights))
  return makeNode(height, size, keys, slots, skip, heads)
}

export const branchOver = <A>(children: readonly Node<A>[], weights: Weights): Node<A> =>
  nodeOf(children[0].height + 1, mapped(children, lastKey), children, weights)

/** Puts `first`, and `second` if there is one, in the place of `count` elements from `start`. */
const spliced = <T>(
  array: readonly T[],
  start: number,
  count: number,
  first: T,
  second: T | undefined,
): T[] => {
  if (second !== undefined) return array.toSpliced(start, count, first, second)
  return count === 1 ? replaced(array, start, first) : array.toSpliced(start, count, first)
}

/** Puts one or two children in the place of `count` children from `start`. */
export const spliceChildren = <A>(
  branch: Branch<A>,
  start: number,
  count: number,
  first: Node<A>,
  second: Node<A> | undefined,
  weights: Weights,
): Node<A> => {
  const { height } = branch
  const firstKey = lastKey(first)
  const secondKey = second && lastKey(second)
  const keys = spliced(branch.keys, start, count, firstKey, secondKey)
  const slots = spliced(branch.slots, start, count, first, second)
  let size = branch.size + first.size + (second?.size ?? 0)
  for (let i = start; i < start + count; i++) size -= branch.slots[i].size
  if (weights === Weights.None) return makeNode(height, size, keys, slots, 0, NO_HEADS)

  const atEdge = start === 0 || start + count === branch.keys.length
  const skip = atEdge ? skipOf(height, keys, slots, 0, weights) : branch.skip
  if (skip !== branch.skip)
    return makeNode(height, size, keys, slots, skip, headsOf(keys, skip, weights))
  const secondHead = secondKey === undefined ? undefined : headOf(secondKey, skip, weights)
  const heads = spliced(branch.heads, start, count, headOf(firstKey, skip, weights), secondHead)
  return makeNode(height, size, keys, slots, skip, heads)
}

/** Puts a node, in halves if it is too wide, in the place of `count` children from `start`. */
const fitted = <A>(
  branch: Branch<A>,
  start: number,
  count: number,
  node: Node<A>,
  weights: Weights,
): Node<A> => {
  if (node.keys.length <= MAX_WIDTH)
    return spliceChildren(branch, start, count, node, undefined, weights)
  const two = halves(node, weights)
  return spliceChildren(branch, start, count, two[0], two[1], weights)
}

const merged = <A>(branch: Branch<A>, index: number, child: Node<A>, weights: Weights): Node<A> =>
  index === 0
    ? fitted(branch, 0, 2, fuse(child, branch.slots[1], weights), weights)
    : fitted(branch, index - 1, 2, fuse(branch.slots[index - 1], child, weights), weights)

/** Replaces one child, splitting it or merging it with a neighbour if its width is out of bounds. */
export const withChild = <A>(
  branch: Branch<A>,
  index: number,
  child: Node<A>,
  weights: Weights,
): Node<A> => {
  const old = branch.slots[index]
  if (child.keys !== old.keys) {
    const width = child.keys.length
    if (width < MIN_WIDTH) return merged(branch, index, child, weights)
    // Unlike `===`, `Object.is` reads neither string when they are the same object.
    if (width > MAX_WIDTH || !Object.is(lastKey(child), lastKey(old)))
      return fitted(branch, index, 1, child, weights)
  }
  if (index === 0 && child.skip < branch.skip) return fitted(branch, index, 1, child, weights)
  const slots = replaced(branch.slots, index, child)
  return makeNode(
    branch.height,
    branch.size - old.size + child.size,
    branch.keys,
    slots,
    branch.skip,
    branch.heads,
  )
}

/** A root may be narrow, but a branch needs two children. */
export const asRoot = <A>(node: Node<A>, weights: Weights): Node<A> => {
  if (node.keys.length > MAX_WIDTH) return branchOver(halves(node, weights), weights)
  if (isLeaf(node)) return node.size === 0 ? EMPTY : node
  return node.slots.length === 1 ? node.slots[0] : node
}
