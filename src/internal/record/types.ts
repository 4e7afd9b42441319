import type { Sorted } from '../list/types'

/** Exists in types only. It carries a record's key type. */
export declare const KEY: unique symbol

/**
 * An immutable map from unique keys of type `K` to values, in the default order of keys. It is a `Sorted` list, so
 * every function that takes one takes a record too. Like a `Map`, it need not hold every `K`.
 *
 * @since 1.0.0
 * @category model
 */
export interface SortedRecord<K extends string, A> extends Sorted<A> {
  /** The items, in key order. */
  [Symbol.iterator](): Iterator<readonly [key: K, value: A]>
  // A method, so that a record with a narrower `K` is assignable.
  /** @hidden */
  [KEY](key: K): void
}

/**
 * A record whose key type includes `Key`. It is how `lookup` and its relatives refuse a key of another type.
 *
 * @since 1.0.0
 * @category model
 */
export interface Accepts<Key> {
  // A property, so that its parameter is checked strictly.
  /** @hidden */
  readonly [KEY]: (key: Key) => void
}

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-string-list/SortedRecord': SortedRecord<string, A>
  }
}

/** The key type of a record, and `string` for any other list. */
export type KeyOf<L> = L extends { [KEY](key: infer K extends string): void } ? K : string
