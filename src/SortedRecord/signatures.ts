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
