import type { ItemPredicate, ItemRefinement, KIND, Sorted, Unsorted } from '../list/types'
import type { Item } from '../tree/item'

// The list types are spelled out here, because a user's declaration file could not name `ListKind`.

/**
 * The list type that `K` names, with values `A`. It stays a list type when TypeScript replaces `K` by `any` to infer
 * `A` inside `pipe`.
 *
 * @since 0.3.0
 */
export type ListOfKind<K extends 'Sorted' | 'Unsorted', A> = K extends 'Sorted'
  ? Sorted<A>
  : Unsorted<A>

/** A list from which TypeScript can infer `K`. */
interface HasKind<K extends 'Sorted' | 'Unsorted', A> extends Iterable<Item<A>> {
  readonly [KIND]: K
}

/**
 * `ListOfKind<K, A>` as an argument. Inside `flow`, where `K` is still open, only the first member infers it.
 *
 * @since 0.3.0
 */
export type ListArgument<K extends 'Sorted' | 'Unsorted', A> = ListOfKind<K, A> | HasKind<K, A>

/**
 * A step from a list of `A` to a list of `B` of the same list type.
 *
 * @since 0.3.0
 */
export type ListStep<A, B> = <K extends 'Sorted' | 'Unsorted'>(
  list: ListArgument<K, A>,
) => ListOfKind<K, B>

/**
 * Makes a step that keeps some items. A refinement narrows the value type.
 *
 * @since 0.3.0
 */
export interface MemoFilter {
  <A, B extends A>(predicate: ItemRefinement<A, B>): ListStep<A, B>
  <A>(
    predicate: ItemPredicate<A>,
  ): <K extends 'Sorted' | 'Unsorted', B extends A>(list: ListArgument<K, B>) => ListOfKind<K, B>
}
