import type { Item } from '../tree/item'

/** Exists in types only. It keeps the two list types apart, and plain iterables out of both. */
export declare const KIND: unique symbol

/**
 * An immutable list of items in the order of its `Ord<string>`. Equal keys are allowed, and stand
 * in the order they arrived.
 *
 * @since 0.1.0
 * @category model
 */
export interface Sorted<A = undefined> extends Iterable<Item<A>> {
  /** @hidden */
  readonly [KIND]: 'Sorted'
}

/**
 * An immutable list of items in the order they were put in. Two keys are equal when `===`.
 *
 * @since 0.1.0
 * @category model
 */
export interface Unsorted<A = undefined> extends Iterable<Item<A>> {
  /** @hidden */
  readonly [KIND]: 'Unsorted'
}

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-string-list/Sorted': Sorted<A>
    readonly 'fp-ts-string-list/Unsorted': Unsorted<A>
  }
}

/** The name of a list type. */
export type ListKind = 'Sorted' | 'Unsorted'

/** The list type of that name. */
export type ListOf<K extends ListKind, A> = { Sorted: Sorted<A>; Unsorted: Unsorted<A> }[K]

/**
 * A list of either type.
 *
 * @since 0.1.0
 */
export type AnyList<A> = Sorted<A> | Unsorted<A>

/** The type of a list's values. */
export type ValueOf<L> = L extends Iterable<Item<infer A>> ? A : never

/**
 * A test of an item, key first. A predicate on strings is one too.
 *
 * @since 0.1.0
 */
export type ItemPredicate<A> = (key: string, value: A) => boolean

/** A test of an item that narrows its value. */
export type ItemRefinement<A, B extends A> = (key: string, value: A) => value is B

/** `T`, provided that a surrounding `pipe` has said what `A` is. Otherwise the next signature applies. */
export type IfKnown<A, T> = [A] extends [never] ? never : T

/** `A`, without letting an argument decide what that is. TypeScript's own `NoInfer` needs 5.4. */
export type Given<A> = [A][A extends unknown ? 0 : never]
