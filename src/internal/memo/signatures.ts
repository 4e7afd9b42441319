import type { ItemPredicate, ItemRefinement, KIND, Sorted, Unsorted } from '../list/types'
import type { KEY, SortedRecord } from '../record/types'
import type { Item } from '../tree/item'

// The list types are spelled out here, because a user's declaration file could not name `ListKind`. So is `Given`,
// which keeps TypeScript from inferring a record's keys from a plain list's iterator.

/**
 * The list type that `K` names, with values `A`. Unless `Key` is `never`, a sorted list is a record with those keys.
 * It stays a list type when TypeScript replaces `K` by `any` to infer `A` inside `pipe`.
 *
 * @since 0.3.0
 */
export type ListOfKind<
  K extends 'Sorted' | 'Unsorted',
  A,
  Key extends string = never,
> = K extends 'Sorted'
  ? [Key] extends [never]
    ? Sorted<A>
    : SortedRecord<[Key][Key extends unknown ? 0 : never], A>
  : Unsorted<A>

/**
 * A list from which TypeScript can infer a record's key type. A plain list has none.
 *
 * @since 2.0.0
 */
export interface HasKeys<Key extends string, A> extends Iterable<Item<A>> {
  /** @hidden */
  [KEY]?(key: Key): void
}

/** A list from which TypeScript can infer `K` too. */
interface HasKind<K extends 'Sorted' | 'Unsorted', A, Key extends string> extends HasKeys<Key, A> {
  readonly [KIND]: K
}

/**
 * `ListOfKind<K, A, Key>` as an argument. Inside `flow`, where `K` is still open, only the first member infers it.
 *
 * @since 0.3.0
 */
export type ListArgument<K extends 'Sorted' | 'Unsorted', A, Key extends string = never> =
  ListOfKind<K, A, Key> | HasKind<K, A, Key>

/**
 * A step from a list of `A` to a list of `B` of the same list type. A record gives a record with the same key type.
 *
 * @since 0.3.0
 */
export type ListStep<A, B> = <K extends 'Sorted' | 'Unsorted', Key extends string = never>(
  list: ListArgument<K, A, Key>,
) => ListOfKind<K, B, Key>

/**
 * Makes a step that keeps some items. A refinement narrows the value type.
 *
 * @since 0.3.0
 */
export interface MemoFilter {
  <A, B extends A>(predicate: ItemRefinement<A, B>): ListStep<A, B>
  <A>(
    predicate: ItemPredicate<A>,
  ): <K extends 'Sorted' | 'Unsorted', B extends A, Key extends string = never>(
    list: ListArgument<K, B, Key>,
  ) => ListOfKind<K, B, Key>
}
