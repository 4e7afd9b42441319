import { replaced } from './arrays'
import { asRoot, withChild } from './balance'
import type { Layout } from './layout'
import { isLeaf, withSlots, type Node } from './node'
import { leafWith, leafWithout } from './nodeEdit'
import type { Place } from './place'

// Edits at a known place. Each copies the nodes from the root down to one leaf, and shares all others.

const withLeaf = <A>(
  node: Node<A>,
  path: readonly number[],
  leaf: Node<A>,
  layout: Layout,
): Node<A> => {
  if (isLeaf(node)) return leaf
  const slot = path[node.height]
  return withChild(node, slot, withLeaf(node.slots[slot], path, leaf, layout), layout)
}

/** Only a labelled tree uses `label`. */
export const insertAt = <A>(
  root: Node<A>,
  { path, leaf, slot }: Place<A>,
  key: string,
  value: A,
  layout: Layout,
  label = 0,
): Node<A> =>
  asRoot(withLeaf(root, path, leafWith(leaf, slot, key, value, layout, label), layout), layout)

export const removeAt = <A>(
  root: Node<A>,
  { path, leaf, slot }: Place<A>,
  layout: Layout,
): Node<A> => asRoot(withLeaf(root, path, leafWithout(leaf, slot), layout), layout)

export const replaceAt = <A>(node: Node<A>, place: Place<A>, value: A): Node<A> => {
  if (isLeaf(node)) return withSlots(node, replaced(node.slots, place.slot, value))
  const slot = place.path[node.height]
  return withSlots(node, replaced(node.slots, slot, replaceAt(node.slots[slot], place, value)))
}
