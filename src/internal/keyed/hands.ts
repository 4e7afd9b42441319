import { zeros } from '../tree/arrays'
import { unrolledHeadOf } from '../tree/heads'
import { isLeaf, keyAt } from '../tree/node'
import type { Branch, Leaf, Node } from '../tree/node'
import { indexAfter } from '../tree/place'
import { below, equal } from './collation'
import type { Collation } from './collation'
import { weightsFor } from './compare'
import { guessSlot, slotFor } from './search'

/** In place of a slot, where the heads leave a doubt. */
export const IN_DOUBT = 127

/**
 * The edits of a batch on their way down a tree. A node's hand is a stretch of positions, `from` up to
 * `to`, in which the edits of one key are in order. Each step is a short loop over a whole hand.
 */
export class Hands {
  /**
   * By position, the slot of the edit's node that it goes to. In a leaf that is the first item with
   * the key, or else -1 - the slot where the key belongs, or `IN_DOUBT`.
   */
  readonly slots: Int8Array
  /** Even and odd heights have an array each, so that a branch deals from one into the other. */
  private readonly arrays: readonly [Int32Array, Int32Array]

  /** The root, of this height, is dealt the edits with these numbers, or else all. */
  constructor(
    private readonly keys: readonly string[],
    private readonly collation: Collation,
    height: number,
    numbers: readonly number[] | undefined,
  ) {
    const { length } = numbers ?? keys
    this.slots = new Int8Array(length)
    this.arrays = [new Int32Array(length * 2), new Int32Array(length * 2)]
    const hand = this.at(height)
    for (let i = 0; i < length; i++) hand[i * 2] = numbers ? numbers[i] : i
  }

  /** Two numbers a position: the edit's own in the batch, and its head in the node. */
  at(height: number): Int32Array {
    return this.arrays[height & 1]
  }

  takeHeads({ height, skip }: Node<unknown>, from: number, to: number): void {
    const { keys } = this
    const { weights } = this.collation
    const hand = this.at(height)
    for (let i = from; i < to; i++)
      hand[i * 2 + 1] = unrolledHeadOf(keys[hand[i * 2]], skip, weights)
  }

  /**
   * Places each edit at the first slot whose head is not below its own; what ties is left to the next two
   * methods. The search has no branch to mispredict, and the searches of several edits overlap.
   */
  rank(node: Node<unknown>, from: number, to: number): void {
    const { slots } = this
    const { marks } = node
    const hand = this.at(node.height)
    const choices = isLeaf(node) ? node.size + 1 : node.slots.length
    for (let i = from; i < to; i++) {
      const head = hand[i * 2 + 1]
      let low = 0
      for (let left = choices, half; left > 1; left -= half) {
        half = left >> 1
        low += half & (((marks[(low + half) * 2 - 1] as number) - head) >> 31)
      }
      slots[i] = low
    }
  }

  settleInBranch(branch: Branch<unknown>, from: number, to: number): void {
    const { keys, slots } = this
    const { marks } = branch
    const hand = this.at(branch.height)
    const last = branch.slots.length - 1
    for (let i = from; i < to; i++) {
      const first = slots[i] * 2 + 1
      const head = hand[i * 2 + 1]
      if ((marks[first] as number) !== head) continue
      const key = keys[hand[i * 2]]
      slots[i] = slotFor(marks, key, head, last, weightsFor(key, this.collation.weights), first)
    }
  }

  /** `assumed` is the longest prefix above the leaf. */
  settleInLeaf(leaf: Leaf<unknown>, from: number, to: number, assumed: number): void {
    const { keys, slots } = this
    const hand = this.at(0)
    for (let i = from; i < to; i++) {
      const key = keys[hand[i * 2]]
      const weights = weightsFor(key, this.collation.weights)
      slots[i] =
        guessSlot(leaf, key, hand[i * 2 + 1], assumed, weights, slots[i] * 2 + 1) ?? IN_DOUBT
    }
  }

  placeByComparing(node: Node<unknown>, from: number, to: number): void {
    const { keys, slots, collation } = this
    const hand = this.at(node.height)
    const width = node.slots.length
    for (let i = from; i < to; i++) {
      const key = keys[hand[i * 2]]
      const slot = indexAfter(node, below(collation, key))
      if (!isLeaf(node)) slots[i] = Math.min(slot, width - 1)
      else slots[i] = slot < width && equal(collation, keyAt(node, slot), key) ? slot : -1 - slot
    }
  }

  /** A counting sort of a branch's hand, once placed, by child. It gives where the hand of each child ends. */
  dealOut(branch: Branch<unknown>, from: number, to: number): number[] {
    const { slots } = this
    const hand = this.at(branch.height)
    const dealt = this.at(branch.height - 1)
    const width = branch.slots.length
    const ends = zeros(width + 1)
    for (let i = from; i < to; i++) ends[slots[i] + 1]++
    ends[0] = from
    for (let child = 1; child < width; child++) ends[child] += ends[child - 1]
    for (let i = from; i < to; i++) {
      const at = ends[slots[i]]++
      dealt[at * 2] = hand[i * 2]
      dealt[at * 2 + 1] = hand[i * 2 + 1]
    }
    return ends
  }
}
