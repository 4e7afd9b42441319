import type { Layout } from './layout'
import { join } from './join'
import { loadTree } from './load'
import { EMPTY, isLeaf, lastKey, type Node } from './node'
import { MIN_WIDTH } from './tuning'

/**
 * Joins many trees into one. A tree of this `height` and of legal width becomes a child as it is. A lower
 * or narrower tree is joined to the next, and a higher one is taken apart.
 */
export const assemble = <A>(trees: readonly Node<A>[], height: number, layout: Layout): Node<A> => {
  const children: Node<A>[] = []
  const addChildren = (node: Node<A>): void => {
    if (node.height === height || isLeaf(node)) children.push(node)
    else node.slots.forEach(addChildren)
  }
  let pending: Node<A> = EMPTY
  for (const tree of trees) {
    pending = join(pending, tree, layout)
    if (pending.height < height || (pending.height === height && pending.slots.length < MIN_WIDTH))
      continue
    addChildren(pending)
    pending = EMPTY
  }
  return join(loadTree(height + 1, children.map(lastKey), children, layout), pending, layout)
}
