import { removed, replaced } from './arrays'
import { asRoot, withChild } from './balance'
import { commonPrefix, headOf, Weights } from './heads'
import { headsAt, isLeaf, makeNode, NO_HEADS, nodeOf, withSlots } from './node'
import type { Leaf, Node } from './node'
import type { Place } from './place'

const copyPath = <A>(
  node: Node<A>,
  path: readonly number[],
  leaf: Node<A>,
  weights: Weights,
): Node<A> => {
  if (isLeaf(node)) return leaf
  const index = path[node.height]
  return withChild(node, index, copyPath(node.slots[index], path, leaf, weights), weights)
}

/** A key between two others shares their prefix; one at either end may shorten it. */
const skipWith = <A>(leaf: Leaf<A>, index: number, key: string, weights: Weights): number =>
  index > 0 && index < leaf.size
    ? leaf.skip
    : commonPrefix(key, leaf.keys[0], 0, leaf.skip, weights)

export const insertAt = <A>(
  root: Node<A>,
  { path, leaf, index }: Place<A>,
  key: string,
  value: A,
  weights: Weights,
): Node<A> => {
  const keys = leaf.keys.toSpliced(index, 0, key)
  const values = leaf.slots.toSpliced(index, 0, value)
  let grown: Node<A>
  if (weights !== Weights.None && leaf.size > 0) {
    const skip = skipWith(leaf, index, key, weights)
    const heads = headsAt(leaf, skip, weights).toSpliced(index, 0, headOf(key, skip, weights))
    grown = makeNode(0, keys.length, keys, values, skip, heads)
  } else {
    grown = nodeOf(0, keys, values, weights)
  }
  return asRoot(copyPath(root, path, grown, weights), weights)
}

export const removeAt = <A>(
  root: Node<A>,
  { path, leaf, index }: Place<A>,
  weights: Weights,
): Node<A> => {
  const keys = removed(leaf.keys, index)
  const heads = weights === Weights.None ? NO_HEADS : removed(leaf.heads, index)
  const shrunk = makeNode<A>(0, keys.length, keys, removed(leaf.slots, index), leaf.skip, heads)
  return asRoot(copyPath(root, path, shrunk, weights), weights)
}

export const replaceAt = <A>(node: Node<A>, place: Place<A>, value: A): Node<A> => {
  if (isLeaf(node)) return withSlots(node, replaced(node.slots, place.index, value))
  const index = place.path[node.height]
  return withSlots(node, replaced(node.slots, index, replaceAt(node.slots[index], place, value)))
}
