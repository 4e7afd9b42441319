import { originalOf, type Node } from '../tree/node'

/** A `Map` or a `WeakMap`. */
interface Results<Key, R> {
  get(key: Key): R | undefined
  has(key: Key): boolean
  set(key: Key, result: R): unknown
}

/** Computes a key's result once. The result may be `undefined`. If `compute` throws, nothing is stored. */
export const remember = <Key, R>(
  results: Results<Key, R>,
  key: Key,
  compute: (key: Key) => R,
): R => {
  const known = results.get(key)
  if (known !== undefined || results.has(key)) return known as R
  const result = compute(key)
  results.set(key, result)
  return result
}

/**
 * A function of a node that runs once for each node, and whose result lives as long as the node does.
 * `compute` gets the original of a labelled copy, so indexing a list changes neither the work nor its result.
 */
export const rememberByNode =
  <A, R>(
    compute: (node: Node<A>) => R,
    results = new WeakMap<Node<A>, R>(),
  ): ((node: Node<A>) => R) =>
  (node) =>
    remember(results, originalOf(node), compute)
