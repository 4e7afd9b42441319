import type { Reusable } from './indexedTree'

/**
 * Shared by the versions of an unsorted list that have no index, or an index with stale entries. Only
 * unsorted/indexing.ts reads and changes it, and that file explains the rule.
 */
export interface Family {
  /** How many items the searches of all members have scanned, with other costs counted as scanned items. */
  scanned: number
  /** The size of the largest member so far. */
  largest: number
  /** The index that one member has built, once one has. */
  built: Reusable | undefined
  /** How many more items the other members may index without paying for them. */
  allowance: number
}
