import type { HKT, Kind, URIS } from 'fp-ts/HKT'
import { none, some as someOf } from 'fp-ts/Option'
import type { Unfoldable, Unfoldable1 } from 'fp-ts/Unfoldable'
import { overloaded } from '../internal/anyList/traverse'
import { checkFunction, checkMethod } from '../internal/check/arguments'
import { recordOf } from '../internal/list/convert'
import type { List } from '../internal/list/list'
import type { ListKind, Sorted } from '../internal/list/types'
import { recordsIn, takingOrder } from '../internal/record/instances'
import { unwrapRecord } from '../internal/record/record'
import type { SortedRecord } from '../internal/record/types'
import { collect as collectTree, valuesOf } from '../internal/tree/fold'

/** The cast is safe because a record's keys are of its key type. */
const collectAs = <K extends string, A, B>(
  list: List<ListKind, A>,
  f: (key: K, value: A) => B,
): B[] => collectTree(list.tree, f as (key: string, value: A) => B)

const entriesOf = <K extends string, A>(
  record: SortedRecord<K, A>,
  caller: string,
): ReadonlyArray<readonly [K, A]> =>
  collectAs(unwrapRecord(record, caller), (key: K, value) => [key, value] as const)

/**
 * The keys, in order.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.keys(stock), ['bolt', 'nut'])
 * @since 1.0.0
 * @category conversions
 */
export const keys = <K extends string>(record: SortedRecord<K, unknown>): ReadonlyArray<K> =>
  collectAs(unwrapRecord(record, 'SortedRecord.keys'), (key: K) => key)

/**
 * The values, in the order of their keys.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.values(stock), [5, 1])
 * @since 1.0.0
 * @category conversions
 */
export const values = <A>(record: SortedRecord<string, A>): ReadonlyArray<A> =>
  valuesOf(unwrapRecord(record, 'SortedRecord.values').tree)

/**
 * Copies the items to a plain object. For a union of literal keys its type is a `Partial`, since a record need not hold them all.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.toRecord(stock), { bolt: 5, nut: 1 })
 * @since 1.0.0
 * @category conversions
 */
export const toRecord: <K extends string, A>(
  record: SortedRecord<K, A>,
) => { [key: string]: never } extends Record<K, unknown> ? Record<K, A> : Partial<Record<K, A>> =
  /*#__PURE__*/ overloaded((record: Sorted<unknown>) =>
    recordOf(unwrapRecord(record, 'SortedRecord.toRecord').tree),
  )

/**
 * The `[key, value]` pairs, in key order.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.toReadonlyArray(stock), [['bolt', 5], ['nut', 1]])
 * @since 1.0.0
 * @category conversions
 */
export const toReadonlyArray = <K extends string, A>(
  record: SortedRecord<K, A>,
): ReadonlyArray<readonly [K, A]> => entriesOf(record, 'SortedRecord.toReadonlyArray')

/**
 * The same as `toReadonlyArray`.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.toEntries(stock), [['bolt', 5], ['nut', 1]])
 * @since 1.0.0
 * @category conversions
 */
export const toEntries = <K extends string, A>(
  record: SortedRecord<K, A>,
): ReadonlyArray<readonly [K, A]> => entriesOf(record, 'SortedRecord.toEntries')

/**
 * Puts the `[key, value]` pairs into any unfoldable container, in key order.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.toUnfoldable(RA.Unfoldable)(stock), [['bolt', 5], ['nut', 1]])
 * @since 1.0.0
 * @category conversions
 */
export const toUnfoldable: {
  <F extends URIS>(
    U: Unfoldable1<F>,
  ): <K extends string, A>(record: SortedRecord<K, A>) => Kind<F, readonly [K, A]>
  <F>(
    U: Unfoldable<F>,
  ): <K extends string, A>(record: SortedRecord<K, A>) => HKT<F, readonly [K, A]>
} =
  <F>(U: Unfoldable<F>) =>
  <K extends string, A>(record: SortedRecord<K, A>) => {
    const entries = entriesOf(record, 'SortedRecord.toUnfoldable')
    checkMethod(U, 'unfold', 'SortedRecord.toUnfoldable', 'U', 'an Unfoldable')
    return U.unfold<readonly [K, A], number>(0, (i) =>
      i < entries.length ? someOf([entries[i], i + 1]) : none,
    )
  }

/**
 * An array of what `f(key, value)` gives for each item, in the given order of keys.
 *
 * @complexity O(n) with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.collect(S.Ord)((part, count) => `${count} ${part}`)), ['5 bolt', '1 nut'])
 * @since 1.0.0
 * @category conversions
 */
export const collect = /*#__PURE__*/ takingOrder(
  'SortedRecord.collect',
  recordsIn,
  (records) =>
    <K extends string, A, B>(f: (key: K, value: A) => B) =>
    (record: SortedRecord<K, A>): ReadonlyArray<B> =>
      collectAs(
        records.unwrap(record, 'SortedRecord.collect'),
        checkFunction(f, 'SortedRecord.collect'),
      ),
)
