/**
 * Immutable lists in the order their items were put in. Among equal keys, a function that takes a
 * key means the first. An edit that changes nothing returns the list it was given.
 *
 * A call by key scans the list until the list has indexed itself. Choose `Sorted` or `SortedRecord` if the order of arrival does
 * not matter, or for ranges and prefixes. Choose an array if you never edit or search the list.
 *
 * @module
 */
export * from './constructors'
export * from './queries'
export * from './edits'
export * from './reordering'
export * from './batches'
export * from './slices'
export * from './selection'
export * from './twoLists'
export * from './versions'
export * from './mapping'
export * from './folding'
export * from './traversing'
export * from './conversions'
export * from './instances'

export type { Item } from '../internal/tree/item'
export type { ItemPredicate, Unsorted } from '../internal/list/types'
export type { Hunk } from '../internal/diff/unsorted/hunk'
export type { Destination } from '../internal/unsortedList/reorder'
export type { KeyConflict } from '../internal/diff/keyConflict'
// The types of the overloaded functions, which a user's declaration files must be able to name.
export type {
  Add,
  AddAt,
  AddBeside,
  AlterAt,
  AlterMany,
  Every,
  Filter,
  FilterValues,
  FindFirst,
  Keeping,
  ModifyAt,
  Partition,
  SortBy,
  SpanLeft,
  Store,
  StoreMany,
} from '../signatures'
export type { Traverse, TraverseWithIndex, Wilt, Wither } from '../internal/anyList/traverse'
