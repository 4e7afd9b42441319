import { blanks, mapped } from './arrays'
import { Builder } from './builder'
import { Cursor } from './cursor'
import { forEach } from './fold'
import type { Layout } from './layout'
import { isLeaf, keyAt, lastKey, withSlots, type Node } from './node'
import { withEqualKeys } from './nodeEdit'
import { ABSENT } from './updaters'

// A subtree that these functions do not change stays shared with the original, so that a later diff or
// an owner can skip it.

/** The cast is safe for a node in which every value maps to itself. */
const unchanged = <B>(node: Node<unknown>): Node<B> => node as Node<B>

export const mapValues = <A, B>(node: Node<A>, f: (key: string, value: A) => B): Node<B> => {
  const slots = blanks<unknown>(node.slots.length)
  let same = true
  for (let i = 0; i < slots.length; i++) {
    const slot = isLeaf(node) ? f(keyAt(node, i), node.slots[i]) : mapValues(node.slots[i], f)
    slots[i] = slot
    same &&= Object.is(slot, node.slots[i])
  }
  return same ? unchanged(node) : withSlots(node, slots)
}

/** `copy` must give an equal string. */
export const copyKeys = <A>(node: Node<A>, copy: (key: string) => string): Node<A> => {
  if (node.size === 0) return node
  const children = isLeaf(node) ? undefined : mapped(node.slots, (child) => copyKeys(child, copy))
  const keyOf = (i: number): string => (children ? lastKey(children[i]) : copy(keyAt(node, i)))
  return withEqualKeys(node, children ?? node.slots, keyOf)
}

/** Maps and filters in one pass. */
export const revise = <A, B>(
  root: Node<A>,
  f: (key: string, value: A, position: number) => B | typeof ABSENT,
  layout: Layout,
): Node<B> => {
  const source = new Cursor(unchanged<B>(root))
  const builder = new Builder<B>(layout)
  forEach(root, (key, value, position) => {
    const revised = f(key, value, position)
    if (revised === ABSENT) return
    if (Object.is(revised, value)) builder.copy(source, position, position + 1)
    else builder.add(key, revised)
  })
  return builder.finish()
}
