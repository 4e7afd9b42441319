import type { Collation } from '../collation/collation'
import { weightsFor } from '../collation/compare'
import { abbreviate, commonPrefix, type Weights } from '../tree/abbreviation'
import { replaced } from '../tree/arrays'
import { asRoot, withChild } from '../tree/balance'
import { insertAt } from '../tree/edit'
import type { Layout } from '../tree/layout'
import { isLeaf, keyAt, lastKey, withSlots, type Leaf, type Node } from '../tree/node'
import { leafWith, leafWithNumber, leafWithout } from '../tree/nodeEdit'
import { ABSENT, insertValue, type OrAbsent, type Updater } from '../tree/updaters'
import { probeFor } from './probe'
import { placeAfterEquals } from './search'
import { hasKeyAt, slotOfEqual, isValidInsertionPoint, lowerBound } from './searchNode'

// An edit by key is one recursive descent. It searches on the way down, runs the updater in the leaf,
// and copies each node on the way up.

/**
 * The edited tree, or `'outside'` for a key that does not belong among the tree's items. For a whole
 * list, that means a key after the last item. The updater has then not been called.
 */
export type Edited<A> = Node<A> | 'outside'

export const isNode = <A>(edited: Edited<A> | 'unsure'): edited is Node<A> =>
  typeof edited === 'object'

const leafWithValue = <A>(leaf: Leaf<A>, slot: number, value: OrAbsent<A>): Node<A> => {
  if (value === ABSENT) return leafWithout(leaf, slot)
  return Object.is(value, leaf.slots[slot])
    ? leaf
    : withSlots(leaf, replaced(leaf.slots, slot, value))
}

/** The general edit, for any order. The result may be too wide or too narrow. */
export const editByComparing = <A, X>(
  node: Node<A>,
  key: string,
  updater: Updater<A, X>,
  argument: X,
  collation: Collation,
  probe = probeFor(collation, key),
): Edited<A> => {
  const slot = probe.slotIn(node)
  if (slot === node.slots.length) return 'outside'
  if (!isLeaf(node)) {
    const old = node.slots[slot]
    const child = editByComparing(old, key, updater, argument, collation, probe)
    if (!isNode(child)) return child
    return child === old ? node : withChild(node, slot, child, collation.layout)
  }
  if (probe.isEqual(keyAt(node, slot)))
    return leafWithValue(node, slot, updater(node.slots[slot], argument))
  const value = updater(ABSENT, argument)
  return value === ABSENT ? node : leafWith(node, slot, key, value, collation.layout)
}

const editLeaf = <A, X>(
  leaf: Leaf<A>,
  key: string,
  updater: Updater<A, X>,
  argument: X,
  weights: Weights,
  prefixAbove: number,
): Edited<A> | 'unsure' => {
  const abbreviation = abbreviate(key, leaf.prefixLength, weights)
  // An insert usually brings a new key. Other edits usually name a stored key, which is quicker to find.
  let slot = updater === insertValue ? -1 : slotOfEqual(leaf, key, abbreviation, weights)
  if (slot < 0) {
    slot = lowerBound(leaf, key, abbreviation, leaf.size, weights)
    if (!hasKeyAt(leaf, slot, key, abbreviation, weights)) {
      if (!isValidInsertionPoint(leaf, slot, key, abbreviation, prefixAbove, weights))
        return 'unsure'
      if (slot === leaf.size) return 'outside'
      const value = updater(ABSENT, argument)
      return value === ABSENT ? leaf : leafWithNumber(leaf, slot, key, abbreviation, value)
    }
  }
  return leafWithValue(leaf, slot, updater(leaf.slots[slot], argument))
}

/** The fast path of `editByComparing`. It gives `'unsure'` if the key lacks a prefix that it assumed. */
const editByAbbreviations = <A, X>(
  node: Node<A>,
  key: string,
  updater: Updater<A, X>,
  argument: X,
  layout: Layout,
  weights: Weights,
  prefixAbove: number,
): Edited<A> | 'unsure' => {
  if (isLeaf(node)) return editLeaf(node, key, updater, argument, weights, prefixAbove)
  const { slots, prefixLength } = node
  const slot = lowerBound(
    node,
    key,
    abbreviate(key, prefixLength, weights),
    slots.length - 1,
    weights,
  )
  const old = slots[slot]
  const assumed = Math.max(prefixAbove, prefixLength)
  const child = editByAbbreviations(old, key, updater, argument, layout, weights, assumed)
  if (!isNode(child)) return child
  return child === old ? node : withChild(node, slot, child, layout)
}

/**
 * Runs an updater on the first item with this key, or on its absence. A batch edits a subtree, and gives
 * as `prefixAbove` the longest prefix length that it assumed on the way there.
 */
export const edit = <A, X>(
  root: Node<A>,
  key: string,
  updater: Updater<A, X>,
  argument: X,
  collation: Collation,
  prefixAbove = 0,
): Edited<A> => {
  const { layout } = collation
  if (root.size === 0) return 'outside'
  if (layout.kind === 'abbreviated') {
    const weights = weightsFor(key, layout.weights)
    const edited = editByAbbreviations(root, key, updater, argument, layout, weights, prefixAbove)
    if (isNode(edited)) return asRoot(edited, layout)
    if (
      edited === 'outside' ||
      commonPrefix(key, lastKey(root), 0, prefixAbove, weights) < prefixAbove
    )
      return 'outside'
  }
  const edited = editByComparing(root, key, updater, argument, collation)
  return isNode(edited) ? asRoot(edited, layout) : edited
}

/** Adds an item after those with an equal key. */
export const insertAfterEquals = <A>(
  root: Node<A>,
  key: string,
  value: A,
  collation: Collation,
): Node<A> => insertAt(root, placeAfterEquals(root, key, collation), key, value, collation.layout)
