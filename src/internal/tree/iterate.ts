import type { Item } from './item'
import { isLeaf, keyAt, type Leaf, type Node } from './node'
import { placeAt, type Place } from './place'

/** A class and not a generator, because a generator takes several times as long for each item. */
export class ItemIterator<A> implements IterableIterator<Item<A>> {
  private leaf: Leaf<A>
  /** The next item's slot in the leaf, and the slot past the last that is wanted from it. */
  private slot: number
  private end: number
  /** The path to the leaf. The iterator changes this array, so nobody else may use its place. */
  private readonly path: number[]

  /** Gives `wanted` items from a place on, or as many as there are. */
  constructor(
    private readonly root: Node<A>,
    { path, leaf, slot }: Place<A>,
    private readonly step: 1 | -1,
    private wanted: number,
  ) {
    this.path = path as number[]
    this.leaf = leaf
    this.slot = slot
    this.end = this.endFrom(slot)
  }

  next(): IteratorResult<Item<A>, undefined> {
    if (this.slot === this.end) this.enterLeaf()
    const { slot } = this
    const done = slot === this.end
    if (!done) this.slot += this.step
    // One result object for both outcomes lets the compiler leave it unallocated.
    const value = done ? undefined : [keyAt(this.leaf, slot), this.leaf.slots[slot]]
    return { done, value } as IteratorResult<Item<A>, undefined>
  }

  private endFrom(slot: number): number {
    const count = Math.min(this.step === 1 ? this.leaf.size - slot : slot + 1, this.wanted)
    this.wanted -= count
    return slot + count * this.step
  }

  private enterLeaf(): void {
    if (this.wanted > 0 && !this.advance(this.root)) this.wanted = 0
  }

  /** Moves on to the next leaf below a node, if it has one. */
  private advance(node: Node<A>): boolean {
    if (isLeaf(node)) return false
    const { path, step } = this
    if (this.advance(node.slots[path[node.height]])) return true
    let slot = path[node.height] + step
    if (slot < 0 || slot === node.slots.length) return false
    let below: Node<A> = node
    while (!isLeaf(below)) {
      path[below.height] = slot
      below = below.slots[slot]
      slot = step === 1 ? 0 : below.slots.length - 1
    }
    this.leaf = below
    this.slot = slot
    this.end = this.endFrom(slot)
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
