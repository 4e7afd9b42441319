import { commonPrefix, ABBREVIATION_BITS, abbreviate, Weights } from '../tree/abbreviation'
import { precedes, weightsFor } from './compare'

/** Below this many keys, clearing the buckets costs more than sorting the abbreviations by insertion. */
const MIN_RADIX_GROUP = 48

/**
 * Up to this many keys whose abbreviations have tied are sorted by comparing them. Such keys tend to tie again,
 * as paths do, and each further round of abbreviations costs as much as three comparisons.
 */
const MOST_COMPARED = 48

/** Positions of keys, and beside each the abbreviation that it is being sorted by. */
interface Rows {
  readonly positions: Int32Array
  readonly abbreviations: Int32Array
}

/** Typed arrays take half the memory, and the first touch of fresh memory is a third of a large sort. */
const rowsOf = (length: number): Rows => ({
  positions: new Int32Array(length),
  abbreviations: new Int32Array(length),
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

const insertionSort = ({ positions, abbreviations }: Rows, from: number, to: number): void => {
  for (let i = from + 1; i < to; i++) {
    const abbreviation = abbreviations[i]
    const position = positions[i]
    let j = i
    for (; j > from && abbreviations[j - 1] > abbreviation; j--) {
      abbreviations[j] = abbreviations[j - 1]
      positions[j] = positions[j - 1]
    }
    abbreviations[j] = abbreviation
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
  const { positions, abbreviations } = source
  buckets.fill(0)
  for (let i = from; i < to; i++) buckets[(abbreviations[i] >> shift) & 127]++
  for (let digit = 0, start = from; digit < 128; digit++) {
    const count = buckets[digit]
    buckets[digit] = start
    start += count
  }
  for (let i = from; i < to; i++) {
    const at = buckets[(abbreviations[i] >> shift) & 127]++
    target.abbreviations[at] = abbreviations[i]
    target.positions[at] = positions[i]
  }
}

/** Sorts ranges of `rows` by abbreviation. The scratch space is made when a range first needs it. */
const abbreviationSorter = (rows: Rows): ((from: number, to: number) => void) => {
  let spare: Rows | undefined
  let buckets: Int32Array | undefined
  return (from, to) => {
    if (to - from < MIN_RADIX_GROUP) {
      insertionSort(rows, from, to)
      return
    }
    spare ??= rowsOf(rows.abbreviations.length)
    buckets ??= new Int32Array(128)
    for (let shift = 0; shift < ABBREVIATION_BITS; shift += 14) {
      distribute(rows, spare, from, to, shift, buckets)
      distribute(spare, rows, from, to, shift + 7, buckets)
    }
  }
}

/** Covers most paths in one pass. */
const FIRST_WINDOW = 64

/**
 * The length of a group's common prefix, which is `known` or more. It compares a window of
 * units at a time, and doubles the window. Otherwise it could read many long keys to their ends before a
 * short key showed that the prefix is short.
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
 * The positions of the keys in stable sorted order. Each group of keys is sorted by the abbreviations that
 * follow its common prefix, and those that tie form new groups. An abbreviation holds its first unit whole,
 * so a group either splits or consists of equal keys.
 */
export const sortByRadix = (keys: readonly string[], weights: Weights): Int32Array => {
  const rows = rowsOf(keys.length)
  const { positions, abbreviations } = rows
  const sortByAbbreviation = abbreviationSorter(rows)
  for (let i = 0; i < keys.length; i++) positions[i] = i

  // Triples: where a group begins and ends, and how many units its keys are known to share.
  const groups = keys.length > 1 ? [0, keys.length, 0] : []
  for (let top = groups.length; top > 0;) {
    const known = groups[--top]
    const to = groups[--top]
    const from = groups[--top]
    const prefixLength = prefixOf(keys, positions, from, to, known, weights)
    for (let i = from; i < to; i++)
      abbreviations[i] = abbreviate(keys[positions[i]], prefixLength, weights)
    sortByAbbreviation(from, to)
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && abbreviations[end] === abbreviations[start]) end++
      // An abbreviation of 0 means that the keys have ended.
      if (end - start === 1 || abbreviations[start] === 0) continue
      // The engine has no comparison that ignores case.
      if (end - start <= MOST_COMPARED && weights !== Weights.FoldedBytes) {
        compareSort(keys, positions, start, end, weights)
      } else {
        groups[top++] = start
        groups[top++] = end
        groups[top++] = prefixLength + 1
      }
    }
  }
  return positions
}
