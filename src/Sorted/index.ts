/**
 * Immutable lists kept in key order. Among equal keys, a function that takes a key means the first.
 * An edit that changes nothing returns the list it was given.
 *
 * Choose `SortedRecord` for unique keys of a type of your own, `Unsorted` to keep items in the order that they were put in,
 * and a plain `Map` for data that is built once and then only read.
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
export type { ItemPredicate, Sorted } from '../internal/list/types'
export type { Bounds } from '../internal/check/bounds'
export type { Change, Conflict } from '../internal/diff/sorted/change'
export type { KeyConflict } from '../internal/diff/keyConflict'
// The types of the overloaded functions, which a user's declaration files must be able to name.
export type {
  Add,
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
