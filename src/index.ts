/**
 * Persistent sorted and unsorted string lists for fp-ts. Each namespace is also a subpath, such as
 * `fp-ts-string-list/Sorted`.
 *
 * @module
 */
export * as Cache from './Cache'
export * as Codec from './Codec'
export * as Memo from './Memo'
export * as Order from './Order'
export * as Owner from './Owner'
export * as Policy from './Policy'
export * as Sorted from './Sorted'
export * as SortedRecord from './SortedRecord'
export * as TaskOwner from './TaskOwner'
export * as Testing from './Testing'
export * as Text from './Text'
export * as Unsorted from './Unsorted'
export type { Item } from './internal/tree/item'
export type { AnyList } from './internal/list/types'
