/**
 * fp-ts's `ReadonlyRecord` with typed keys and O(log n) edits. Its functions have the same names, arguments and
 * results as the curried forms there, so `filter` tests the value and `pop` takes a key. Where fp-ts works in an object's own order,
 * these work in key order.
 *
 * Batches, ranges, diffs, merges and `Memo`'s steps keep the key type. A record is a `Sorted` list too, so the other
 * functions of `Sorted` take it, and give plain lists. For another order or repeated keys, choose `Sorted`.
 *
 * @module
 */
export * from './constructors'
export * from './queries'
export * from './edits'
export * from './selection'
export * from './ranges'
export * from './twoRecords'
export * from './versions'
export * from './mapping'
export * from './folding'
export * from './traversing'
export * from './conversions'
export * from './instances'

export type { Bounds } from '../internal/check/bounds'
export type { KeyConflict } from '../internal/diff/keyConflict'
export type { Change, Conflict } from '../internal/diff/sorted/change'
export type { Accepts, SortedRecord } from '../internal/record/types'
// The types of the overloaded functions, which a user's declaration files must be able to name.
export type { AlterAt, ModifyAt, UpdateAt, UpsertAt, UpsertMany } from './signatures'
