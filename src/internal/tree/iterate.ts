import { Cursor } from './cursor'
import type { Item } from './item'
import type { Node } from './node'

/** Written out, because a generator takes several times as long for each item. */
export class ItemIterator<A> implements IterableIterator<Item<A>> {
  private readonly cursor: Cursor<A>
  private position: number
  private readonly end: number

  constructor(
    root: Node<A>,
    private readonly step: 1 | -1,
  ) {
    this.cursor = new Cursor(root)
    this.position = step === 1 ? 0 : root.size - 1
    this.end = step === 1 ? root.size : -1
  }

  next(): IteratorResult<Item<A>, undefined> {
    // One result object for both outcomes lets the compiler leave it unallocated.
    let value: Item<A> | undefined
    if (this.position !== this.end) {
      const index = this.cursor.focus(this.position)
      const { keys, slots } = this.cursor.leaf
      value = [keys[index], slots[index]]
      this.position += this.step
    }
    return { done: value === undefined, value } as IteratorResult<Item<A>, undefined>
  }

  [Symbol.iterator](): this {
    return this
  }
}
