import type { Columns } from '../tree/load'
import { keyAt } from '../tree/node'
import type { Branch, Leaf, Node } from '../tree/node'
import { MAX_WIDTH } from '../tree/width'
import type { Hands } from './hands'

/*
 * A search waits for one cache miss after another. The reads of a short loop do not depend on each
 * other, so the processor waits for many at once. These loops fetch what a batch is about to search,
 * and change no result.
 */

/** What was read goes here, or the engine would leave the reads out. */
const SINK = /*#__PURE__*/ new Int32Array(1)

/** Elements to a cache line of 64 bytes. */
const LINE = 8

/** The text of a shorter string lies beside its length, and comes with it. */
const LONG_STRING = 16

const endsOf = (key: string): number =>
  key.length < LONG_STRING ? 0 : key.charCodeAt(0) ^ key.charCodeAt(key.length - 1)

const linesOf = (array: readonly unknown[]): number => {
  let sum = 0
  for (let i = 1; i < array.length; i += LINE) if (array[i] === null) sum++
  return sum
}

/** The keys and arguments of a hand. */
export const fetchEdits = (
  { keys, values }: Columns<unknown>,
  hand: Int32Array,
  from: number,
  to: number,
): void => {
  let sum = 0
  for (let i = from; i < to; i++) sum |= keys[hand[i * 2]].length
  if (sum >= LONG_STRING) for (let i = from; i < to; i++) sum ^= endsOf(keys[hand[i * 2]])
  for (let i = from; i < to; i++) if (values[hand[i * 2]] === null) sum++
  SINK[0] = sum
}

/** The arrays of each child that was dealt any edits. `ends` is what `dealOut` gave. */
export const fetchChildren = (
  { slots }: Branch<unknown>,
  from: number,
  ends: readonly number[],
): void => {
  let sum = 0
  for (let i = 0, start = from; i < slots.length; start = ends[i++])
    if (start < ends[i]) sum ^= slots[i].marks.length ^ slots[i].slots.length
  for (let i = 0, start = from; i < slots.length; start = ends[i++])
    if (start < ends[i]) sum ^= linesOf(slots[i].marks) ^ linesOf(slots[i].slots)
  SINK[0] = sum
}

/** The slots whose keys `fetchPicked` reads. */
const PICKED = /*#__PURE__*/ new Uint8Array(MAX_WIDTH * 2)

const fetchPicked = (node: Node<unknown>, count: number): void => {
  let sum = 0
  for (let i = 0; i < count; i++) sum |= keyAt(node, PICKED[i]).length
  if (sum >= LONG_STRING) for (let i = 0; i < count; i++) sum ^= endsOf(keyAt(node, PICKED[i]))
  SINK[0] = sum
}

/** The keys of a branch, which its copy needs even where no search does. */
export const fetchKeys = (branch: Node<unknown>): void => {
  const width = branch.slots.length
  for (let i = 0; i < width; i++) PICKED[i] = i
  fetchPicked(branch, width)
}

/**
 * The keys of a leaf whose heads tie with those of its hand, once that is ranked: two for each edit at
 * most. They are picked without a branch, since a wrong guess of one would hold up the reads.
 */
export const fetchTies = (leaf: Leaf<unknown>, hands: Hands, from: number, to: number): void => {
  const { marks, size } = leaf
  const hand = hands.at(0)
  let count = 0
  for (let i = from; i < to && count + 2 < PICKED.length; i++) {
    for (let next = 0; next < 2; next++) {
      const slot = Math.min(hands.slots[i] + next, size - 1)
      PICKED[count] = slot
      count += Number((marks[slot * 2 + 1] as number) === hand[i * 2 + 1])
    }
  }
  fetchPicked(leaf, count)
}
