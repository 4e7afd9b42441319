import type { Columns } from './load'
import { slotOfKey, isLeaf, keyAt, type Leaf, type Node } from './node'

export const fold = <A, B>(node: Node<A>, initial: B, f: (key: string, b: B, a: A) => B): B => {
  let result = initial
  if (isLeaf(node)) {
    const { slots } = node
    for (let i = 0; i < slots.length; i++) result = f(keyAt(node, i), result, slots[i])
  } else {
    for (let i = 0; i < node.slots.length; i++) result = fold(node.slots[i], result, f)
  }
  return result
}

/** `fold` for a callback that takes no key, which spares a second call for each item. */
export const foldValues = <A, B>(node: Node<A>, initial: B, f: (b: B, a: A) => B): B => {
  let result = initial
  if (isLeaf(node)) {
    const { slots } = node
    for (let i = 0; i < slots.length; i++) result = f(result, slots[i])
  } else {
    for (let i = 0; i < node.slots.length; i++) result = foldValues(node.slots[i], result, f)
  }
  return result
}

export const foldRight = <A, B>(
  node: Node<A>,
  initial: B,
  f: (key: string, a: A, b: B) => B,
): B => {
  let result = initial
  for (let i = node.slots.length - 1; i >= 0; i--) {
    result = isLeaf(node)
      ? f(keyAt(node, i), node.slots[i], result)
      : foldRight(node.slots[i], result, f)
  }
  return result
}

/** The first result of `f` that is not `undefined`. */
export const findMap = <A, B>(
  node: Node<A>,
  f: (key: string, value: A) => B | undefined,
): B | undefined => {
  for (let i = 0; i < node.slots.length; i++) {
    const found = isLeaf(node) ? f(keyAt(node, i), node.slots[i]) : findMap(node.slots[i], f)
    if (found !== undefined) return found
  }
  return undefined
}

/** Visits the leaves in order, each with the position of its first item. */
export const forEachLeaf = <A>(
  node: Node<A>,
  f: (leaf: Leaf<A>, start: number) => void,
  start = 0,
): void => {
  if (isLeaf(node)) {
    f(node, start)
    return
  }
  for (let i = 0, at = start; i < node.slots.length; at += node.slots[i++].size)
    forEachLeaf(node.slots[i], f, at)
}

/** Visits the items in order, with their positions. */
export const forEach = <A>(
  root: Node<A>,
  f: (key: string, value: A, position: number) => void,
): void => {
  forEachLeaf(root, (leaf, start) => {
    const { slots } = leaf
    for (let i = 0; i < slots.length; i++) f(keyAt(leaf, i), slots[i], start + i)
  })
}

export const collect = <A, B>(root: Node<A>, f: (key: string, value: A) => B): B[] => {
  const results = new Array<B>(root.size)
  forEach(root, (key, value, position) => {
    results[position] = f(key, value)
  })
  return results
}

export const keysOf = <A>(root: Node<A>): string[] => collect(root, (key) => key)

export const valuesOf = <A>(root: Node<A>): A[] => collect(root, (_, value) => value)

export const columnsOf = <A>(root: Node<A>): Columns<A> => ({
  keys: keysOf(root),
  values: valuesOf(root),
})

/** The first position whose key is `===` to `key`, or -1. */
export const scanFor = <A>(node: Node<A>, key: string): number => {
  if (isLeaf(node)) return slotOfKey(node, key)
  let start = 0
  for (const child of node.slots) {
    const found = scanFor(child, key)
    if (found >= 0) return start + found
    start += child.size
  }
  return -1
}
