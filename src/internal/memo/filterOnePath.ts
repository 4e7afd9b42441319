import { replaced } from '../tree/arrays'
import { asRoot, withChild } from '../tree/balance'
import type { Layout } from '../tree/layout'
import { isLeaf, keyAt, originalOf, withSlots } from '../tree/node'
import type { Branch, Leaf, Node } from '../tree/node'
import { leafWith, leafWithout } from '../tree/nodeEdit'
import { commonEnds, isSameItem, onlyChange } from './same'

/*
 * The fast path of `filter`. After most edits, the kept items of one leaf differ by one item at most. Each branch
 * above that leaf then gets its result by the same single edit of the old branch's result, with no joins.
 */

/** One item's edit, and its position among the kept items of its leaf. `apply` is missing if nothing changed. */
interface Edit<A> {
  readonly position: number
  readonly apply?: (leaf: Leaf<A>, slot: number) => Node<A>
}

/** The edit that turns one leaf into another; `undefined` if they differ by more. */
const editBetween = <A>(old: Leaf<A>, leaf: Leaf<A>, layout: Layout): Edit<A> | undefined => {
  const [position, atEnd] = commonEnds(old.size, leaf.size, (i, j) => isSameItem(old, i, leaf, j))
  const [removed, added] = [old.size - position - atEnd, leaf.size - position - atEnd]
  if (removed > 1 || added > 1) return undefined
  if (added === 0) return removed === 0 ? { position } : { position, apply: leafWithout }
  const [key, value] = [keyAt(leaf, position), leaf.slots[position]]
  if (removed === 0)
    return { position, apply: (one, slot) => leafWith(one, slot, key, value, layout) }
  if (key !== keyAt(old, position)) return undefined
  return { position, apply: (one, slot) => withSlots(one, replaced(one.slots, slot, value)) }
}

/** A node, the position of the edit in it, and its edited copy. */
type Copy<A> = readonly [node: Node<A>, position: number, copy: Node<A>]

/**
 * A result holds nodes of its children's results. `copies` has, by height, the node that was edited last, so that
 * the new results share nodes in the same way.
 */
const editAt = <A>(
  node: Node<A>,
  position: number,
  apply: Required<Edit<A>>['apply'],
  copies: (Copy<A> | undefined)[],
  layout: Layout,
): Node<A> => {
  const known = copies[node.height]
  if (known?.[0] === node && known[1] === position) return known[2]
  let copy: Node<A>
  if (isLeaf(node)) copy = apply(node, position)
  else {
    let [slot, offset] = [0, position]
    while (slot < node.slots.length - 1 && offset >= node.slots[slot].size)
      offset -= node.slots[slot++].size
    copy = withChild(node, slot, editAt(node.slots[slot], offset, apply, copies, layout), layout)
  }
  copies[node.height] = [node, position, copy]
  return copy
}

/**
 * If `root` differs from `oldRoot` in that way, this adds the results of its new nodes to `results`, which must have
 * those of all nodes of `oldRoot`. `keptOf` gives a leaf's result, and adds it too.
 */
export const filterOnePath = <A>(
  root: Node<A>,
  oldRoot: Node<A>,
  keptOf: (leaf: Leaf<A>, old: Leaf<A>) => Node<A>,
  results: WeakMap<Node<A>, Node<A>>,
  layout: Layout,
): void => {
  const resultOf = (old: Node<A>): Node<A> => results.get(originalOf(old)) as Node<A>
  const path: [node: Branch<A>, old: Branch<A>, slot: number][] = []
  let [node, old] = [root, oldRoot]
  while (!isLeaf(node) && !isLeaf(old)) {
    const slot = onlyChange(node, old)
    if (slot < 0 || results.has(originalOf(node))) return
    path.push([node, old, slot])
    node = node.slots[slot]
    old = old.slots[slot]
  }
  if (!isLeaf(node) || !isLeaf(old)) return
  // The result of a leaf is a leaf.
  const [oldKept, kept] = [resultOf(old), keptOf(node, old)] as Leaf<A>[]
  const edit = editBetween(oldKept, kept, layout)
  if (edit === undefined) return

  let { position } = edit
  const copies: (Copy<A> | undefined)[] = [[oldKept, position, kept]]
  for (const [branch, oldBranch, slot] of path.reverse()) {
    for (let i = 0; i < slot; i++) position += resultOf(oldBranch.slots[i]).size
    const oldResult = resultOf(oldBranch)
    let result = edit.apply
      ? asRoot(editAt(oldResult, position, edit.apply, copies, layout), layout)
      : oldResult
    if (result.size === branch.size) {
      // A branch that loses nothing is its own result.
      result = originalOf(branch)
      if (oldResult.height === result.height) copies[result.height] = [oldResult, position, result]
    }
    results.set(originalOf(branch), result)
  }
}
