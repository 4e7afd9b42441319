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

/**
 * The first slot whose key does not come before `key`, on the assumption that `key` has the node's
 * prefix. A stored key has it; for any other, the answer is a guess.
 */
const guessIn = <A>(node: Node<A>, key: string, end: number, weights: Weights): number => {
  const head = headOf(key, node.skip, weights)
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

export const searchByComparing = <A>(
  root: Node<A>,
  key: string,
  collation: Collation,
): Match<A> => {
  const { path, leaf, index } = placeAfter(root, below(collation, key))
  return { path, leaf, index, found: index < leaf.size && equal(collation, leaf.keys[index], key) }
}

/** Gives up when the key lacks a prefix that the way down took for granted. */
export const searchByHeads = <A>(
  root: Node<A>,
  key: string,
  weights: Weights,
): Match<A> | undefined => {
  const path = new Array<number>(root.height + 1)
  let node = root
  let assumed = root.skip
  while (!isLeaf(node)) {
    const child = guessIn(node, key, node.keys.length - 1, weights)
    path[node.height] = child
    node = node.slots[child]
    assumed = Math.max(assumed, node.skip)
  }
  const index = guessIn(node, key, node.size, weights)
  const found = index < node.size && equalWeighted(node.keys[index], key, weights)
  const sure =
    found ||
    assumed === 0 ||
    commonPrefix(key, node.keys[Math.min(index, node.size - 1)], 0, assumed, weights) === assumed
  return sure ? { path, leaf: node, index, found } : undefined
}

export const search = <A>(root: Node<A>, key: string, collation: Collation): Match<A> =>
  (collation.weights === Weights.None
    ? undefined
    : searchByHeads(root, key, weightsFor(key, collation.weights))) ??
  searchByComparing(root, key, collation)

/** Reads the first item with this key. A wrong guess can only mean that there is none. */
export const find = <A, B>(
  root: Node<A>,
  key: string,
  collation: Collation,
  read: (leaf: Leaf<A>, index: number) => B,
  absent: B,
): B => {
  if (collation.weights === Weights.None) {
    const { found, leaf, index } = searchByComparing(root, key, collation)
    return found ? read(leaf, index) : absent
  }
  const weights = weightsFor(key, collation.weights)
  let node = root
  while (!isLeaf(node)) node = node.slots[guessIn(node, key, node.keys.length - 1, weights)]
  const index = guessIn(node, key, node.size, weights)
  return index < node.size && equalWeighted(node.keys[index], key, weights)
    ? read(node, index)
    : absent
}

/** How many items come before `key`. */
export const countBelow = <A>(root: Node<A>, key: string, collation: Collation): number =>
  positionOf(root, search(root, key, collation))

/** How many items come before `key` or have it. */
export const countUpTo = <A>(root: Node<A>, key: string, collation: Collation): number =>
  countWhile(root, upTo(collation, key))

/** The positions that the items with this key span. */
export const runOf = <A>(
  root: Node<A>,
  key: string,
  collation: Collation,
): readonly [from: number, to: number] => {
  const match = search(root, key, collation)
  const from = positionOf(root, match)
  return [from, match.found ? Math.max(countUpTo(root, key, collation), from + 1) : from]
}
