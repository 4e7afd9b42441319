// The types of what the codecs write. Each is `Json` if its values are, which an interface would not be.
import type { Sorted, Unsorted } from '../list/types'
import type { WireItem } from '../list/view'

/**
 * A change in the wire format.
 *
 * @since 0.2.0
 * @category model
 */
export type WireChange<O> = Readonly<{ key: string; before: WireItems<O>; after: WireItems<O> }>

/**
 * Items as a codec writes them.
 *
 * @since 0.3.0
 * @category model
 */
export type WireItems<O> = ReadonlyArray<WireItem<O>>

/**
 * Changes as a codec writes them.
 *
 * @since 0.3.0
 * @category model
 */
export type WireChanges<O> = ReadonlyArray<WireChange<O>>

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
