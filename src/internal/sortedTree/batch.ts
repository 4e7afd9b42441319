import type { Collation } from '../collation/collation'
import { weightsFor } from '../collation/compare'
import { abbreviate } from '../tree/abbreviation'
import { assemble } from '../tree/assemble'
import type { Columns } from '../tree/load'
import { isLeaf, loadKeys, type Branch, type Node } from '../tree/node'
import type { Updater } from '../tree/updaters'
import { edit, isNode } from './edit'
import { probeFor } from './probe'
import { lowerBound } from './searchNode'

/** From this many edits of one leaf on, loading all its keys first saves more than it costs. */
const MANY_EDITS = 4

/** Keys, and the arguments for their updater, in the order that they were given. */
interface Edits<X> extends Columns<X> {
  readonly keys: string[]
  readonly values: X[]
}

const addEdit = <X>(edits: Edits<X>, key: string, argument: X): void => {
  edits.keys.push(key)
  edits.values.push(argument)
}

/** The child that each key goes to. */
const childrenFor = (
  branch: Branch<unknown>,
  keys: readonly string[],
  collation: Collation,
): Int32Array => {
  const { layout } = collation
  const last = branch.slots.length - 1
  const found = new Int32Array(keys.length)
  if (layout.kind !== 'abbreviated')
    return found.map((_, i) => Math.min(probeFor(collation, keys[i]).slotIn(branch), last))
  // Two loops, because in the first the processor can wait for several keys from memory at once.
  for (let i = 0; i < keys.length; i++)
    found[i] = abbreviate(keys[i], branch.prefixLength, layout.weights)
  for (let i = 0; i < keys.length; i++)
    found[i] = lowerBound(branch, keys[i], found[i], last, weightsFor(keys[i], layout.weights))
  return found
}

const groupByChild = <X>(
  branch: Branch<unknown>,
  { keys, values }: Columns<X>,
  collation: Collation,
): (Edits<X> | undefined)[] => {
  const children = childrenFor(branch, keys, collation)
  const groups = new Array<Edits<X> | undefined>(branch.slots.length)
  for (let i = 0; i < keys.length; i++)
    addEdit((groups[children[i]] ??= { keys: [], values: [] }), keys[i], values[i])
  return groups
}

/**
 * Passes a batch of edits down a tree. Each branch groups its edits by child, each leaf runs its edits one
 * by one, and each touched branch is then made once from its new children. This needs no sort, and a node
 * stays in the processor's cache for all of its edits.
 *
 * An edit whose key turns out to be outside its leaf is returned in `remaining`, for the caller to make
 * afterwards. All later edits of that key are outside too, so the edits of one key keep their order.
 */
export const editMany = <A, X>(
  root: Node<A>,
  all: Columns<X>,
  updater: Updater<A, X>,
  collation: Collation,
): { readonly root: Node<A>; readonly remaining: Columns<X> } => {
  const remaining: Edits<X> = { keys: [], values: [] }

  const editLeaf = (leaf: Node<A>, { keys, values }: Columns<X>, prefixAbove: number): Node<A> => {
    if (keys.length >= MANY_EDITS) loadKeys(leaf)
    let tree = leaf
    for (let i = 0; i < keys.length; i++) {
      const edited = edit(tree, keys[i], updater, values[i], collation, prefixAbove)
      if (isNode(edited)) tree = edited
      else addEdit(remaining, keys[i], values[i])
    }
    return tree
  }

  /** The result may have any height. `prefixAbove` is the longest prefix length above the node. */
  const editNode = (node: Node<A>, edits: Columns<X>, prefixAbove: number): Node<A> => {
    if (isLeaf(node)) return editLeaf(node, edits, prefixAbove)
    const groups = groupByChild(node, edits, collation)
    const assumed = Math.max(prefixAbove, node.prefixLength)
    const children = node.slots.map((child, i) =>
      groups[i] ? editNode(child, groups[i], assumed) : child,
    )
    const isSame = children.every((child, i) => child === node.slots[i])
    return isSame ? node : assemble(children, node.height - 1, collation.layout)
  }

  return { root: editNode(root, all, 0), remaining }
}
