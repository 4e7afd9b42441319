import { equalWeighted, precedes } from '../collation/compare'
import { commonPrefix, type Weights } from '../tree/abbreviation'
import { keyAt, lastKey, type KeyData, type Leaf, type Node } from '../tree/node'

/*
 * Searches within one node of an abbreviated tree. These are the hottest loops, so they read `keyData`
 * directly: keys are at its even offsets, and abbreviations at the odd ones.
 *
 * They assume that the key has the node's prefix, because checking that would read the whole prefix at
 * each node. A stored key always has it. For any other key the answer is a guess, which `isValidInsertionPoint` checks.
 *
 * `abbreviation` is that of `key` for this node, and `weights` are `weightsFor(key)`.
 */

/**
 * The offset in `keyData` of the first abbreviation that is not below this one, or `end + 1`. A linear
 * scan is faster than a binary search here, because it mispredicts only its last branch.
 */
const skipSmaller = (keyData: KeyData, abbreviation: number, end: number): number => {
  let at = 1
  while (at < end && (keyData[at] as number) < abbreviation) at += 2
  return at
}

/** Among the first `width` slots, the first whose key does not come before `key`; or else `width`. */
export const lowerBound = (
  { keyData }: Node<unknown>,
  key: string,
  abbreviation: number,
  width: number,
  weights: Weights,
): number => {
  const end = width * 2
  let at = skipSmaller(keyData, abbreviation, end)
  let low = at >> 1
  while (at < end && (keyData[at] as number) === abbreviation) at += 2
  for (let high = at >> 1; low < high;) {
    const middle = (low + high) >> 1
    if (precedes(keyData[middle * 2] as string, key, weights)) low = middle + 1
    else high = middle
  }
  return low
}

/**
 * The first slot that has `key`, or -1. It is quicker than `lowerBound`, because most keys that differ
 * also differ in length.
 */
export const slotOfEqual = (
  { keyData }: Leaf<unknown>,
  key: string,
  abbreviation: number,
  weights: Weights,
): number => {
  const end = keyData.length
  let at = skipSmaller(keyData, abbreviation, end)
  for (; at < end && (keyData[at] as number) === abbreviation; at += 2) {
    if (equalWeighted(keyData[at - 1] as string, key, weights)) return at >> 1
  }
  return -1
}

/** Whether the slot that `lowerBound` gave has the key. */
export const hasKeyAt = (
  leaf: Leaf<unknown>,
  slot: number,
  key: string,
  abbreviation: number,
  weights: Weights,
): boolean =>
  slot < leaf.size &&
  (leaf.keyData[slot * 2 + 1] as number) === abbreviation &&
  equalWeighted(keyAt(leaf, slot), key, weights)

/** From a prefix of this many units on, comparing with both neighbours is quicker than reading it. */
const LONG_PREFIX = 8

/**
 * Whether an absent key really belongs at the slot that `lowerBound` gave. `prefixAbove` is the longest
 * prefix length that the search assumed in the branches above the leaf.
 */
export const isValidInsertionPoint = (
  leaf: Leaf<unknown>,
  slot: number,
  key: string,
  abbreviation: number,
  prefixAbove: number,
  weights: Weights,
): boolean => {
  const { keyData, size } = leaf
  const assumed = Math.max(prefixAbove, leaf.prefixLength)
  if (assumed === 0) return true
  // Any key of the leaf shows the prefix, and the last is the likeliest to be in the cache.
  if (assumed < LONG_PREFIX || slot === 0 || slot === size)
    return commonPrefix(key, lastKey(leaf), 0, assumed, weights) === assumed
  // `lowerBound` has already compared the key with a neighbour whose abbreviation is the same.
  return (
    (keyData[slot * 2 - 1] === abbreviation || precedes(keyAt(leaf, slot - 1), key, weights)) &&
    (keyData[slot * 2 + 1] === abbreviation || precedes(key, keyAt(leaf, slot), weights))
  )
}
