import { asRoot, chunk } from './balance'
import type { Weights } from './heads'
import { EMPTY, lastKey, nodeOf } from './node'
import type { Node } from './node'
import { LOAD_WIDTH, MAX_WIDTH } from './width'

/** Nodes of one height over these slots. */
export const load = <A>(
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  weights: Weights,
): Node<A>[] =>
  chunk(
    height,
    keys,
    slots,
    keys.length > MAX_WIDTH ? Math.ceil(keys.length / LOAD_WIDTH) : 1,
    weights,
  )

/** Bulk loads a tree from the slots of one height, in linear time. It copies the arrays. */
export const loadTree = <A>(
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  weights: Weights,
): Node<A> => {
  if (keys.length === 0) return EMPTY
  if (keys.length <= MAX_WIDTH) {
    return asRoot(nodeOf(height, keys.slice(), slots.slice(), weights), weights)
  }
  const nodes = load(height, keys, slots, weights)
  return loadTree(height + 1, nodes.map(lastKey), nodes, weights)
}

/** Items as two parallel arrays. */
export interface Columns<A> {
  readonly keys: readonly string[]
  readonly values: readonly A[]
}

export const fromColumns = <A>({ keys, values }: Columns<A>, weights: Weights): Node<A> =>
  loadTree(0, keys, values, weights)
