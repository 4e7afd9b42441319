import { commonPrefix, headOf, Weights } from '../tree/heads'
import { isLeaf } from '../tree/node'
import type { Leaf, Node } from '../tree/node'
import { countWhile, placeAfter, positionOf } from '../tree/place'
import type { Place } from '../tree/place'
import { below, equal, upTo } from './collation'
import type { Collation } from './collation'
import { equalWeighted, precedes, weightsFor } from './compare'

/** The first item that does not come before a key, and whether it has that key. */
export interface Match<A> extends Place<A> {
  readonly found: boolean
}

const NO_PATH: readonly number[] = []

// The searches by head assume that the key has the prefix of each node on its way. A stored key does;
// for any other key their answer is a guess.

/** The first slot whose key does not come before `key`, or `end`. */
const slotFor = <A>(
  node: Node<A>,
  key: string,
  head: number,
  end: number,
  weights: Weights,
): number => {
  const { heads } = node
  let low = 0
  let high = end
  while (low < high) {
    const middle = (low + high) >> 1
    const other = heads[middle]
    if (other < head || (other === head && precedes(node.keys[middle], key, weights)))
      low = middle + 1
    else high = middle
  }
  return low
}

/** The first slot that has `key`, or -1. Equality, unlike order, is mostly settled by the lengths. */
const slotWith = <A>(leaf: Leaf<A>, key: string, head: number, weights: Weights): number => {
  const { heads } = leaf
  let low = 0
  let high = heads.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (heads[middle] < head) low = middle + 1
    else high = middle
  }
  for (; low < heads.length && heads[low] === head; low++) {
    if (equalWeighted(leaf.keys[low], key, weights)) return low
  }
  return -1
}

export const searchByComparing = <A>(
  root: Node<A>,
  key: string,
  collation: Collation,
): Match<A> => {
  const { path, leaf, index } = placeAfter(root, below(collation, key))
  return { path, leaf, index, found: index < leaf.size && equal(collation, leaf.keys[index], key) }
}

/** Gives up when the key lacks a prefix that the way down took for granted. */
const searchByHeads = <A>(root: Node<A>, key: string, weights: Weights): Match<A> | undefined => {
  const path = new Array<number>(root.height + 1)
  let node = root
  let assumed = root.skip
  let head = headOf(key, root.skip, weights)
  while (!isLeaf(node)) {
    const { skip } = node
    const child = slotFor(node, key, head, node.heads.length - 1, weights)
    path[node.height] = child
    node = node.slots[child]
    if (node.skip !== skip) head = headOf(key, node.skip, weights)
    assumed = Math.max(assumed, node.skip)
  }
  const { keys, heads, size } = node
  const index = slotFor(node, key, head, size, weights)
  const tied = index < size && heads[index] === head
  const found = tied && equalWeighted(keys[index], key, weights)
  // Between two ties, the place was found by comparing whole keys.
  const sure =
    found ||
    assumed === 0 ||
    (tied && index > 0 && heads[index - 1] === head) ||
    commonPrefix(key, keys[Math.min(index, size - 1)], 0, assumed, weights) === assumed
  return sure ? { path, leaf: node, index, found } : undefined
}

export const search = <A>(root: Node<A>, key: string, collation: Collation): Match<A> =>
  (collation.weights === Weights.None
    ? undefined
    : searchByHeads(root, key, weightsFor(key, collation.weights))) ??
  searchByComparing(root, key, collation)

/**
 * Reads the first item with this key, and notes the way to it in `path` if there is one. It is
 * quicker than `search`, since a wrong guess can only mean that there is no such item.
 */
export const find = <A, B>(
  root: Node<A>,
  key: string,
  collation: Collation,
  read: (leaf: Leaf<A>, index: number, path: readonly number[]) => B,
  absent: B,
  path?: number[],
): B => {
  if (collation.weights === Weights.None) {
    const match = searchByComparing(root, key, collation)
    return match.found ? read(match.leaf, match.index, match.path) : absent
  }
  const weights = weightsFor(key, collation.weights)
  let node = root
  let head = headOf(key, root.skip, weights)
  while (!isLeaf(node)) {
    const { skip } = node
    const child = slotFor(node, key, head, node.heads.length - 1, weights)
    if (path !== undefined) path[node.height] = child
    node = node.slots[child]
    if (node.skip !== skip) head = headOf(key, node.skip, weights)
  }
  const index = slotWith(node, key, head, weights)
  return index < 0 ? absent : read(node, index, path ?? NO_PATH)
}

/** How many items come before `key`. */
export const countBelow = <A>(root: Node<A>, key: string, collation: Collation): number =>
  positionOf(root, search(root, key, collation))

/**
 * The positions that the items with this key span. A run mostly ends in the leaf where it starts,
 * which saves a second search.
 */
export const runOf = <A>(
  root: Node<A>,
  key: string,
  collation: Collation,
): readonly [from: number, to: number] => {
  const match = search(root, key, collation)
  const from = positionOf(root, match)
  if (!match.found) return [from, from]
  const { leaf, index } = match
  let end = index + 1
  while (end < leaf.size && equal(collation, leaf.keys[end], key)) end++
  const to = from + end - index
  return [from, end < leaf.size ? to : Math.max(countWhile(root, upTo(collation, key)), to)]
}

/** How many items come before `key` or have it. */
export const countUpTo = <A>(root: Node<A>, key: string, collation: Collation): number =>
  runOf(root, key, collation)[1]
