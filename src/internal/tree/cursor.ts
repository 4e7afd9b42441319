import type { Item } from './item'
import { EMPTY, isLeaf, keyAt, lastKey, loadKeys, type Leaf, type Node } from './node'
import { countWhile } from './place'

/** Reads a tree by position. It remembers the path to the last leaf that it read, so a move costs the log of its distance. */
export class Cursor<A> {
  /** The leaf in focus, and the position of its first item. */
  leaf: Leaf<A> = EMPTY as Leaf<never>
  start = 0
  /** By height: the nodes down to the leaf, and the position of each one's first item. */
  readonly nodes: Node<A>[]
  readonly starts: number[]
  /** By height above 0: the child taken. */
  readonly path: number[]
  private loaded: Node<A> = EMPTY

  constructor(readonly root: Node<A>) {
    this.nodes = new Array<Node<A>>(root.height + 1)
    this.starts = new Array<number>(root.height + 1)
    this.path = new Array<number>(root.height + 1)
    this.descend(root, 0, 0)
  }

  /** Brings the item at `position`, which must exist, into focus. Gives its slot in `leaf`. */
  focus(position: number): number {
    const slot = position - this.start
    if (slot >= 0 && slot < this.leaf.size) return slot
    let height = 1
    while (position < this.starts[height] || position >= this.end(height)) height++
    this.descend(this.nodes[height], this.starts[height], position)
    return position - this.start
  }

  key(position: number): string {
    const slot = this.focus(position)
    return keyAt(this.leaf, slot)
  }

  /** `key`, for a walk that compares one key after another. It loads each leaf's keys together. */
  keyInWalk(position: number): string {
    const slot = this.focus(position)
    if (this.leaf !== this.loaded) loadKeys((this.loaded = this.leaf))
    return keyAt(this.leaf, slot)
  }

  value(position: number): A {
    const slot = this.focus(position)
    return this.leaf.slots[slot]
  }

  items(from: number, to: number): Item<A>[] {
    if (to - from === 1) return [[this.key(from), this.value(from)]]
    const items = new Array<Item<A>>(to - from)
    for (let i = from; i < to; i++) items[i - from] = [this.key(i), this.value(i)]
    return items
  }

  /** The position after the last item of the node in focus at this height. */
  end(height: number): number {
    return this.starts[height] + this.nodes[height].size
  }

  /**
   * The first position after `position` whose key is not `before`. It always moves on, whatever
   * `before` answers, so that an inconsistent comparator cannot stall a walk.
   */
  seek(position: number, before: (key: string) => boolean): number {
    this.focus(position)
    let height = 0
    while (height < this.root.height && before(lastKey(this.nodes[height]))) height++
    return Math.max(this.starts[height] + countWhile(this.nodes[height], before), position + 1)
  }

  private descend(from: Node<A>, fromStart: number, position: number): void {
    let node = from
    let start = fromStart
    for (;;) {
      this.nodes[node.height] = node
      this.starts[node.height] = start
      if (isLeaf(node)) break
      let slot = 0
      while (position >= start + node.slots[slot].size) start += node.slots[slot++].size
      this.path[node.height] = slot
      node = node.slots[slot]
    }
    this.leaf = node
    this.start = start
  }
}
