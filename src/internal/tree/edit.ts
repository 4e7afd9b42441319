import { replaced } from './arrays'
import { asRoot, withChild } from './balance'
import type { Layout } from './layout'
import { isLeaf, withSlots } from './node'
import type { Node } from './node'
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
  const index = path[node.height]
  return withChild(node, index, withLeaf(node.slots[index], path, leaf, layout), layout)
}

/** Only a labelled tree uses `label`. */
export const insertAt = <A>(
  root: Node<A>,
  { path, leaf, index }: Place<A>,
  key: string,
  value: A,
  layout: Layout,
  label = 0,
): Node<A> =>
  asRoot(withLeaf(root, path, leafWith(leaf, index, key, value, layout, label), layout), layout)

export const removeAt = <A>(
  root: Node<A>,
  { path, leaf, index }: Place<A>,
  layout: Layout,
): Node<A> => asRoot(withLeaf(root, path, leafWithout(leaf, index), layout), layout)

export const replaceAt = <A>(node: Node<A>, place: Place<A>, value: A): Node<A> => {
  if (isLeaf(node)) return withSlots(node, replaced(node.slots, place.index, value))
  const index = place.path[node.height]
  return withSlots(node, replaced(node.slots, index, replaceAt(node.slots[index], place, value)))
}
