import type { Separated } from 'fp-ts/Separated'
import { pipeable } from '../internal/record/instances'
import type { SortedRecord } from '../internal/record/types'

/**
 * Keeps the items whose value satisfies `predicate`. `Sorted.filter` gets the key first instead.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.filter((count) => count > 3), SortedRecord.keys), ['bolt'])
 * @since 1.0.0
 * @category selection
 */
export const filter: {
  <A, B extends A>(
    refinement: (value: A) => value is B,
  ): <K extends string>(record: SortedRecord<K, A>) => SortedRecord<K, B>
  <A>(
    predicate: (value: A) => boolean,
  ): <K extends string, B extends A>(record: SortedRecord<K, B>) => SortedRecord<K, B>
} = /*#__PURE__*/ pipeable('filter')

/**
 * Like `filter`, but `predicate` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.filterWithIndex((part) => part === 'nut'), SortedRecord.values), [1])
 * @since 1.0.0
 * @category selection
 */
export const filterWithIndex: {
  <K extends string, A, B extends A>(
    refinement: (key: K, value: A) => value is B,
  ): <Key extends string>(record: SortedRecord<Key, A> & SortedRecord<K, A>) => SortedRecord<Key, B>
  <K extends string, A>(
    predicate: (key: K, value: A) => boolean,
  ): <Key extends string, B extends A>(
    record: SortedRecord<Key, B> & SortedRecord<K, A>,
  ) => SortedRecord<Key, B>
} = /*#__PURE__*/ pipeable('filterWithIndex')

/**
 * Puts the items whose value satisfies `predicate` on the right, and the others on the left.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const { left, right } = pipe(stock, SortedRecord.partition((count) => count > 3))
 * assert.deepStrictEqual([SortedRecord.keys(left), SortedRecord.keys(right)], [['nut'], ['bolt']])
 * @since 1.0.0
 * @category selection
 */
export const partition: {
  <A, B extends A>(
    refinement: (value: A) => value is B,
  ): <K extends string>(
    record: SortedRecord<K, A>,
  ) => Separated<SortedRecord<K, A>, SortedRecord<K, B>>
  <A>(
    predicate: (value: A) => boolean,
  ): <K extends string, B extends A>(
    record: SortedRecord<K, B>,
  ) => Separated<SortedRecord<K, B>, SortedRecord<K, B>>
} = /*#__PURE__*/ pipeable('partition')

/**
 * Like `partition`, but `predicate` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.values(pipe(stock, SortedRecord.partitionWithIndex((part) => part === 'nut')).right), [1])
 * @since 1.0.0
 * @category selection
 */
export const partitionWithIndex: {
  <K extends string, A, B extends A>(
    refinement: (key: K, value: A) => value is B,
  ): <Key extends string>(
    record: SortedRecord<Key, A> & SortedRecord<K, A>,
  ) => Separated<SortedRecord<Key, A>, SortedRecord<Key, B>>
  <K extends string, A>(
    predicate: (key: K, value: A) => boolean,
  ): <Key extends string, B extends A>(
    record: SortedRecord<Key, B> & SortedRecord<K, A>,
  ) => Separated<SortedRecord<Key, B>, SortedRecord<Key, B>>
} = /*#__PURE__*/ pipeable('partitionWithIndex')
