import { copied } from './arrays'
import { asRoot } from './balance'
import type { Item } from './item'
import type { Layout } from './layout'
import { EMPTY, lastKey, type Node } from './node'
import { nodeOf } from './nodeCreate'
import { LOAD_WIDTH, MAX_WIDTH } from './tuning'

/** Divides the slots evenly among new nodes of one height, in the order of `positions` if it is given. */
export const load = <A>(
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  layout: Layout,
  positions?: ArrayLike<number>,
): Node<A>[] => {
  const count = keys.length > MAX_WIDTH ? Math.ceil(keys.length / LOAD_WIDTH) : 1
  const nodes = new Array<Node<A>>(count)
  for (let i = 0, from = 0; i < count; i++) {
    const to = from + Math.ceil((keys.length - from) / (count - i))
    nodes[i] = nodeOf(
      height,
      copied(keys, from, to, positions),
      copied(slots, from, to, positions),
      layout,
    )
    from = to
  }
  return nodes
}

/** Bulk loads a tree from the slots of one height, in linear time. It copies the arrays. */
export const loadTree = <A>(
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  layout: Layout,
  positions?: ArrayLike<number>,
): Node<A> => {
  if (keys.length === 0) return EMPTY
  const nodes = load<A>(height, keys, slots, layout, positions)
  return nodes.length === 1
    ? asRoot(nodes[0], layout)
    : loadTree(height + 1, nodes.map(lastKey), nodes, layout)
}

/** Items as two parallel arrays. */
export interface Columns<A> {
  readonly keys: readonly string[]
  readonly values: readonly A[]
}

export const toColumns = <A>(items: readonly Item<A>[]): Columns<A> => ({
  keys: items.map(([key]) => key),
  values: items.map(([, value]) => value),
})

export const fromColumns = <A>({ keys, values }: Columns<A>, layout: Layout): Node<A> =>
  loadTree(0, keys, values, layout)
