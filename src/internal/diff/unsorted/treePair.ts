import { Cursor } from '../../tree/cursor'
import { sameItem, type Equals } from '../../tree/equal'
import type { Node } from '../../tree/node'
import { addedBy, removedBy, type Gap } from './gap'

/** Two trees whose items are compared by position. */
export class TreePair<A> {
  readonly first: Cursor<A>
  readonly second: Cursor<A>
  readonly whole: Gap

  constructor(
    first: Node<A>,
    second: Node<A>,
    readonly equals: Equals<A>,
  ) {
    this.first = new Cursor(first)
    this.second = new Cursor(second)
    this.whole = { firstStart: 0, firstEnd: first.size, secondStart: 0, secondEnd: second.size }
  }

  /** How many items are equal from the starts of a gap on, up to `most`. They may lie past its ends. */
  equalAtStart({ firstStart, secondStart }: Gap, most: number): number {
    let count = 0
    while (count < most && this.isSame(firstStart + count, secondStart + count)) count++
    return count
  }

  /** The same, backwards from its ends. */
  equalAtEnd({ firstEnd, secondEnd }: Gap, most: number): number {
    let count = 0
    while (count < most && this.isSame(firstEnd - count - 1, secondEnd - count - 1)) count++
    return count
  }

  /** The gap without the equal items at its start and its end. */
  trimmed(gap: Gap): Gap {
    const shorter = Math.min(removedBy(gap), addedBy(gap))
    const atStart = this.equalAtStart(gap, shorter)
    const atEnd = this.equalAtEnd(gap, shorter - atStart)
    return {
      firstStart: gap.firstStart + atStart,
      firstEnd: gap.firstEnd - atEnd,
      secondStart: gap.secondStart + atStart,
      secondEnd: gap.secondEnd - atEnd,
    }
  }

  private isSame(i: number, j: number): boolean {
    const { first, second } = this
    return sameItem(first.key(i), first.value(i), second.key(j), second.value(j), this.equals)
  }
}
