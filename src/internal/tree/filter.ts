import { zeros } from './arrays'
import { Builder } from './builder'
import { Cursor } from './cursor'
import { forEachLeaf } from './fold'
import { join } from './join'
import type { Layout } from './layout'
import { EMPTY, keyAt, type Node } from './node'
import { mergeNodes, pickItems, splitNode } from './nodeEdit'
import { MAX_WIDTH, MIN_WIDTH } from './tuning'

/**
 * Works leaf by leaf, so that the kept items bring their abbreviations along and no key is read.
 * Subtrees that lose nothing stay shared with the original.
 */
export const filter = <A>(
  root: Node<A>,
  predicate: (key: string, value: A, position: number) => boolean,
  layout: Layout,
): Node<A> => {
  const source = new Cursor(root)
  const builder = new Builder<A>(layout)
  const chosen = zeros(MAX_WIDTH)
  // Kept items that are too few for a leaf. They are merged with the next ones.
  let few: Node<A> = EMPTY
  forEachLeaf(root, (leaf, start) => {
    const { slots } = leaf
    let count = 0
    for (let i = 0; i < slots.length; i++)
      if (predicate(keyAt(leaf, i), slots[i], start + i)) chosen[count++] = i
    if (count === 0) return
    if (count === leaf.size && few.size === 0) {
      builder.copy(source, start, start + count)
      return
    }
    const picked = pickItems(leaf, chosen, count)
    const kept = few.size === 0 ? picked : mergeNodes(few, picked, layout)
    few = kept.size < MIN_WIDTH ? kept : EMPTY
    if (kept.size > MAX_WIDTH) for (const half of splitNode(kept, layout)) builder.addLeaf(half)
    else if (kept.size >= MIN_WIDTH) builder.addLeaf(kept)
  })
  return join(builder.finish(), few, layout)
}
