import { Builder } from './builder'
import type { Cursor } from './cursor'
import { insertAt, removeAt } from './edit'
import type { Layout } from './layout'
import type { Node } from './node'
import { placeAt } from './place'

/** Past this many, edits tend to share leaves, which a builder copies only once. */
const MOST_EDITS = 256

/** One edit costs about as much as rebuilding this many items, with the nodes above them. */
const EDIT_COST = 16

/**
 * Makes a tree out of ranges of a base tree, taken in order, and ranges of other trees. A caller either
 * adds items to the base or leaves items out, never both. If the result differs from the base by few
 * items, it is made by single edits of the base. Otherwise a `Builder` makes it.
 */
export class Splicer<A> {
  private builder: Builder<A> | undefined
  private readonly ranges: {
    readonly source: Cursor<A>
    readonly from: number
    readonly to: number
  }[] = []
  /** The position in the base after the last item taken from it, and how many edits lead there. */
  private passed = 0
  private edits = 0
  private readonly mostEdits: number

  constructor(
    private readonly base: Cursor<A>,
    private readonly layout: Layout,
  ) {
    this.mostEdits = Math.min(base.root.size / EDIT_COST, MOST_EDITS)
  }

  copy(source: Cursor<A>, from: number, to: number): void {
    if (this.builder) {
      this.builder.copy(source, from, to)
    } else if (from < to) {
      this.ranges.push({ source, from, to })
      this.edits += source === this.base ? from - this.passed : to - from
      if (source === this.base) this.passed = to
      if (this.edits > this.mostEdits) this.build()
    }
  }

  /** The builder, for an item that no tree has. */
  build(): Builder<A> {
    if (this.builder) return this.builder
    this.builder = new Builder<A>(this.layout)
    for (const { source, from, to } of this.ranges) this.builder.copy(source, from, to)
    return this.builder
  }

  finish(): Node<A> {
    const { base, layout } = this
    let { root } = base
    if (this.builder || this.edits + root.size - this.passed > this.mostEdits)
      return this.build().finish()
    let [position, passed] = [0, 0]
    for (const { source, from, to } of [
      ...this.ranges,
      { source: base, from: root.size, to: root.size },
    ]) {
      if (source === base) {
        for (; passed < from; passed++) root = removeAt(root, placeAt(root, position), layout)
        position += to - from
        passed = to
      } else {
        for (let i = from; i < to; i++)
          root = insertAt(root, placeAt(root, position++), source.key(i), source.value(i), layout)
      }
    }
    return root
  }
}
