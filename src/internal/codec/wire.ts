// The types of what the codecs write. TypeScript finds no `Json` in an optional tuple element, which
// may be `undefined`, nor in an interface. So each type says the same twice: with `WireItem` or
// `WireChange`, which array methods then go by, and in a form that is `Json` if the values are.
// `Readonly` is there to make an object type of the interface.
import type { Sorted, Unsorted } from '../list/types'
import { toWire } from '../list/view'
import type { WireItem } from '../list/view'
import type { Item } from '../tree/item'

/**
 * A change in the wire format.
 *
 * @since 0.2.0
 * @category model
 */
export interface WireChange<O> {
  /** The key that changed. */
  readonly key: string
  /** Its items in the earlier list. */
  readonly before: ReadonlyArray<WireItem<O>>
  /** Its items in the later list. */
  readonly after: ReadonlyArray<WireItem<O>>
}

/**
 * Items as a codec writes them: an array of `WireItem` that is assignable to `Json` if its values are.
 *
 * @since 0.3.0
 * @category model
 */
export type WireItems<O> = ReadonlyArray<WireItem<O>> &
  ReadonlyArray<readonly [key: string] | readonly [key: string, value: Exclude<O, undefined>]>

/**
 * Changes as a codec writes them: an array of `WireChange` that is assignable to `Json` if its values are.
 *
 * @since 0.3.0
 * @category model
 */
export type WireChanges<O> = ReadonlyArray<Readonly<WireChange<O>>> &
  ReadonlyArray<{
    readonly key: string
    readonly before: WireItems<O>
    readonly after: WireItems<O>
  }>

/**
 * Hunks as a codec writes them.
 *
 * @since 0.3.0
 * @category model
 */
export type WireHunks<O> = ReadonlyArray<{
  readonly position: number
  readonly previous: string | null
  readonly next: string | null
  readonly before: WireItems<O>
  readonly after: WireItems<O>
  readonly context?: number
}>

/**
 * A history as a codec writes it. Each of the steps leads from one version to the next.
 *
 * @since 0.3.0
 * @category model
 */
export type WireHistory<First, Step> = Readonly<{ first: First; steps: ReadonlyArray<Step> }>

/** What the value codec writes, given what its list codec does. */
export type WireValueOf<O> =
  O extends ReadonlyArray<string>
    ? undefined
    : O extends ReadonlyArray<readonly [string, (infer Value)?]>
      ? Value
      : O[keyof O]

/** What a history writes for a change of an `A`, whose codec writes an `O`. */
export type WireStep<A, O> = [A] extends [Sorted<unknown>]
  ? WireChanges<WireValueOf<O>>
  : [A] extends [Unsorted<unknown>]
    ? WireHunks<WireValueOf<O>>
    : Exclude<O, undefined>

/** The cast is safe because `toWire` leaves out a value that is `undefined`. */
export const wireItem = <O>(item: Item<O>): WireItems<O>[number] =>
  toWire(item) as WireItems<O>[number]
