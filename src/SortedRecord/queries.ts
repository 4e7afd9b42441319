import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import { exists } from '../internal/anyList/finders'
import { overloaded } from '../internal/anyList/traverse'
import { checkFunction } from '../internal/check/arguments'
import { equalsOf, ofValue } from '../internal/check/callbacks'
import type { Sorted } from '../internal/list/types'
import { checkCurried, unwrapRecord } from '../internal/record/record'
import type { Accepts, SortedRecord } from '../internal/record/types'
import { has as hasKey, lookup as lookupKey } from '../internal/sortedList/search'

/**
 * The number of items.
 *
 * @complexity O(1)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.size(stock), 2)
 * @since 1.0.0
 * @category queries
 */
export const size = (record: SortedRecord<string, unknown>): number =>
  unwrapRecord(record, 'SortedRecord.size').size

/**
 * Whether the record has no items.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(SortedRecord.isEmpty(SortedRecord.empty), true)
 * @since 1.0.0
 * @category queries
 */
export const isEmpty = (record: SortedRecord<string, unknown>): boolean =>
  unwrapRecord(record, 'SortedRecord.isEmpty').size === 0

/**
 * Whether the record has this key. It can be called in a `pipe`, or as `has(key, record)` like fp-ts's.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual([pipe(stock, SortedRecord.has('nut')), SortedRecord.has('nut', stock)], [true, true])
 * @since 1.0.0
 * @category queries
 */
export const has: {
  <Key extends string>(key: Key): (record: SortedRecord<string, unknown> & Accepts<Key>) => boolean
  <Key extends string>(key: Key, record: SortedRecord<string, unknown> & Accepts<Key>): boolean
} = /*#__PURE__*/ overloaded((key: string, ...given: Sorted<unknown>[]) => {
  const isIn = (record: Sorted<unknown>): boolean =>
    hasKey(unwrapRecord(record, 'SortedRecord.has'), key)
  return given.length === 0 ? isIn : isIn(given[0])
})

/**
 * The value of a key; `none` if the record lacks it.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.lookup('bolt')), O.some(5))
 * @since 1.0.0
 * @category queries
 */
export const lookup: <Key extends string>(
  key: Key,
) => <A>(record: SortedRecord<string, A> & Accepts<Key>) => Option<A> = (
  key: string,
  extra?: unknown,
) => {
  checkCurried(extra, 'lookup')
  return <A>(record: Sorted<A>) => lookupKey(unwrapRecord(record, 'SortedRecord.lookup'), key)
}

/**
 * Whether any value is equal to this one.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.elem(N.Eq)(5)), true)
 * @since 1.0.0
 * @category queries
 */
export const elem =
  <A>(E: Eq<A>): ((value: A) => (record: SortedRecord<string, A>) => boolean) =>
  (value, extra?: unknown) => {
    checkCurried(extra, 'elem')
    return (record) => {
      const list = unwrapRecord(record, 'SortedRecord.elem')
      const equals = equalsOf(E, 'SortedRecord.elem')
      return exists(list, (_, other) => equals(other, value))
    }
  }

/**
 * Whether any value satisfies `predicate`. It stops at the first that does.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.some((count) => count > 3)), true)
 * @since 1.0.0
 * @category queries
 */
export const some =
  <A>(predicate: (value: A) => boolean) =>
  (record: SortedRecord<string, A>): boolean =>
    exists(
      unwrapRecord(record, 'SortedRecord.some'),
      ofValue(predicate, 'SortedRecord.some', 'predicate'),
    )

/**
 * Whether all values satisfy `predicate`. It stops at the first that fails. A refinement narrows the record.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.every((count) => count > 3)), false)
 * @since 1.0.0
 * @category queries
 */
export const every: {
  <A, B extends A>(
    refinement: (value: A) => value is B,
  ): <K extends string>(record: SortedRecord<K, A>) => record is SortedRecord<K, B>
  <A>(predicate: (value: A) => boolean): (record: SortedRecord<string, A>) => boolean
} =
  <A>(predicate: (value: A) => boolean) =>
  <K extends string>(record: SortedRecord<K, A>): record is SortedRecord<K, A> => {
    const list = unwrapRecord(record, 'SortedRecord.every')
    checkFunction(predicate, 'SortedRecord.every', 'predicate')
    return !exists(list, (_, value) => !predicate(value))
  }
