import { Cursor } from './cursor'
import type { Item } from './item'
import { EMPTY } from './node'
import type { Node } from './node'

/** Written out, because a generator takes several times as long for each item. */
export class ItemIterator<A> implements IterableIterator<Item<A>> {
  private readonly cursor: Cursor<A>
  private keys: readonly string[] = EMPTY.keys
  private values: readonly A[] = []
  /** The next item's index in the leaf, the index past its last, and the position after the leaf. */
  private index = 0
  private end = 0
  private position: number

  constructor(
    root: Node<A>,
    private readonly step: 1 | -1,
  ) {
    this.cursor = new Cursor(root)
    this.position = step === 1 ? 0 : root.size - 1
  }

  next(): IteratorResult<Item<A>, undefined> {
    if (this.index === this.end) this.enterLeaf()
    const { index } = this
    const done = index === this.end
    if (!done) this.index += this.step
    // One result object for both outcomes lets the compiler leave it unallocated.
    const value = done ? undefined : [this.keys[index], this.values[index]]
    return { done, value } as IteratorResult<Item<A>, undefined>
  }

  private enterLeaf(): void {
    const { cursor, position, step } = this
    if (position < 0 || position >= cursor.root.size) return
    this.index = cursor.focus(position)
    const { keys, slots, size } = cursor.leaf
    this.keys = keys
    this.values = slots
    this.end = this.index + size * step
    this.position += size * step
  }

  [Symbol.iterator](): this {
    return this
  }
}
