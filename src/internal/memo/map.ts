import { blanks, replaced } from '../tree/arrays'
import { EMPTY, isLeaf, keyAt, originalOf, withSlots, type Leaf, type Node } from '../tree/node'
import { ABSENT, type OrAbsent } from '../tree/updaters'
import type { Derive } from './derive'
import { rememberByNode } from './remember'
import { reusableResults, type Reusable } from './reusable'
import { hasSlots, onlyChange } from './same'

/**
 * Remembers, for each node, a node with the same keys and the results as its values. An item's result comes
 * from the predecessor if that has the item, else from the remembered leaf, and only then from `f`.
 *
 * A result shares the key data of an original node, never of a labelled copy. So it is valid in every tree
 * that holds the node, whatever its layout.
 */
export const map = <A, B>(f: (key: string, value: A) => B): Derive<A, B> => {
  const results = new WeakMap<Node<A>, Node<B>>()

  const mapNode: (node: Node<A>) => Node<B> = rememberByNode((node) => {
    const slots = blanks<unknown>(node.slots.length)
    for (let i = 0; i < slots.length; i++)
      slots[i] = isLeaf(node) ? f(keyAt(node, i), node.slots[i]) : mapNode(node.slots[i])
    return withSlots(node, slots)
  }, results)

  /** Makes these slots the node's result, in the place of any other. */
  const store = (node: Node<A>, slots: readonly unknown[]): Node<B> => {
    const original = originalOf(node)
    const known = results.get(original)
    if (known && hasSlots(known, slots)) return known
    const result = withSlots<A, B>(original, slots)
    results.set(original, result)
    return result
  }

  /** Fills in the results that a leaf's items lack. */
  const completeLeaf = (leaf: Leaf<A>, slots: OrAbsent<B>[]): Node<B> => {
    const known = results.get(originalOf(leaf)) as Leaf<B> | undefined
    for (let i = 0; i < slots.length; i++)
      if (slots[i] === ABSENT) slots[i] = known ? known.slots[i] : f(keyAt(leaf, i), leaf.slots[i])
    return store(leaf, slots)
  }

  const mapReusing = (root: Node<A>, reusables: readonly Reusable<B>[]): Node<B> => {
    let next = 0
    const visit = (node: Node<A>, start: number): Node<B> => {
      if (next === reusables.length || reusables[next].start >= start + node.size)
        return mapNode(node)
      if (isLeaf(node) || reusables[next].size === node.size) {
        const { result } = reusables[next++]
        return Array.isArray(result) ? completeLeaf(node as Leaf<A>, result) : result
      }
      const slots = blanks<unknown>(node.slots.length)
      for (let i = 0, at = start; i < slots.length; at += node.slots[i++].size)
        slots[i] = visit(node.slots[i], at)
      return store(node, slots)
    }
    return visit(root, 0)
  }

  /** Most edits change one path. Following it first leaves only two small subtrees to compare. */
  const mapChanged = (node: Node<A>, old: Node<A>, oldResult: Node<B>): Node<B> => {
    if (!isLeaf(node) && !isLeaf(old) && !isLeaf(oldResult)) {
      const slot = onlyChange(node, old)
      if (slot >= 0) {
        const child = mapChanged(node.slots[slot], old.slots[slot], oldResult.slots[slot])
        return store(node, replaced(oldResult.slots, slot, child))
      }
    }
    return mapReusing(node, reusableResults(node, old, oldResult))
  }

  return (source, _, last) => {
    if (source.size === 0) return EMPTY
    return last === undefined || last.source.size === 0
      ? mapNode(source)
      : mapChanged(source, last.source, last.result)
  }
}
