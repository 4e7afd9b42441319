import { blanks, zeros } from './arrays'
import { fuse, halves } from './balance'
import { Builder } from './builder'
import { Cursor } from './cursor'
import { forEachLeaf } from './fold'
import { Weights } from './heads'
import { join } from './join'
import { EMPTY, makeNode, NO_HEADS } from './node'
import type { Leaf, Node } from './node'
import { MAX_WIDTH, MIN_WIDTH } from './width'

/** The items at the first `count` of these indexes. */
const pick = <A>(
  leaf: Leaf<A>,
  indexes: readonly number[],
  count: number,
  weights: Weights,
): Node<A> => {
  const keys = blanks<string>(count)
  const values = blanks<A>(count)
  const heads = weights === Weights.None ? undefined : zeros(count)
  for (let i = 0; i < count; i++) {
    keys[i] = leaf.keys[indexes[i]]
    values[i] = leaf.slots[indexes[i]]
    if (heads !== undefined) heads[i] = leaf.heads[indexes[i]]
  }
  return makeNode(0, count, keys, values, leaf.skip, heads ?? NO_HEADS)
}

/**
 * Works leaf by leaf, so that the items kept bring their heads along and no key has to be read.
 * Stretches that lose nothing stay shared with the original.
 */
export const filter = <A>(
  root: Node<A>,
  want: (key: string, value: A, position: number) => boolean,
  weights: Weights,
): Node<A> => {
  const source = new Cursor(root)
  const builder = new Builder<A>(weights)
  const indexes = zeros(MAX_WIDTH)
  // Too few items for a leaf, which wait for more.
  let few: Node<A> = EMPTY
  forEachLeaf(root, (leaf, start) => {
    const { keys, slots } = leaf
    let count = 0
    for (let i = 0; i < keys.length; i++)
      if (want(keys[i], slots[i], start + i)) indexes[count++] = i
    if (count === 0) return
    if (count === leaf.size && few.size === 0) {
      builder.copy(source, start, start + count)
      return
    }
    const picked = pick(leaf, indexes, count, weights)
    const kept = few.size === 0 ? picked : fuse(few, picked, weights)
    few = kept.size < MIN_WIDTH ? kept : EMPTY
    if (kept.size > MAX_WIDTH) for (const half of halves(kept, weights)) builder.addLeaf(half)
    else if (kept.size >= MIN_WIDTH) builder.addLeaf(kept)
  })
  return join(builder.finish(), few, weights)
}
