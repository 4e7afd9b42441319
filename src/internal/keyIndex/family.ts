import type { Reusable } from './indexedTree'
import { MIN_INDEXED_SIZE, MOST_ENTRIES, SHORT_SLICE } from './tuning'

/**
 * Shared by the versions of an unsorted list that have no index, or an index with stale entries. Only
 * unsortedList/indexing.ts reads and changes it, and that file explains the rule.
 */
export interface Family {
  /** How many items the searches of all members have scanned, with other costs counted as scanned items. */
  scanned: number
  /** The size of the first member. */
  readonly firstSize: number
  /** The size of the largest member so far. */
  largest: number
  /** The index that one member has built, once one has. */
  built: Reusable | undefined
  /** How many more items the other members may index without paying for them. */
  allowance: number
}

/** Whether a list is quick to scan, and too short to keep an index of this many entries in memory. */
export const isTooShortFor = (size: number, entries: number): boolean =>
  size < SHORT_SLICE && entries > size * MOST_ENTRIES

/** A list that has become short leaves its family, which may come to hold an index of its largest member. */
export const familyAfterCut = (
  family: Family,
  oldSize: number,
  size: number,
): Family | undefined =>
  size < MIN_INDEXED_SIZE || isTooShortFor(size, Math.max(family.largest, oldSize))
    ? undefined
    : family
