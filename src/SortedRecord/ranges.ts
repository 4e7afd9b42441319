import { checkString } from '../internal/check/arguments'
import { checkBounds, type Bounds } from '../internal/check/bounds'
import { asRecord, unwrapRecord } from '../internal/record/record'
import type { SortedRecord } from '../internal/record/types'
import * as ranges from '../internal/sortedList/ranges'

/**
 * The items whose keys lie within the bounds, which may be any strings. The result shares the record's nodes.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nail: 9, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.range({ gte: 'c', lt: 'nu' }), SortedRecord.keys), ['nail'])
 * @since 2.0.0
 * @category selection
 */
export const range =
  (bounds: Bounds) =>
  <K extends string, A>(record: SortedRecord<K, A>): SortedRecord<K, A> =>
    asRecord(
      ranges.range(
        unwrapRecord(record, 'SortedRecord.range'),
        checkBounds(bounds, 'SortedRecord.range'),
      ),
    )

/**
 * The items whose keys start with a prefix, which may be any string. The result shares the record's nodes.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nail: 9, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.withPrefix('n'), SortedRecord.keys), ['nail', 'nut'])
 * @since 2.0.0
 * @category selection
 */
export const withPrefix =
  (prefix: string) =>
  <K extends string, A>(record: SortedRecord<K, A>): SortedRecord<K, A> =>
    asRecord(
      ranges.withPrefix(
        unwrapRecord(record, 'SortedRecord.withPrefix'),
        checkString(prefix, 'SortedRecord.withPrefix', 'prefix'),
      ),
    )
