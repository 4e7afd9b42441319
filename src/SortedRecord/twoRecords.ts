import type { Eq } from 'fp-ts/Eq'
import type { Magma } from 'fp-ts/Magma'
import { isNone } from 'fp-ts/Option'
import { exists } from '../internal/anyList/finders'
import { equalsOf } from '../internal/check/callbacks'
import { asRecord, checkCurried, unwrapRecord } from '../internal/record/record'
import { combineBy, symmetricDifference } from '../internal/record/twoRecords'
import type { SortedRecord } from '../internal/record/types'
import { lookup as lookupKey } from '../internal/sortedList/search'
import { INTERSECTION, UNION } from '../internal/sortedTree/sets'

/**
 * The items of both records. `M` combines the two values of a common key, the piped record's first.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const delivery = SortedRecord.fromRecord({ nail: 9, nut: 2 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.union(N.SemigroupSum)(delivery), SortedRecord.toRecord), { bolt: 5, nail: 9, nut: 3 })
 * @since 1.0.0
 * @category two records
 */
export const union =
  <A>(M: Magma<A>) =>
  <Key extends string>(second: SortedRecord<Key, A>) =>
  <K extends string>(first: SortedRecord<K, A>): SortedRecord<K | Key, A> =>
    combineBy(UNION, M, 'SortedRecord.union', 'M')<K | Key>(first, second)

/**
 * The keys that both records have. `M` combines their two values, the piped record's first.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.intersection(N.SemigroupSum)(SortedRecord.singleton('nut', 2)), SortedRecord.toRecord), { nut: 3 })
 * @since 1.0.0
 * @category two records
 */
export const intersection =
  <A>(M: Magma<A>) =>
  (second: SortedRecord<string, A>) =>
  <K extends string>(first: SortedRecord<K, A>): SortedRecord<K, A> =>
    asRecord(combineBy(INTERSECTION, M, 'SortedRecord.intersection', 'M')(first, second))

/**
 * The items whose key only one of the two records has. To remove one record's keys from another, use `Sorted.subtract`.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.difference(SortedRecord.fromRecord({ nail: 9, nut: 2 })), SortedRecord.keys), ['bolt', 'nail'])
 * @since 1.0.0
 * @category two records
 */
export const difference =
  <Key extends string, A>(second: SortedRecord<Key, A>) =>
  <K extends string>(first: SortedRecord<K, A>): SortedRecord<K | Key, A> =>
    symmetricDifference<A>('SortedRecord.difference')<K | Key>(first, second)

/**
 * Whether `second` has every key of the piped record, with an equal value.
 *
 * @complexity O(n log m)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(SortedRecord.singleton('nut', 1), SortedRecord.isSubrecord(N.Eq)(stock)), true)
 * @since 1.0.0
 * @category two records
 */
export const isSubrecord =
  <A>(
    E: Eq<A>,
  ): ((second: SortedRecord<string, A>) => (first: SortedRecord<string, A>) => boolean) =>
  (second, extra?: unknown) => {
    checkCurried(extra, 'isSubrecord')
    return (first) => {
      const caller = 'SortedRecord.isSubrecord'
      const [part, whole] = [
        unwrapRecord(first, caller, 'first'),
        unwrapRecord(second, caller, 'second'),
      ]
      const equals = equalsOf(E, caller)
      return !exists(part, (key, value) => {
        const found = lookupKey(whole, key)
        return isNone(found) || !equals(value, found.value)
      })
    }
  }
