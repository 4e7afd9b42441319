import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import { checkFunction } from '../internal/check/arguments'
import { instances, pipeable } from '../internal/record/instances'
import { asRecord, unwrapRecord } from '../internal/record/record'
import type { SortedRecord } from '../internal/record/types'

/**
 * Applies a function to each value.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.map((count) => count * 2), SortedRecord.toRecord), { bolt: 10, nut: 2 })
 * @since 1.0.0
 * @category mapping
 */
export const map: <A, B>(
  f: (value: A) => B,
) => <K extends string>(record: SortedRecord<K, A>) => SortedRecord<K, B> =
  /*#__PURE__*/ pipeable('map')

/**
 * Like `map`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.mapWithIndex((part, count) => `${count} ${part}`), SortedRecord.values), ['5 bolt', '1 nut'])
 * @since 1.0.0
 * @category mapping
 */
export const mapWithIndex: <K extends string, A, B>(
  f: (key: K, value: A) => B,
) => <Key extends string>(
  record: SortedRecord<Key, A> & SortedRecord<K, A>,
) => SortedRecord<Key, B> = /*#__PURE__*/ pipeable('mapWithIndex')

/**
 * Calls each function of a record with one argument.
 *
 * @complexity O(n)
 * @example
 * assert.deepStrictEqual(pipe(SortedRecord.singleton('double', (n: number) => n * 2), SortedRecord.flap(4), SortedRecord.values), [8])
 * @since 1.0.0
 * @category mapping
 */
export const flap =
  <A>(argument: A) =>
  <K extends string, B>(record: SortedRecord<K, (argument: A) => B>): SortedRecord<K, B> =>
    asRecord(
      instances.map(
        asRecord<K, (argument: A) => B>(unwrapRecord(record, 'SortedRecord.flap')),
        (f) => checkFunction(f, 'SortedRecord.flap', 'each value')(argument),
      ),
    )

/**
 * Applies a function to each value, and drops the items for which it returns `none`.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.filterMap((count) => (count > 3 ? O.some(-count) : O.none)), SortedRecord.toRecord), { bolt: -5 })
 * @since 1.0.0
 * @category mapping
 */
export const filterMap: <A, B>(
  f: (value: A) => Option<B>,
) => <K extends string>(record: SortedRecord<K, A>) => SortedRecord<K, B> =
  /*#__PURE__*/ pipeable('filterMap')

/**
 * Like `filterMap`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.filterMapWithIndex((part, count) => (count > 3 ? O.some(part) : O.none)), SortedRecord.values), ['bolt'])
 * @since 1.0.0
 * @category mapping
 */
export const filterMapWithIndex: <K extends string, A, B>(
  f: (key: K, value: A) => Option<B>,
) => <Key extends string>(
  record: SortedRecord<Key, A> & SortedRecord<K, A>,
) => SortedRecord<Key, B> = /*#__PURE__*/ pipeable('filterMapWithIndex')

/**
 * Applies a function to each value, and sends the item to the side that it returns.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const { left, right } = pipe(stock, SortedRecord.partitionMap((count) => (count > 3 ? E.right(count) : E.left('low'))))
 * assert.deepStrictEqual([SortedRecord.toRecord(left), SortedRecord.toRecord(right)], [{ nut: 'low' }, { bolt: 5 }])
 * @since 1.0.0
 * @category mapping
 */
export const partitionMap: <A, B, C>(
  f: (value: A) => Either<B, C>,
) => <K extends string>(
  record: SortedRecord<K, A>,
) => Separated<SortedRecord<K, B>, SortedRecord<K, C>> = /*#__PURE__*/ pipeable('partitionMap')

/**
 * Like `partitionMap`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const { left } = pipe(stock, SortedRecord.partitionMapWithIndex((part, count) => (count > 3 ? E.right(count) : E.left(part))))
 * assert.deepStrictEqual(SortedRecord.values(left), ['nut'])
 * @since 1.0.0
 * @category mapping
 */
export const partitionMapWithIndex: <K extends string, A, B, C>(
  f: (key: K, value: A) => Either<B, C>,
) => <Key extends string>(
  record: SortedRecord<Key, A> & SortedRecord<K, A>,
) => Separated<SortedRecord<Key, B>, SortedRecord<Key, C>> =
  /*#__PURE__*/ pipeable('partitionMapWithIndex')

/**
 * Drops the items whose value is `none`, and unwraps the others.
 *
 * @complexity O(n)
 * @example
 * assert.deepStrictEqual(pipe(SortedRecord.fromRecord({ a: O.none, b: O.some(2) }), SortedRecord.compact, SortedRecord.toRecord), { b: 2 })
 * @since 1.0.0
 * @category mapping
 */
export const compact = <K extends string, A>(
  record: SortedRecord<K, Option<A>>,
): SortedRecord<K, A> => asRecord(instances.compact(record))

/**
 * Sends each item to the side of its `Either`, and unwraps it.
 *
 * @complexity O(n)
 * @example
 * const { left, right } = SortedRecord.separate(SortedRecord.fromRecord({ a: E.left('x'), b: E.right(2) }))
 * assert.deepStrictEqual([SortedRecord.toRecord(left), SortedRecord.toRecord(right)], [{ a: 'x' }, { b: 2 }])
 * @since 1.0.0
 * @category mapping
 */
export const separate = <K extends string, A, B>(
  record: SortedRecord<K, Either<A, B>>,
): Separated<SortedRecord<K, A>, SortedRecord<K, B>> => {
  const { left, right } = instances.separate(record)
  return { left: asRecord(left), right: asRecord(right) }
}
