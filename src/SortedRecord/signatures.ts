import type { Option } from 'fp-ts/Option'
import type { Given, IfKnown } from '../internal/list/types'
import type { Accepts, SortedRecord } from '../internal/record/types'

/**
 * The type of `upsertAt`.
 *
 * @since 1.0.0
 * @category model
 */
export interface UpsertAt {
  /** Inside `pipe`, the record gives the value its type. */
  <Key extends string, A = never>(
    key: Key,
    value: Given<A>,
    ...none: IfKnown<A, []>
  ): <K extends string>(record: SortedRecord<K, A>) => SortedRecord<K | Key, A>
  /** Otherwise the value's type is added to the record's value type. */
  <Key extends string, B>(
    key: Key,
    value: B,
  ): <K extends string, A>(record: SortedRecord<K, A>) => SortedRecord<K | Key, A | B>
}

/**
 * The type of `updateAt`.
 *
 * @since 1.0.0
 * @category model
 */
export interface UpdateAt {
  /** Inside `pipe`, the record gives the value its type. */
  <Key extends string, A = never>(
    key: Key,
    value: Given<A>,
    ...none: IfKnown<A, []>
  ): <K extends string>(record: SortedRecord<K, A> & Accepts<Key>) => Option<SortedRecord<K, A>>
  /** Otherwise the value's type is added to the record's value type. */
  <Key extends string, B>(
    key: Key,
    value: B,
  ): <K extends string, A>(
    record: SortedRecord<K, A> & Accepts<Key>,
  ) => Option<SortedRecord<K, A | B>>
}

/**
 * The type of `modifyAt`.
 *
 * @since 2.0.0
 * @category model
 */
export interface ModifyAt {
  /** Inside `pipe`, the record decides the value type, so a literal in the result is not widened. */
  <Key extends string, A = never>(
    key: Key,
    f: (value: A) => Given<A>,
    ...none: IfKnown<A, []>
  ): <K extends string>(record: SortedRecord<K, A> & Accepts<Key>) => Option<SortedRecord<K, A>>
  /** Otherwise the function does. */
  <Key extends string, A>(
    key: Key,
    f: (value: A) => A,
  ): <K extends string>(record: SortedRecord<K, A> & Accepts<Key>) => Option<SortedRecord<K, A>>
}

/**
 * The type of `alterAt`.
 *
 * @since 2.0.0
 * @category model
 */
export interface AlterAt {
  /** Inside `pipe`, the record decides the value type, so the function may return a narrower one, such as `none`. */
  <Key extends string, A = never, B extends A = A>(
    key: Key,
    f: (value: Option<A>) => Option<B>,
    ...none: IfKnown<A, []>
  ): <K extends string>(record: SortedRecord<K, A>) => SortedRecord<K | Key, A>
  /** Otherwise the function does. */
  <Key extends string, A>(
    key: Key,
    f: (value: Option<A>) => Option<A>,
  ): <K extends string>(record: SortedRecord<K, A>) => SortedRecord<K | Key, A>
}

/**
 * The type of `upsertMany`.
 *
 * @since 2.0.0
 * @category model
 */
export interface UpsertMany {
  /** Inside `pipe`, the record gives the values their type. */
  <Key extends string = never, A = never>(
    items: Iterable<readonly [key: Key, value: Given<A>]>,
    ...none: IfKnown<A, []>
  ): <K extends string>(record: SortedRecord<K, A>) => SortedRecord<K | Key, A>
  /** Otherwise the values' type is added to the record's value type. */
  <Key extends string = never, B = never>(
    items: Iterable<readonly [key: Key, value: B]>,
  ): <K extends string, A>(record: SortedRecord<K, A>) => SortedRecord<K | Key, A | B>
}
