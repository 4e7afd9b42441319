/// <reference lib="esnext.disposable" preserve="true" />
import type { Either } from 'fp-ts/Either'
import type { Kind2, URIS2 } from 'fp-ts/HKT'
import type { IO } from 'fp-ts/IO'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { ValueOf } from '../list/types'
import type { KeyOf } from '../record/types'
import type { Item } from '../tree/item'

/**
 * What a list owns. `none` means that the part is borrowed; `some` holds its disposer. `Effect` is
 * an `IOEither` for `Owner` and a `TaskEither` for `TaskOwner`.
 *
 * @since 0.1.0
 * @category model
 */
export interface Policy<A, Effect> {
  /** Disposes of a key, which is known by its text. */
  readonly key: Option<(key: string) => Effect>
  /** Disposes of a value, which is known by its identity. */
  readonly value: Option<(value: A, key: string) => Effect>
  /** Finds the resources inside a value, and disposes of one. `ownInside` sets it. */
  readonly inside?: {
    readonly select: (value: A) => ReadonlyArray<unknown>
    readonly dispose: (resource: never, key: string) => Effect
  }
}

/**
 * One thing that went wrong in a call on an owner.
 *
 * - `DisposeFailed`: a disposer returned a `Left`.
 * - `UseFailed`: the `use` of `scoped` or `withLease`, or the `open` of `acquire`, returned a `Left`.
 * - `Threw`: a function threw or rejected; `key` is there if it was a disposer.
 * - `NotAdopted`: the change would bring in a resource that was not handed to this owner.
 * - `AlreadyDisposed`: the change would bring back an object that this owner has disposed of.
 * - `ArrivedAfterClose`: `adopt` or `adoptMany` was run on a closed owner, which disposes of the item.
 * - `StillLeased`: a scope ended with a lease that was not released; `key` is there if it is on one item.
 * - `Closed`: the owner was closed before the call, or while `acquire` waited.
 *
 * @since 0.1.0
 * @category model
 */
export type Failure<E> =
  | {
      readonly _tag: 'DisposeFailed'
      readonly part: 'key' | 'value'
      readonly key: string
      readonly error: E
    }
  | { readonly _tag: 'UseFailed'; readonly error: E }
  | { readonly _tag: 'Threw'; readonly cause: unknown; readonly key?: string }
  | { readonly _tag: 'NotAdopted'; readonly key: string }
  | { readonly _tag: 'AlreadyDisposed'; readonly key: string }
  | { readonly _tag: 'ArrivedAfterClose'; readonly key: string }
  | { readonly _tag: 'StillLeased'; readonly key?: string }
  | { readonly _tag: 'Closed' }

/**
 * All that went wrong in a call, in the order it happened.
 *
 * @since 0.1.0
 * @category model
 */
export type Failures<E> = ReadonlyNonEmptyArray<Failure<E>>

type LeftOf<Result> = Result extends { readonly _tag: 'Left'; readonly left: infer E } ? E : never

/**
 * The error type of a policy's disposers.
 *
 * @since 0.1.0
 */
export type ErrorOf<Effect> = Effect extends () => infer Result ? LeftOf<Awaited<Result>> : never

/** A disposer's effect, for either owner. */
export type DisposeEffect = () => Either<unknown, unknown> | Promise<Either<unknown, unknown>>

/** What the leases of both owners have. `F` is the effect, `IOEither` or `TaskEither`. */
export interface Leasing<F extends URIS2, E, L> {
  /** The version that the lease keeps alive. */
  readonly list: L
  /** Ends the lease, and disposes of what only it held. A second release does nothing. */
  readonly release: Kind2<F, Failures<E>, void>
}

/** What the item leases of both owners have. `F` is the effect, `IOEither` or `TaskEither`. */
export interface ItemLeasing<F extends URIS2, E, A> {
  /** The item's key, as the list spells it. */
  readonly key: string
  /** The item's value, whose owned parts the lease keeps alive. */
  readonly value: A
  /** Ends the lease, and disposes of what only it held. A second release does nothing. */
  readonly release: Kind2<F, Failures<E>, void>
}

/** What both owners have. `F` is the effect, `IOEither` or `TaskEither`. */
export interface Owning<F extends URIS2, E, L, Lease, ItemLease> {
  /** The present version, borrowed until the next change. It is empty once the owner is closed. */
  readonly read: IO<L>
  /**
   * Applies any pure function, and disposes of what no kept version holds any more: last item
   * first, its value before its key. A failed disposal does not stop the others or undo the change.
   * A change that brings in a new resource fails with `NotAdopted`. The cost follows the size of the change.
   */
  readonly modify: (f: (list: L) => L) => Kind2<F, Failures<E>, void>
  /**
   * Takes over an item and then adds it with `add`, such as `Sorted.insert`. If `add` declines it
   * or throws, or if the owner is closed, the item is disposed of.
   */
  readonly adopt: (
    key: KeyOf<L>,
    value: ValueOf<L>,
    add: (key: KeyOf<L>, value: ValueOf<L>) => (list: L) => L,
  ) => Kind2<F, Failures<E>, void>
  /** `adopt` for many items in one change, with an `add` such as `Sorted.insertMany`. */
  readonly adoptMany: (
    items: Iterable<readonly [key: KeyOf<L>, value: ValueOf<L>]>,
    add: (items: ReadonlyArray<readonly [key: KeyOf<L>, value: ValueOf<L>]>) => (list: L) => L,
  ) => Kind2<F, Failures<E>, void>
  /**
   * Like `modify`, but hands back the items whose owned part left the list, and never disposes of
   * those parts. A part that another item of the list still holds stays the owner's.
   */
  readonly disown: (f: (list: L) => L) => Kind2<F, Failures<E>, ReadonlyArray<Item<ValueOf<L>>>>
  /** Keeps the present version alive until the lease is released, even past `close`. */
  readonly retain: Kind2<F, Failures<E>, Lease>
  /** Keeps the first item with this key alive, and no other, until the lease is released. */
  readonly retainAt: (key: KeyOf<L>) => Kind2<F, Failures<E>, Option<ItemLease>>
  /**
   * Gets the item with this key, or opens it: after any disposal under that key, and once for all
   * calls that overlap. Hit or miss, it applies `add`, such as `Sorted.insert`, and gives a lease
   * on the item. What `open` gives is always the owner's, and a `Left` leaves no lease held.
   */
  readonly acquire: <E2 = never>(
    key: KeyOf<L>,
    open: Kind2<F, E2, ValueOf<L>>,
    add: (key: KeyOf<L>, value: ValueOf<L>) => (list: L) => L,
  ) => Kind2<F, Failures<E | E2>, ItemLease>
  /** Empties the list for good. A second close does nothing. */
  readonly close: Kind2<F, Failures<E>, void>
}
