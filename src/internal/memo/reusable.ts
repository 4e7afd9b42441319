import { itemsIn, unsharedLeaves } from '../diff/unshared'
import { blanks } from '../tree/arrays'
import { isLeaf, type Leaf, type Node } from '../tree/node'
import { ABSENT, type OrAbsent } from '../tree/updaters'
import { pairItems, UNPAIRED } from './pairItems'

// Finds the results of an old tree that a new tree can use. A tree of results has the shape of its source.

/** Old results for the new tree's node that starts at position `start`: for all of it, or for a leaf's items. */
export interface Reusable<B> {
  readonly start: number
  readonly size: number
  readonly result: Node<B> | OrAbsent<B>[]
}

/** The node with this start and size, which must exist. */
const nodeAt = <B>(node: Node<B>, start: number, size: number): Node<B> => {
  if (node.size === size || isLeaf(node)) return node
  let slot = 0
  let offset = start
  while (offset >= node.slots[slot].size) offset -= node.slots[slot++].size
  return nodeAt(node.slots[slot], offset, size)
}

/** The results of the nodes and items that `tree` has in common with `old`, in the order of `tree`. */
export const reusableResults = <A, B>(
  tree: Node<A>,
  old: Node<A>,
  oldResult: Node<B>,
): Reusable<B>[] => {
  const found: Reusable<B>[] = []
  const [oldLeaves, leaves] = unsharedLeaves(old, tree, (oldStart, start, size) => {
    found.push({ start, size, result: nodeAt(oldResult, oldStart, size) })
  })
  const pairs = pairItems(itemsIn(oldLeaves), itemsIn(leaves))
  const oldResults: B[] = []
  for (const { node, start } of oldLeaves)
    oldResults.push(...(nodeAt(oldResult, start, node.size) as Leaf<B>).slots)

  let next = 0
  for (const { node, start } of leaves) {
    let result: OrAbsent<B>[] | undefined
    for (let i = 0; i < node.size; i++, next++) {
      if (pairs[next] === UNPAIRED) continue
      result ??= blanks<OrAbsent<B>>(node.size).fill(ABSENT)
      result[i] = oldResults[pairs[next]]
    }
    if (result) found.push({ start, size: node.size, result })
  }
  return found.sort((first, second) => first.start - second.start)
}
