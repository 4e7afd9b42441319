import { commonPrefix, headOf, Weights } from '../tree/heads'
import { isLeaf, keyAt, lastKey } from '../tree/node'
import type { Leaf, Marks, Node } from '../tree/node'
import { countWhile, placeAfter, positionOf } from '../tree/place'
import type { Place } from '../tree/place'
import { below, equal, upTo } from './collation'
import type { Collation } from './collation'
import { equalWeighted, precedes, weightsFor } from './compare'

/** The first item that does not come before a key, and whether it has that key. */
export interface Match<A> extends Place<A> {
  readonly found: boolean
}

// The searches by head assume that the key has the prefix of each node on its way. A stored key does;
// for any other key their answer is a guess, which `isSure` checks.

/**
 * Where in `marks` the first head stands that is not below `head`, or `end` + 1. A scan mispredicts
 * one branch, where a binary search would half of its own, and its loads overlap.
 */
const firstHead = (marks: Marks, head: number, end: number): number => {
  let at = 1
  while (at < end && (marks[at] as number) < head) at += 2
  return at
}

/**
 * The first of `width` slots whose key does not come before `key`, or `width`. `first` is what
 * `firstHead` gives, here and below.
 */
export const slotFor = (
  marks: Marks,
  key: string,
  head: number,
  width: number,
  weights: Weights,
  first = firstHead(marks, head, width * 2),
): number => {
  const end = width * 2
  let at = first
  let low = at >> 1
  while (at < end && (marks[at] as number) === head) at += 2
  for (let high = at >> 1; low < high;) {
    const middle = (low + high) >> 1
    if (precedes(marks[middle * 2] as string, key, weights)) low = middle + 1
    else high = middle
  }
  return low
}

/** The first slot that has `key`, or -1. Equality, unlike order, is mostly settled by the lengths. */
export const slotWith = (
  marks: Marks,
  key: string,
  head: number,
  weights: Weights,
  first = firstHead(marks, head, marks.length),
): number => {
  for (let at = first; at < marks.length && (marks[at] as number) === head; at += 2) {
    if (equalWeighted(marks[at - 1] as string, key, weights)) return at >> 1
  }
  return -1
}

/** Whether the slot that `slotFor` gave in a leaf has the key. */
export const isAt = (
  marks: Marks,
  index: number,
  key: string,
  head: number,
  weights: Weights,
): boolean =>
  index * 2 < marks.length &&
  (marks[index * 2 + 1] as number) === head &&
  equalWeighted(marks[index * 2] as string, key, weights)

/** From a prefix of this many units on, comparing with both neighbours is quicker than reading it. */
const LONG_PREFIX = 8

/** Whether an absent key belongs at the slot that `slotFor` gave. `above` is the longest prefix above the leaf. */
export const isSure = (
  leaf: Leaf<unknown>,
  index: number,
  key: string,
  head: number,
  above: number,
  weights: Weights,
): boolean => {
  const { marks, size } = leaf
  const assumed = Math.max(above, leaf.skip)
  if (assumed === 0) return true
  // Any key shows the prefix, and the last is the likeliest to be in the cache.
  if (assumed < LONG_PREFIX || index === 0 || index === size)
    return commonPrefix(key, lastKey(leaf), 0, assumed, weights) === assumed
  // A neighbour whose head ties has been compared already.
  return (
    (marks[index * 2 - 1] === head || precedes(keyAt(leaf, index - 1), key, weights)) &&
    (marks[index * 2 + 1] === head || precedes(key, keyAt(leaf, index), weights))
  )
}

/** The first slot that has the key; or else -1 - the slot where it belongs; `undefined` in doubt. */
export const guessSlot = (
  leaf: Leaf<unknown>,
  key: string,
  head: number,
  above: number,
  weights: Weights,
  first = firstHead(leaf.marks, head, leaf.size * 2),
): number | undefined => {
  const found = slotWith(leaf.marks, key, head, weights, first)
  if (found >= 0) return found
  const index = slotFor(leaf.marks, key, head, leaf.size, weights, first)
  return isSure(leaf, index, key, head, above, weights) ? -1 - index : undefined
}

/** The leaf that has the key if any does. It notes the way in `path`, with the longest prefix first. */
const leafFor = <A>(root: Node<A>, key: string, weights: Weights, path?: number[]): Leaf<A> => {
  let node = root
  for (let skip = -1, head = 0; !isLeaf(node);) {
    if (node.skip !== skip) head = headOf(key, (skip = node.skip), weights)
    const child = slotFor(node.marks, key, head, node.slots.length - 1, weights)
    if (path !== undefined) {
      path[node.height] = child
      path[0] = Math.max(path[0], skip)
    }
    node = node.slots[child]
  }
  return node
}

export const searchByComparing = <A>(
  root: Node<A>,
  key: string,
  collation: Collation,
): Match<A> => {
  const { path, leaf, index } = placeAfter(root, below(collation, key))
  return {
    path,
    leaf,
    index,
    found: index < leaf.size && equal(collation, keyAt(leaf, index), key),
  }
}

export const search = <A>(root: Node<A>, key: string, collation: Collation): Match<A> => {
  if (collation.weights === Weights.None) return searchByComparing(root, key, collation)
  const weights = weightsFor(key, collation.weights)
  const path = new Array<number>(root.height + 1)
  path[0] = 0
  const leaf = leafFor(root, key, weights, path)
  const slot = guessSlot(leaf, key, headOf(key, leaf.skip, weights), path[0], weights)
  if (slot === undefined) return searchByComparing(root, key, collation)
  return { path, leaf, index: slot < 0 ? -1 - slot : slot, found: slot >= 0 }
}

/**
 * Reads the first item with this key. It is quicker than `search`, since a wrong guess can only mean
 * that there is no such item.
 */
export const find = <A, B>(
  root: Node<A>,
  key: string,
  collation: Collation,
  read: (leaf: Leaf<A>, index: number) => B,
  absent: B,
): B => {
  if (collation.weights === Weights.None) {
    const match = searchByComparing(root, key, collation)
    return match.found ? read(match.leaf, match.index) : absent
  }
  const weights = weightsFor(key, collation.weights)
  const leaf = leafFor(root, key, weights)
  const index = slotWith(leaf.marks, key, headOf(key, leaf.skip, weights), weights)
  return index < 0 ? absent : read(leaf, index)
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
  while (end < leaf.size && equal(collation, keyAt(leaf, end), key)) end++
  const to = from + end - index
  return [from, end < leaf.size ? to : Math.max(countWhile(root, upTo(collation, key)), to)]
}

/** How many items come before `key` or have it. */
export const countUpTo = <A>(root: Node<A>, key: string, collation: Collation): number =>
  runOf(root, key, collation)[1]
