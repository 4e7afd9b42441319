/**
 * fp-ts's `ReadonlyRecord` with typed keys and O(log n) edits. Its functions have the same names, arguments and
 * results as there, so `filter` tests the value and `pop` takes a key. Where fp-ts works in an object's own order,
 * these work in key order.
 *
 * A record is a `Sorted` list too. Ranges, prefixes, `diff` and `Memo` take it as it is, and give plain lists.
 *
 * @module
 */
export * from './constructors'
export * from './queries'
export * from './edits'
export * from './selection'
export * from './twoRecords'
export * from './mapping'
export * from './folding'
export * from './traversing'
export * from './conversions'
export * from './instances'

export type { Accepts, SortedRecord } from '../internal/record/types'
// The types of the overloaded functions, which a user's declaration files must be able to name.
export type { UpdateAt, UpsertAt } from './signatures'
