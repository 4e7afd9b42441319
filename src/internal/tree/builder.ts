import { load, loadTree } from './load'
import type { Cursor } from './cursor'
import type { Layout } from './layout'
import { join } from './join'
import { EMPTY, keyAt, lastKey, type Node } from './node'
import { LOAD_WIDTH, MIN_WIDTH } from './tuning'

/** Items become leaves this many at a time, while their keys are still in the processor's cache. */
const BATCH = LOAD_WIDTH * 8

/** Slots that wait to become nodes of one height. */
interface Level {
  keys: string[]
  slots: unknown[]
}

/**
 * Makes a tree from left to right, out of new items and ranges of other trees. A subtree that a
 * range covers whole is shared, not copied. If one whole tree is all that is added, it is the result.
 */
export class Builder<A> {
  /** One level for each height. The slots of a higher level come earlier in the result. */
  private readonly levels: Level[] = [{ keys: [], slots: [] }]
  /** The latest range is not copied at once, because the next range may continue it. */
  private source: Cursor<A> | undefined = undefined
  private from = 0
  private to = 0

  constructor(private readonly layout: Layout) {}

  add(key: string, value: A): void {
    this.copyPendingRange()
    this.levels[0].keys.push(key)
    this.levels[0].slots.push(value)
    this.closeBatch()
  }

  /** Adds the items at positions `from` up to `to` of a tree that has this builder's layout. */
  copy(source: Cursor<A>, from: number, to: number): void {
    if (from === to) return
    if (source !== this.source || from !== this.to) {
      this.copyPendingRange()
      this.source = source
      this.from = from
    }
    this.to = to
  }

  /** Adds a leaf of legal width. All that came before must have been whole leaves too. */
  addLeaf(leaf: Node<A>): void {
    this.copyPendingRange()
    this.addNode(leaf)
  }

  finish(): Node<A> {
    const untouched = this.levels.length === 1 && this.levels[0].keys.length === 0
    if (untouched && this.source?.root.size === this.to - this.from) return this.source.root
    this.copyPendingRange()
    return this.levels.reduce<Node<A>>(
      (later, { keys, slots }, height) =>
        join(loadTree(height, keys, slots, this.layout), later, this.layout),
      EMPTY,
    )
  }

  private copyPendingRange(): void {
    const { source, to } = this
    if (source === undefined) return
    this.source = undefined
    for (let position = this.from; position < to;) {
      const slot = source.focus(position)
      const height = slot === 0 ? this.shareableHeight(source, position, to) : undefined
      if (height !== undefined) {
        this.addNode(source.nodes[height])
        position = source.end(height)
      } else {
        const { keys, slots } = this.levels[0]
        const { leaf } = source
        const end = Math.min(leaf.size, to - source.start)
        for (let i = slot; i < end; i++) {
          keys.push(keyAt(leaf, i))
          slots.push(leaf.slots[i])
        }
        position = source.start + end
        this.closeBatch()
      }
    }
  }

  /**
   * The height of the highest node on the cursor's path that starts at `position`, ends by `to` and can be
   * shared, if any. Sharing a node turns the slots that wait in the lower levels into nodes, so there must
   * be enough of them for a legal width.
   */
  private shareableHeight(source: Cursor<A>, position: number, to: number): number | undefined {
    let height = 0
    let carried = 0
    for (; height <= source.root.height; height++) {
      const waiting = carried + (height < this.levels.length ? this.levels[height].keys.length : 0)
      if (source.starts[height] !== position || source.end(height) > to) break
      if (source.nodes[height].slots.length < MIN_WIDTH) break
      if (waiting > 0 && waiting < MIN_WIDTH) break
      carried = Math.min(waiting, 1)
    }
    return height > 0 ? height - 1 : undefined
  }

  private closeBatch(): void {
    const { keys, slots } = this.levels[0]
    if (keys.length < BATCH + MIN_WIDTH) return
    // Enough items for a leaf stay behind, in case no more are added.
    this.levels[0] = { keys: keys.splice(BATCH), slots: slots.splice(BATCH) }
    for (const leaf of load<A>(0, keys, slots, this.layout)) this.addToLevel(leaf)
  }

  private addNode(node: Node<A>): void {
    for (let height = 0; height <= node.height; height++) {
      const { keys, slots } = this.levelAt(height)
      if (keys.length === 0) continue
      for (const closed of load<A>(height, keys, slots, this.layout)) this.addToLevel(closed)
      this.levels[height] = { keys: [], slots: [] }
    }
    this.addToLevel(node)
  }

  private levelAt(height: number): Level {
    if (height === this.levels.length) this.levels.push({ keys: [], slots: [] })
    return this.levels[height]
  }

  private addToLevel(node: Node<A>): void {
    const level = this.levelAt(node.height + 1)
    level.keys.push(lastKey(node))
    level.slots.push(node)
  }
}
