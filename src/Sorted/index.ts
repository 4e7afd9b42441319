/**
 * Immutable lists kept in key order. Among equal keys, a function that takes a key means the first.
 * An edit that changes nothing returns the list it was given.
 *
 * @module
 */
export * from './constructors'
export * from './queries'
export * from './edits'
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
export type { Sorted } from '../internal/list/types'
export type { Bounds } from '../internal/sortedList/bounds'
export type { Change, Conflict } from '../internal/sortedTree/pairs/change'
export type { KeyConflict } from '../internal/common/keyConflict'
// The types of the overloaded functions, which a user's declaration files must be able to name.
export type {
  Add,
  AlterAt,
  AlterMany,
  Every,
  Filter,
  FilterValues,
  FindFirst,
  ItemPredicate,
  Keeping,
  ModifyAt,
  Partition,
  SortBy,
  SpanLeft,
  Store,
  StoreMany,
} from '../internal/common/signatures'
export type { Traverse, TraverseWithIndex, Wilt, Wither } from '../internal/common/traverse'
