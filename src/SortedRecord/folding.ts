import type { Monoid } from 'fp-ts/Monoid'
import { instancesIn, takingOrder } from '../internal/record/instances'
import type { SortedRecord } from '../internal/record/types'

// The type classes know only `string` keys, and the keys that they pass on are the record's own.
const onAnyKey = <K extends string, Rest extends unknown[], B>(f: (key: K, ...rest: Rest) => B) =>
  f as (key: string, ...rest: Rest) => B

/**
 * Folds the values, from the first key to the last in the given order.
 *
 * @complexity O(n) with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.reduce(S.Ord)(0, (total, count) => total + count)), 6)
 * @since 1.0.0
 * @category folding
 */
export const reduce = /*#__PURE__*/ takingOrder(
  'SortedRecord.reduce',
  instancesIn,
  (F) =>
    <A, B>(initial: B, f: (total: B, value: A) => B) =>
    (record: SortedRecord<string, A>): B =>
      F.reduce(record, initial, f),
)

/**
 * Like `reduce`, but `f` gets the key first.
 *
 * @complexity O(n) with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.reduceWithIndex(S.Ord)('', (part, text) => text + part)), 'boltnut')
 * @since 1.0.0
 * @category folding
 */
export const reduceWithIndex = /*#__PURE__*/ takingOrder(
  'SortedRecord.reduceWithIndex',
  instancesIn,
  (F) =>
    <K extends string, A, B>(initial: B, f: (key: K, total: B, value: A) => B) =>
    (record: SortedRecord<K, A>): B =>
      F.reduceWithIndex(record, initial, onAnyKey(f)),
)

/**
 * Folds the values, from the last key to the first in the given order.
 *
 * @complexity O(n) with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.reduceRight(S.Ord)('', (count, text) => `${text}${count}`)), '15')
 * @since 1.0.0
 * @category folding
 */
export const reduceRight = /*#__PURE__*/ takingOrder(
  'SortedRecord.reduceRight',
  instancesIn,
  (F) =>
    <A, B>(initial: B, f: (value: A, total: B) => B) =>
    (record: SortedRecord<string, A>): B =>
      F.reduceRight(record, initial, f),
)

/**
 * Like `reduceRight`, but `f` gets the key first.
 *
 * @complexity O(n) with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.reduceRightWithIndex(S.Ord)('', (part, _, text) => text + part)), 'nutbolt')
 * @since 1.0.0
 * @category folding
 */
export const reduceRightWithIndex = /*#__PURE__*/ takingOrder(
  'SortedRecord.reduceRightWithIndex',
  instancesIn,
  (F) =>
    <K extends string, A, B>(initial: B, f: (key: K, value: A, total: B) => B) =>
    (record: SortedRecord<K, A>): B =>
      F.reduceRightWithIndex(record, initial, onAnyKey(f)),
)

/**
 * Maps each value into a monoid, and combines the results in the given order of keys.
 *
 * @complexity O(n) with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.foldMap(S.Ord)(N.MonoidSum)((count) => count * 10)), 60)
 * @since 1.0.0
 * @category folding
 */
export const foldMap = /*#__PURE__*/ takingOrder(
  'SortedRecord.foldMap',
  instancesIn,
  (F) =>
    <M>(M: Monoid<M>) =>
    <A>(f: (value: A) => M) =>
    (record: SortedRecord<string, A>): M =>
      F.foldMap(M)(record, f),
)

/**
 * Like `foldMap`, but `f` gets the key first.
 *
 * @complexity O(n) with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.foldMapWithIndex(Ord.reverse(S.Ord))(S.Monoid)((part) => part)), 'nutbolt')
 * @since 1.0.0
 * @category folding
 */
export const foldMapWithIndex = /*#__PURE__*/ takingOrder(
  'SortedRecord.foldMapWithIndex',
  instancesIn,
  (F) =>
    <M>(M: Monoid<M>) =>
    <K extends string, A>(f: (key: K, value: A) => M) =>
    (record: SortedRecord<K, A>): M =>
      F.foldMapWithIndex(M)(record, onAnyKey(f)),
)
