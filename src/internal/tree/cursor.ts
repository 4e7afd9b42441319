import type { Item } from './item'
import { EMPTY, isLeaf, lastKey } from './node'
import type { Leaf, Node } from './node'
import { countWhile } from './place'

/** Reads a tree by position. It remembers its way down, so a move costs the log of its distance. */
export class Cursor<A> {
  /** The leaf in focus, and the position of its first item. */
  leaf: Leaf<A> = EMPTY as Leaf<never>
  start = 0
  /** By height: the nodes down to the leaf, and the position of each one's first item. */
  readonly nodes: Node<A>[]
  readonly starts: number[]

  constructor(readonly root: Node<A>) {
    this.nodes = new Array<Node<A>>(root.height + 1)
    this.starts = new Array<number>(root.height + 1)
    this.descend(root, 0, 0)
  }

  /** Brings the item at `position`, which must exist, into focus. Gives its index in `leaf`. */
  focus(position: number): number {
    const index = position - this.start
    if (index >= 0 && index < this.leaf.size) return index
    let height = 1
    while (position < this.starts[height] || position >= this.end(height)) height++
    this.descend(this.nodes[height], this.starts[height], position)
    return position - this.start
  }

  key(position: number): string {
    const index = this.focus(position)
    return this.leaf.keys[index]
  }

  value(position: number): A {
    const index = this.focus(position)
    return this.leaf.slots[index]
  }

  items(from: number, to: number): Item<A>[] {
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
      let index = 0
      while (position >= start + node.slots[index].size) start += node.slots[index++].size
      node = node.slots[index]
    }
    this.leaf = node
    this.start = start
  }
}

/**
 * How many items from these two positions on lie in nodes that both trees share. It reads no key
 * and passes over each shared subtree in one step.
 */
export const sharedLength = <A>(
  first: Cursor<A>,
  firstFrom: number,
  second: Cursor<A>,
  secondFrom: number,
): number => {
  const lead = secondFrom - firstFrom
  const top = Math.min(first.root.height, second.root.height)
  const isShared = (height: number): boolean =>
    first.nodes[height] === second.nodes[height] &&
    second.starts[height] - first.starts[height] === lead
  let position = firstFrom
  while (position < first.root.size && position + lead < second.root.size) {
    first.focus(position)
    second.focus(position + lead)
    if (!isShared(0)) break
    let height = 0
    while (height < top && isShared(height + 1)) height++
    position = first.end(height)
  }
  return position - firstFrom
}
