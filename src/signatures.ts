import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Separated } from 'fp-ts/Separated'
import type {
  Given,
  IfKnown,
  ItemPredicate,
  ItemRefinement,
  ListKind,
  ListOf,
  Unsorted,
} from './internal/list/types'
import type { Item } from './internal/tree/item'

// The call shapes that take more than one signature to infer well inside `pipe`.

/**
 * Stores a value. The list's value type may be wider than the value's own.
 *
 * @since 0.1.0
 */
export interface Store<K extends ListKind> {
  /** Inside `pipe`, the list decides the value type. */
  <A = never, B extends A = A>(key: string, value: B): (list: ListOf<K, A>) => ListOf<K, A>
  /** Otherwise the value does. */
  <A>(key: string, value: A): (list: ListOf<K, A>) => ListOf<K, A>
}

/** Leaves the value out, which is allowed only where it may be `undefined`. */
export interface StoreKey<K extends ListKind> {
  <A = undefined>(key: undefined extends A ? string : never): (list: ListOf<K, A>) => ListOf<K, A>
  (key: string): (list: ListOf<K, undefined>) => ListOf<K, undefined>
}

/**
 * Adds a key, with or without a value.
 *
 * @since 0.1.0
 */
export interface Add<K extends ListKind> extends StoreKey<K>, Store<K> {}

/**
 * Adds a key at a position, with or without a value.
 *
 * @since 0.1.0
 */
export interface AddAt {
  <A = undefined>(
    position: number,
    key: undefined extends A ? string : never,
  ): (list: Unsorted<A>) => Option<Unsorted<A>>
  (position: number, key: string): (list: Unsorted) => Option<Unsorted>
  <A = never, B extends A = A>(
    position: number,
    key: string,
    value: B,
  ): (list: Unsorted<A>) => Option<Unsorted<A>>
  <A>(position: number, key: string, value: A): (list: Unsorted<A>) => Option<Unsorted<A>>
}

/**
 * Adds a key beside another, with or without a value.
 *
 * @since 0.3.0
 */
export interface AddBeside {
  <A = undefined>(
    anchor: string,
    key: undefined extends A ? string : never,
  ): (list: Unsorted<A>) => Option<Unsorted<A>>
  (anchor: string, key: string): (list: Unsorted) => Option<Unsorted>
  <A = never, B extends A = A>(
    anchor: string,
    key: string,
    value: B,
  ): (list: Unsorted<A>) => Option<Unsorted<A>>
  <A>(anchor: string, key: string, value: A): (list: Unsorted<A>) => Option<Unsorted<A>>
}

/**
 * Keeps some items. A refinement narrows the value type.
 *
 * @since 0.1.0
 */
export interface Filter<K extends ListKind> {
  <A, B extends A>(predicate: ItemRefinement<A, B>): (list: ListOf<K, A>) => ListOf<K, B>
  <A>(predicate: ItemPredicate<A>): <B extends A>(list: ListOf<K, B>) => ListOf<K, B>
}

/**
 * Parts the items. A refinement narrows the value type on the right.
 *
 * @since 0.1.0
 */
export interface Partition<K extends ListKind> {
  <A, B extends A>(
    predicate: ItemRefinement<A, B>,
  ): (list: ListOf<K, A>) => Separated<ListOf<K, A>, ListOf<K, B>>
  <A>(
    predicate: ItemPredicate<A>,
  ): <B extends A>(list: ListOf<K, B>) => Separated<ListOf<K, B>, ListOf<K, B>>
}

/**
 * Finds an item. A refinement narrows its value.
 *
 * @since 0.1.0
 */
export interface FindFirst<K extends ListKind> {
  <A, B extends A>(predicate: ItemRefinement<A, B>): (list: ListOf<K, A>) => Option<Item<B>>
  <A>(predicate: ItemPredicate<A>): <B extends A>(list: ListOf<K, B>) => Option<Item<B>>
}

/**
 * Tests all items. A refinement narrows the list.
 *
 * @since 0.1.0
 */
export interface Every<K extends ListKind> {
  <A, B extends A>(
    predicate: ItemRefinement<A, B>,
  ): (list: ListOf<K, A>) => list is ListOf<K, A & B>
  <A>(predicate: ItemPredicate<A>): (list: ListOf<K, A>) => boolean
}

/**
 * Stores many items. The list's value type may be wider than theirs.
 *
 * @since 0.2.0
 */
export interface StoreMany<K extends ListKind> {
  /** Inside `pipe`, the list decides the value type. */
  <A = never>(
    items: Iterable<Item<Given<A>>>,
    ...none: IfKnown<A, []>
  ): (list: ListOf<K, A>) => ListOf<K, A>
  /** Otherwise the items do. */
  <A>(items: Iterable<Item<A>>): (list: ListOf<K, A>) => ListOf<K, A>
}

/**
 * Keeps some items by their values. A refinement narrows the value type.
 *
 * @since 0.2.0
 */
export interface FilterValues<K extends ListKind> {
  <A, B extends A>(predicate: (value: A) => value is B): (list: ListOf<K, A>) => ListOf<K, B>
  <A>(predicate: (value: A) => boolean): <B extends A>(list: ListOf<K, B>) => ListOf<K, B>
}

/**
 * Cuts a list where a test first fails. A refinement narrows the value type of `init`.
 *
 * @since 0.2.0
 */
export interface SpanLeft<K extends ListKind> {
  <A, B extends A>(
    predicate: ItemRefinement<A, B>,
  ): (list: ListOf<K, A>) => { readonly init: ListOf<K, B>; readonly rest: ListOf<K, A> }
  <A>(
    predicate: ItemPredicate<A>,
  ): <B extends A>(
    list: ListOf<K, B>,
  ) => { readonly init: ListOf<K, B>; readonly rest: ListOf<K, B> }
}

/**
 * Changes a value. What the function returns may be narrower than the list's value type.
 *
 * @since 0.2.0
 */
export interface ModifyAt<K extends ListKind> {
  /** Inside `pipe`, the list decides the value type, so a literal in the result is not widened. */
  <A = never>(
    key: string,
    f: (value: A) => Given<A>,
    ...none: IfKnown<A, []>
  ): (list: ListOf<K, A>) => Option<ListOf<K, A>>
  <A>(key: string, f: (value: A) => A): (list: ListOf<K, A>) => Option<ListOf<K, A>>
}

/**
 * Alters an item. What the function returns may be narrower than the list's value type, such as `none`.
 *
 * @since 0.2.0
 */
export interface AlterAt<K extends ListKind> {
  <A = never, B extends A = A>(
    key: string,
    f: (value: Option<A>) => Option<B>,
    ...none: IfKnown<A, []>
  ): (list: ListOf<K, A>) => ListOf<K, A>
  <A>(key: string, f: (value: Option<A>) => Option<A>): (list: ListOf<K, A>) => ListOf<K, A>
}

/**
 * Alters many items. What the functions return may be narrower than the list's value type.
 *
 * @since 0.2.0
 */
export interface AlterMany<K extends ListKind> {
  <A = never>(
    alterations: Iterable<Item<(value: Option<Given<A>>) => Option<Given<A>>>>,
    ...none: IfKnown<A, []>
  ): (list: ListOf<K, A>) => ListOf<K, A>
  <A>(
    alterations: Iterable<Item<(value: Option<A>) => Option<A>>>,
  ): (list: ListOf<K, A>) => ListOf<K, A>
}

/**
 * A step that keeps the value type, given a function from an item to an `R`.
 *
 * @since 0.2.0
 */
export interface Keeping<K extends ListKind, R> {
  /** This one is only there to give the function's parameters their types inside `pipe`. */
  <A>(f: (key: string, value: A) => never): (list: ListOf<K, A>) => ListOf<K, A>
  <A>(f: (key: string, value: A) => R): <B extends A>(list: ListOf<K, B>) => ListOf<K, B>
}

/**
 * Sorts by an order of items, whose value type may be wider than the list's.
 *
 * @since 0.2.0
 */
export interface SortBy<K extends ListKind> {
  <A = never>(order: IfKnown<A, Ord<Item<Given<A>>>>): (list: ListOf<K, A>) => Unsorted<A>
  <A>(order: Ord<Item<A>>): <B extends A>(list: ListOf<K, B>) => Unsorted<B>
}
