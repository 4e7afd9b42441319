import type { ItemPredicate, ItemRefinement } from '../common/signatures'
import type { KIND, ListKind, ListOf } from '../list/types'
import type { Item } from '../tree/item'

/** A list from which TypeScript can infer `K`. */
interface OfKind<K extends ListKind, A> extends Iterable<Item<A>> {
  readonly [KIND]: K
}

/** `ListOf<K, A>` as an argument. Inside `flow`, where `K` is still open, only the first member infers it. */
export type ListArgument<K extends ListKind, A> = ListOf<K, A> | OfKind<K, A>

/** A step from a list of `A` to a list of `B` of the same list type. */
export type ListStep<A, B> = <K extends ListKind>(list: ListArgument<K, A>) => ListOf<K, B>

/** Makes a step that keeps some items. A refinement narrows the value type. */
export interface MemoFilter {
  <A, B extends A>(want: ItemRefinement<A, B>): ListStep<A, B>
  <A>(
    want: ItemPredicate<A>,
  ): <K extends ListKind, B extends A>(list: ListArgument<K, B>) => ListOf<K, B>
}
