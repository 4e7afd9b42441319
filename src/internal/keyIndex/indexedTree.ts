import { mapped } from '../tree/arrays'
import { forEach } from '../tree/fold'
import { join } from '../tree/join'
import { LABELLED } from '../tree/layout'
import { isLeaf, keyAt, labelAt, lastLabel, originalOf } from '../tree/node'
import type { Branch, Leaf, Node } from '../tree/node'
import { labelledNodeOf } from '../tree/nodeCreate'
import { keysIn } from '../tree/nodeEdit'
import { placeAt } from '../tree/place'
import { KeyIndex } from './keyIndex'
import { labelOfPlace } from './labels'

// The ways to give a tree labels and an index: from nothing, or from another tree that has them.

/** A labelled copy of a tree, and its index. */
export interface IndexedTree<A> {
  readonly tree: Node<A>
  readonly index: KeyIndex
}

/** What another version can reuse of an indexed tree. `copies` is weak, so a copy lives only as long as its original. */
export interface Reusable {
  readonly index: KeyIndex
  /** The labelled copy of each node, by its original. The labels are whole numbers without gaps. */
  readonly copies: WeakMap<object, Node<unknown>>
}

const copyLeaf = <A>(leaf: Leaf<A>, first: number, step: number): Node<A> =>
  labelledNodeOf(0, keysIn(leaf), leaf.slots, (i) => first + i * step, originalOf(leaf))

const copyBranch = <A>(branch: Branch<A>, copyChild: (child: Node<A>) => Node<A>): Node<A> => {
  const children = mapped(branch.slots, copyChild)
  const labelOf = (i: number): number => lastLabel(children[i])
  return labelledNodeOf(branch.height, keysIn(branch), children, labelOf, originalOf(branch))
}

/** A copy of a tree that is not empty, whose labels count up from `first`. */
const labelledFrom = <A>(root: Node<A>, first: number, copies?: Reusable['copies']): Node<A> => {
  let label = first
  const copy = (node: Node<A>): Node<A> => {
    const result = isLeaf(node) ? copyLeaf(node, label, 1) : copyBranch(node, copy)
    label = lastLabel(result) + 1
    copies?.set(originalOf(node), result)
    return result
  }
  return copy(root)
}

/** Labels each item with its position. */
export const indexTree = <A>(root: Node<A>): IndexedTree<A> & Reusable => {
  const copies = new WeakMap<object, Node<unknown>>()
  const tree = root.size === 0 ? root : labelledFrom(root, 0, copies)
  return { tree, index: KeyIndex.of(root), copies }
}

/** Joins a tree to either end of an indexed one, and adds its items to the index. Neither may be empty. */
export const joinToIndexed = <A>(
  indexed: IndexedTree<A>,
  added: Node<A>,
  end: 'front' | 'back',
): IndexedTree<A> => {
  const { tree } = indexed
  const first =
    end === 'front'
      ? Math.ceil(labelOfPlace(placeAt(tree, 0))) - added.size
      : Math.floor(lastLabel(tree)) + 1
  let { index } = indexed
  forEach(added, (key, _, position) => {
    index = index.with(index.hash(key), first + position)
  })
  const copy = labelledFrom(added, first)
  return { tree: end === 'front' ? join(copy, tree, LABELLED) : join(tree, copy, LABELLED), index }
}

/** A subtree that has a labelled copy, or a leaf that needs one. */
interface Part<A> {
  readonly node: Node<A>
  copy: Node<A> | undefined
}

const firstLabel = (copy: Node<unknown>): number => lastLabel(copy) - copy.size + 1

/** A tree's parts, in order, and how many items need labels. It stops once those are more than `most`. */
const partsOf = <A>(
  root: Node<A>,
  copies: Reusable['copies'],
  most: number,
): { readonly parts: Part<A>[]; readonly unlabelled: number } => {
  const parts: Part<A>[] = []
  let unlabelled = 0
  let last = -1
  const visit = (node: Node<A>): void => {
    if (unlabelled > most) return
    // A copy has the same values as its original.
    const copy = copies.get(originalOf(node)) as Node<A> | undefined
    // The labels must rise. So a copy is reused only if its labels are above all those reused so far.
    if (copy !== undefined && firstLabel(copy) > last) {
      parts.push({ node, copy })
      last = lastLabel(copy)
    } else if (isLeaf(node)) {
      parts.push({ node, copy: undefined })
      unlabelled += node.size
    } else {
      node.slots.forEach(visit)
    }
  }
  visit(root)
  return { parts, unlabelled }
}

/**
 * Indexes a tree by reusing the labelled copies of the nodes that it shares with another version. The items
 * of its other leaves get labels in the gaps, and are added to that version's index. It gives `undefined`
 * if more than `most` items need new labels.
 */
export const indexTreeFrom = <A>(
  root: Node<A>,
  other: Reusable,
  most: number,
): (IndexedTree<A> & { readonly added: number }) | undefined => {
  const { parts, unlabelled } = partsOf(root, other.copies, most)
  if (unlabelled > most) return undefined

  let { index } = other
  let label = -1
  let waiting: Part<A>[] = []
  /** Spaces the waiting items evenly before the label `next`, or by 1 if nothing follows them. */
  const labelWaiting = (next?: number): void => {
    const count = waiting.reduce((sum, { node }) => sum + node.size, 0)
    const step = next === undefined ? 1 : (next - label) / (count + 1)
    for (const part of waiting) {
      const copy = (part.copy = copyLeaf(part.node as Leaf<A>, label + step, step))
      for (let i = 0; i < copy.size; i++)
        index = index.with(index.hash(keyAt(copy, i)), labelAt(copy, i))
      label = lastLabel(copy)
    }
    waiting = []
  }
  for (const part of parts) {
    if (part.copy === undefined) waiting.push(part)
    else {
      labelWaiting(firstLabel(part.copy))
      label = lastLabel(part.copy)
    }
  }
  labelWaiting()

  // This visits the nodes in the order that `partsOf` did, and every part has a copy by now.
  let next = 0
  const copy = (node: Node<A>): Node<A> =>
    node === parts[next].node
      ? (parts[next++].copy as Node<A>)
      : copyBranch(node as Branch<A>, copy)
  return { tree: copy(root), index, added: unlabelled }
}
