import { equal, type Collation } from '../collation/collation'
import { weightsFor } from '../collation/compare'
import { abbreviate, type Weights } from '../tree/abbreviation'
import { isLeaf, keyAt, type Leaf, type Node } from '../tree/node'
import { placeBy, positionOf, type Place } from '../tree/place'
import { probeFor } from './probe'
import { slotOfEqual, isValidInsertionPoint, lowerBound } from './searchNode'

/** The first item that does not come before a key, and whether it has that key. */
export interface Match<A> extends Place<A> {
  readonly found: boolean
}

/** The leaf that has the key, if any leaf does. It records the children that it takes in `path`. */
const leafFor = <A>(root: Node<A>, key: string, weights: Weights, path?: number[]): Leaf<A> => {
  let node = root
  let { prefixLength } = node
  let abbreviation = isLeaf(node) ? 0 : abbreviate(key, prefixLength, weights)
  while (!isLeaf(node)) {
    if (node.prefixLength !== prefixLength)
      abbreviation = abbreviate(key, (prefixLength = node.prefixLength), weights)
    const child = lowerBound(node, key, abbreviation, node.slots.length - 1, weights)
    if (path !== undefined) path[node.height] = child
    node = node.slots[child]
  }
  return node
}

const longestPrefixAlong = <A>(root: Node<A>, path: readonly number[]): number => {
  let longest = 0
  for (let node = root; !isLeaf(node); node = node.slots[path[node.height]])
    longest = Math.max(longest, node.prefixLength)
  return longest
}

/** The general search, for any order. */
export const searchByComparing = <A>(
  root: Node<A>,
  key: string,
  collation: Collation,
): Match<A> => {
  const probe = probeFor(collation, key)
  const { path, leaf, slot } = placeBy(root, probe.slotIn)
  const found = slot < leaf.size && probe.isEqual(keyAt(leaf, slot))
  return { path, leaf, slot, found }
}

/** Searches by abbreviations where the tree has them, and by comparing if their answer is not sure. */
export const search = <A>(root: Node<A>, key: string, collation: Collation): Match<A> => {
  const { layout } = collation
  if (layout.kind !== 'abbreviated') return searchByComparing(root, key, collation)
  const weights = weightsFor(key, layout.weights)
  const path = new Array<number>(root.height + 1)
  const leaf = leafFor(root, key, weights, path)
  const abbreviation = abbreviate(key, leaf.prefixLength, weights)
  const equalAt = slotOfEqual(leaf, key, abbreviation, weights)
  if (equalAt >= 0) return { path, leaf, slot: equalAt, found: true }
  const slot = lowerBound(leaf, key, abbreviation, leaf.size, weights)
  return isValidInsertionPoint(
    leaf,
    slot,
    key,
    abbreviation,
    longestPrefixAlong(root, path),
    weights,
  )
    ? { path, leaf, slot, found: false }
    : searchByComparing(root, key, collation)
}

/**
 * Reads the first item with this key. It is quicker than `search`, because it need not find out where an
 * absent key would go.
 */
export const find = <A, B>(
  root: Node<A>,
  key: string,
  collation: Collation,
  read: (leaf: Leaf<A>, slot: number) => B,
  absent: B,
): B => {
  const { layout } = collation
  if (layout.kind !== 'abbreviated') {
    const match = searchByComparing(root, key, collation)
    return match.found ? read(match.leaf, match.slot) : absent
  }
  const weights = weightsFor(key, layout.weights)
  const leaf = leafFor(root, key, weights)
  const slot = slotOfEqual(leaf, key, abbreviate(key, leaf.prefixLength, weights), weights)
  return slot < 0 ? absent : read(leaf, slot)
}

export const placeAfterEquals = <A>(root: Node<A>, key: string, collation: Collation): Place<A> =>
  placeBy(root, probeFor(collation, key, 'afterEquals').slotIn)

/** How many items come before `key`. */
export const countBelow = <A>(root: Node<A>, key: string, collation: Collation): number =>
  positionOf(root, search(root, key, collation))

/**
 * The positions of the run of items with this key. A run usually ends in the leaf where it starts,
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
  const { leaf, slot } = match
  let end = slot + 1
  while (end < leaf.size && equal(collation, keyAt(leaf, end), key)) end++
  const to = from + end - slot
  return [
    from,
    end < leaf.size ? to : Math.max(positionOf(root, placeAfterEquals(root, key, collation)), to),
  ]
}

/** How many items come before `key` or have it. */
export const countUpTo = <A>(root: Node<A>, key: string, collation: Collation): number =>
  runOf(root, key, collation)[1]
