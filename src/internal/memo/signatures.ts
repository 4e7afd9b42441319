import type { ItemPredicate, ItemRefinement } from '../common/signatures'
import type { KIND, ListKind, Sorted, Unsorted } from '../list/types'
import type { Item } from '../tree/item'

/** Like `ListOf`. TypeScript replaces `K` by `any` to infer `A` inside `pipe`, and `ListOf` would then be `any`. */
export type ListOfKind<K extends ListKind, A> = K extends 'Sorted' ? Sorted<A> : Unsorted<A>

/** A list from which TypeScript can infer `K`. */
interface HasKind<K extends ListKind, A> extends Iterable<Item<A>> {
  readonly [KIND]: K
}

/** `ListOfKind<K, A>` as an argument. Inside `flow`, where `K` is still open, only the first member infers it. */
export type ListArgument<K extends ListKind, A> = ListOfKind<K, A> | HasKind<K, A>

/** A step from a list of `A` to a list of `B` of the same list type. */
export type ListStep<A, B> = <K extends ListKind>(list: ListArgument<K, A>) => ListOfKind<K, B>

/** Makes a step that keeps some items. A refinement narrows the value type. */
export interface MemoFilter {
  <A, B extends A>(want: ItemRefinement<A, B>): ListStep<A, B>
  <A>(
    want: ItemPredicate<A>,
  ): <K extends ListKind, B extends A>(list: ListArgument<K, B>) => ListOfKind<K, B>
}
