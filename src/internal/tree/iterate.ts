import type { Item } from './item'
import { isLeaf, keyAt } from './node'
import type { Leaf, Node } from './node'
import { placeAt } from './place'
import type { Place } from './place'

/** A class and not a generator, because a generator takes several times as long for each item. */
export class ItemIterator<A> implements IterableIterator<Item<A>> {
  private leaf: Leaf<A>
  /** The next item's index in the leaf, and the index past the last that is wanted from it. */
  private index: number
  private end: number
  /** The path to the leaf. The iterator changes this array, so nobody else may use its place. */
  private readonly path: number[]

  /** Gives `wanted` items from a place on, or as many as there are. */
  constructor(
    private readonly root: Node<A>,
    { path, leaf, index }: Place<A>,
    private readonly step: 1 | -1,
    private wanted: number,
  ) {
    this.path = path as number[]
    this.leaf = leaf
    this.index = index
    this.end = this.endFrom(index)
  }

  next(): IteratorResult<Item<A>, undefined> {
    if (this.index === this.end) this.enterLeaf()
    const { index } = this
    const done = index === this.end
    if (!done) this.index += this.step
    // One result object for both outcomes lets the compiler leave it unallocated.
    const value = done ? undefined : [keyAt(this.leaf, index), this.leaf.slots[index]]
    return { done, value } as IteratorResult<Item<A>, undefined>
  }

  private endFrom(index: number): number {
    const count = Math.min(this.step === 1 ? this.leaf.size - index : index + 1, this.wanted)
    this.wanted -= count
    return index + count * this.step
  }

  private enterLeaf(): void {
    if (this.wanted > 0 && !this.advance(this.root)) this.wanted = 0
  }

  /** Moves on to the next leaf below a node, if it has one. */
  private advance(node: Node<A>): boolean {
    if (isLeaf(node)) return false
    const { path, step } = this
    if (this.advance(node.slots[path[node.height]])) return true
    let index = path[node.height] + step
    if (index < 0 || index === node.slots.length) return false
    let below: Node<A> = node
    while (!isLeaf(below)) {
      path[below.height] = index
      below = below.slots[index]
      index = step === 1 ? 0 : below.slots.length - 1
    }
    this.leaf = below
    this.index = index
    this.end = this.endFrom(index)
    return true
  }

  [Symbol.iterator](): this {
    return this
  }
}

/** The items at positions `from` up to `to`, from the first or, with a step of -1, from the last. */
export const itemsBetween = <A>(
  root: Node<A>,
  from: number,
  to: number,
  step: 1 | -1,
): ItemIterator<A> => {
  const count = Math.max(to - from, 0)
  return new ItemIterator(
    root,
    placeAt(root, step === 1 || count === 0 ? from : to - 1),
    step,
    count,
  )
}
