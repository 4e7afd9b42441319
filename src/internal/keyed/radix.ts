import { commonPrefix, HEAD_BITS, headOf, Weights } from '../tree/heads'
import { precedes, weightsFor } from './compare'

/** Below this many keys, clearing the buckets costs more than sorting the heads by insertion. */
const MIN_RADIX_GROUP = 48

/**
 * Up to this many keys whose heads have tied are sorted by comparing them. Such keys tend to tie again,
 * as paths do, and each further round of heads costs as much as three comparisons.
 */
const MOST_COMPARED = 48

/** Positions of keys, and beside each the head that it is being sorted by. */
interface Rows {
  readonly positions: Int32Array
  readonly heads: Int32Array
}

/** Typed arrays take half the memory, and the first touch of fresh memory is a third of a large sort. */
const rowsOf = (length: number): Rows => ({
  positions: new Int32Array(length),
  heads: new Int32Array(length),
})

/** A stable binary insertion sort. */
const compareSort = (
  keys: readonly string[],
  positions: Int32Array,
  from: number,
  to: number,
  weights: Weights,
): void => {
  for (let i = from + 1; i < to; i++) {
    const position = positions[i]
    const key = keys[position]
    const keyWeights = weightsFor(key, weights)
    let low = from
    for (let high = i; low < high;) {
      const middle = (low + high) >> 1
      if (precedes(key, keys[positions[middle]], keyWeights)) high = middle
      else low = middle + 1
    }
    for (let j = i; j > low; j--) positions[j] = positions[j - 1]
    positions[low] = position
  }
}

const insertionSort = ({ positions, heads }: Rows, from: number, to: number): void => {
  for (let i = from + 1; i < to; i++) {
    const head = heads[i]
    const position = positions[i]
    let j = i
    for (; j > from && heads[j - 1] > head; j--) {
      heads[j] = heads[j - 1]
      positions[j] = positions[j - 1]
    }
    heads[j] = head
    positions[j] = position
  }
}

/** A stable counting sort, from `source` into `target`, by the seven bits from `shift` up. */
const distribute = (
  source: Rows,
  target: Rows,
  from: number,
  to: number,
  shift: number,
  buckets: Int32Array,
): void => {
  const { positions, heads } = source
  buckets.fill(0)
  for (let i = from; i < to; i++) buckets[(heads[i] >> shift) & 127]++
  for (let digit = 0, start = from; digit < 128; digit++) {
    const count = buckets[digit]
    buckets[digit] = start
    start += count
  }
  for (let i = from; i < to; i++) {
    const at = buckets[(heads[i] >> shift) & 127]++
    target.heads[at] = heads[i]
    target.positions[at] = positions[i]
  }
}

/** Sorts stretches of `rows` by head. The scratch space is made when a stretch first needs it. */
const headSorter = (rows: Rows): ((from: number, to: number) => void) => {
  let spare: Rows | undefined
  let buckets: Int32Array | undefined
  return (from, to) => {
    if (to - from < MIN_RADIX_GROUP) {
      insertionSort(rows, from, to)
      return
    }
    spare ??= rowsOf(rows.heads.length)
    buckets ??= new Int32Array(128)
    for (let shift = 0; shift < HEAD_BITS; shift += 14) {
      distribute(rows, spare, from, to, shift, buckets)
      distribute(spare, rows, from, to, shift + 7, buckets)
    }
  }
}

/** Covers most paths in one pass. */
const FIRST_WINDOW = 64

/**
 * The length of a group's common prefix, which is `known` or more. It looks through a window that
 * doubles, or long keys would be read to their ends before a short one cut the prefix back.
 */
const prefixOf = (
  keys: readonly string[],
  positions: Int32Array,
  from: number,
  to: number,
  known: number,
  weights: Weights,
): number => {
  const sample = keys[positions[from]]
  for (let start = known, window = FIRST_WINDOW; ; start += window, window *= 2) {
    let end = start + window
    for (let i = to - 1; i > from && end > start; i--) {
      end = commonPrefix(sample, keys[positions[i]], start, end, weights)
    }
    if (end < start + window) return end
  }
}

/**
 * The positions of the keys in stable sorted order. Each group of keys is sorted by the heads that
 * follow its common prefix, and those that tie form new groups. A head holds its first unit whole,
 * so a group either splits or consists of equal keys.
 */
export const sortByRadix = (keys: readonly string[], weights: Weights): Int32Array => {
  const rows = rowsOf(keys.length)
  const { positions, heads } = rows
  const sortByHead = headSorter(rows)
  for (let i = 0; i < keys.length; i++) positions[i] = i

  // Triples: where a group begins and ends, and how many units its keys are known to share.
  const groups = keys.length > 1 ? [0, keys.length, 0] : []
  for (let top = groups.length; top > 0;) {
    const known = groups[--top]
    const to = groups[--top]
    const from = groups[--top]
    const skip = prefixOf(keys, positions, from, to, known, weights)
    for (let i = from; i < to; i++) heads[i] = headOf(keys[positions[i]], skip, weights)
    sortByHead(from, to)
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && heads[end] === heads[start]) end++
      // A head of 0 means that the keys have ended.
      if (end - start === 1 || heads[start] === 0) continue
      // The engine has no comparison that ignores case.
      if (end - start <= MOST_COMPARED && weights !== Weights.FoldedBytes) {
        compareSort(keys, positions, start, end, weights)
      } else {
        groups[top++] = start
        groups[top++] = end
        groups[top++] = skip + 1
      }
    }
  }
  return positions
}
