import type { ItemPredicate } from '../list/types'
import { mapped, zeros } from '../tree/arrays'
import { assemble } from '../tree/assemble'
import { branchOver } from '../tree/balance'
import type { Layout } from '../tree/layout'
import type { Branch, Leaf, Node } from '../tree/node'
import { EMPTY, isLeaf, isSameNode, keyAt, lastKey, originalOf, slotOfKey } from '../tree/node'
import { pickItems } from '../tree/nodeEdit'
import type { Derive } from './derive'
import { filterOnePath } from './filterOnePath'
import { remember } from './remember'
import { hasSlots, isSameItem } from './same'

const filterLeaf = <A>(leaf: Leaf<A>, predicate: ItemPredicate<A>): Node<A> => {
  const { size, slots } = leaf
  const chosen = zeros(size)
  let count = 0
  for (let i = 0; i < size; i++) if (predicate(keyAt(leaf, i), slots[i])) chosen[count++] = i
  if (count === 0) return EMPTY
  return count === size ? leaf : pickItems(leaf, chosen, count)
}

/** Joins what is left of each child of a branch. */
const joinKept = <A>(branch: Branch<A>, kept: readonly Node<A>[], layout: Layout): Node<A> =>
  kept.every((tree, i) => isSameNode(tree, branch.slots[i]))
    ? branch
    : assemble(kept, Math.max(...kept.map((tree) => tree.height)), layout)

/**
 * `tree`, with its nodes replaced by the equal nodes of `old`. Joining merges small leaves into new ones each
 * time, and the next step in a chain would have to work on all of those again.
 */
const shareWith = <A>(tree: Node<A>, old: Node<A>, layout: Layout): Node<A> => {
  if (tree === old || tree.height !== old.height) return tree
  if (isLeaf(tree) || isLeaf(old))
    return tree.size === old.size && tree.slots.every((_, i) => isSameItem(tree, i, old, i))
      ? old
      : tree
  const children = mapped(tree.slots, (child) => {
    if (old.slots.includes(child)) return child
    const slot = slotOfKey(old, lastKey(child))
    return slot < 0 ? child : shareWith(child, old.slots[slot], layout)
  })
  if (hasSlots(old, children)) return old
  return hasSlots(tree, children) ? tree : branchOver(children, layout)
}

/** Remembers, for each node, a tree of the items below it that are kept. */
export const filter = <A>(predicate: ItemPredicate<A>): Derive<A, A> => {
  // Lists of different layouts can share nodes, but a joined tree is valid only in its own layout.
  const byLayout = new WeakMap<Layout, WeakMap<Node<A>, Node<A>>>()

  return (source, layout, last) => {
    const results = remember(byLayout, layout, () => new WeakMap<Node<A>, Node<A>>())

    /** `old` is the node that stood in the same place in the predecessor. It only serves sharing. */
    const filterNode = (node: Node<A>, old: Node<A> | undefined): Node<A> =>
      remember(results, originalOf(node), (original) => {
        const tree = isLeaf(original)
          ? filterLeaf(original, predicate)
          : filterBranch(original, old)
        const oldTree = old && results.get(originalOf(old))
        return oldTree ? shareWith(tree, oldTree, layout) : tree
      })

    const filterBranch = (branch: Branch<A>, old: Node<A> | undefined): Node<A> => {
      const oldChildren = old === undefined || isLeaf(old) ? [] : old.slots
      const kept = branch.slots.map((child, i) => filterNode(child, oldChildren.at(i)))
      return joinKept(branch, kept, layout)
    }

    if (last && results.has(originalOf(last.source)))
      filterOnePath(source, last.source, filterNode, results, layout)
    return filterNode(source, last?.source)
  }
}
