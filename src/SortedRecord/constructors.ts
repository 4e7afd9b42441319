import type { Foldable, Foldable1, Foldable2, Foldable3 } from 'fp-ts/Foldable'
import type { HKT, Kind, Kind2, Kind3, URIS, URIS2, URIS3 } from 'fp-ts/HKT'
import type { Magma } from 'fp-ts/Magma'
import { none, type Option } from 'fp-ts/Option'
import { exists } from '../internal/anyList/finders'
import { dedupWith, keepLasts, repeatedKeys } from '../internal/anyList/repeats'
import { overloaded } from '../internal/anyList/traverse'
import { checkFunction, checkMethod } from '../internal/check/arguments'
import { concatOf } from '../internal/check/callbacks'
import { readItems, readOne, readRecord } from '../internal/check/collections'
import { unwrap } from '../internal/check/lists'
import { shortLivedSome } from '../internal/list/shortLived'
import type { Sorted } from '../internal/list/types'
import { asRecord, EMPTY_RECORD, inKeyOrder, isInKeyOrder } from '../internal/record/record'
import type { SortedRecord } from '../internal/record/types'
import { columnsOf } from '../internal/tree/fold'
import type { Item } from '../internal/tree/item'

/**
 * The record with no items. It fits every key type and value type.
 *
 * @complexity O(1)
 * @example
 * const counts: SortedRecord.SortedRecord<string, number> = SortedRecord.empty
 * assert.deepStrictEqual(SortedRecord.size(counts), 0)
 * @since 1.0.0
 * @category constructors
 */
export const empty: SortedRecord<never, never> = EMPTY_RECORD

/**
 * A record of one item.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(SortedRecord.toRecord(SortedRecord.singleton('bolt', 5)), { bolt: 5 })
 * @since 1.0.0
 * @category constructors
 */
export const singleton = <K extends string, A>(key: K, value: A): SortedRecord<K, A> =>
  asRecord(inKeyOrder(readOne(key, value, 'SortedRecord.singleton')))

/**
 * Copies a plain object's own enumerable properties. The key type is the object's: to look up any string, call
 * `fromRecord<string, A>`.
 *
 * @complexity O(n log n)
 * @example
 * assert.deepStrictEqual(SortedRecord.keys(SortedRecord.fromRecord({ nut: 1, bolt: 5 })), ['bolt', 'nut'])
 * @since 1.0.0
 * @category constructors
 */
export const fromRecord: {
  <K extends string, A>(object: Readonly<Record<K, A>>): SortedRecord<K, A>
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- in a union, `A` would lose `undefined`
  <K extends string, A>(object: Readonly<Partial<Record<K, A>>>): SortedRecord<K, A>
} = <K extends string, A>(object: Readonly<Record<K, A>>): SortedRecord<K, A> =>
  asRecord(inKeyOrder(readRecord<A>(object, 'SortedRecord.fromRecord')))

/**
 * Makes a record of `[key, value]` pairs. If a key repeats, its last value is kept.
 *
 * @complexity O(n log n)
 * @example
 * assert.deepStrictEqual(SortedRecord.toRecord(SortedRecord.fromEntries([['bolt', 5], ['bolt', 6]])), { bolt: 6 })
 * @since 1.0.0
 * @category constructors
 */
export const fromEntries = <K extends string, A>(
  entries: Iterable<readonly [K, A]>,
): SortedRecord<K, A> =>
  asRecord(keepLasts(inKeyOrder(readItems(entries, 'SortedRecord.fromEntries'))))

/** Gathers the items of any foldable container, and combines the values of each key from left to right. */
const gatherer = <A>(M: Magma<A>, F: Foldable<unknown>, caller: string) => {
  const concat = concatOf(M, caller, 'M')
  checkMethod(F, 'reduce', caller, 'F', 'a Foldable')
  return <T>(container: HKT<unknown, T>, f: (element: T) => Item<A>): Sorted<A> => {
    checkFunction(f, caller)
    const items: Item<A>[] = []
    F.reduce(container, 0, (_, element) => items.push(f(element)))
    return dedupWith(inKeyOrder(readItems(items, caller)), concat)
  }
}

/**
 * Makes a record of the pairs in any foldable container. `M` combines the values of a repeated key.
 *
 * @complexity O(n log n)
 * @example
 * const summed = SortedRecord.fromFoldable(N.SemigroupSum, RA.Foldable)([['bolt', 5], ['bolt', 6]])
 * assert.deepStrictEqual(SortedRecord.toRecord(summed), { bolt: 11 })
 * @since 1.0.0
 * @category constructors
 */
export const fromFoldable: {
  <F extends URIS3, A>(
    M: Magma<A>,
    F: Foldable3<F>,
  ): <R, E, K extends string>(entries: Kind3<F, R, E, readonly [K, A]>) => SortedRecord<K, A>
  <F extends URIS2, A>(
    M: Magma<A>,
    F: Foldable2<F>,
  ): <E, K extends string>(entries: Kind2<F, E, readonly [K, A]>) => SortedRecord<K, A>
  <F extends URIS, A>(
    M: Magma<A>,
    F: Foldable1<F>,
  ): <K extends string>(entries: Kind<F, readonly [K, A]>) => SortedRecord<K, A>
  <F, A>(
    M: Magma<A>,
    F: Foldable<F>,
  ): <K extends string>(entries: HKT<F, readonly [K, A]>) => SortedRecord<K, A>
} = /*#__PURE__*/ overloaded(<A>(M: Magma<A>, F: Foldable<unknown>) => {
  const gather = gatherer(M, F, 'SortedRecord.fromFoldable')
  return (entries: HKT<unknown, Item<A>>) => gather(entries, (entry) => entry)
})

/**
 * Like `fromFoldable`, but `f` makes a pair of each element.
 *
 * @complexity O(n log n)
 * @example
 * const count = SortedRecord.fromFoldableMap(N.SemigroupSum, RA.Foldable)
 * assert.deepStrictEqual(SortedRecord.toRecord(count(['a', 'b', 'a'], (word) => [word, 1])), { a: 2, b: 1 })
 * @since 1.0.0
 * @category constructors
 */
export const fromFoldableMap: {
  <F extends URIS3, A>(
    M: Magma<A>,
    F: Foldable3<F>,
  ): <R, E, T, K extends string>(
    container: Kind3<F, R, E, T>,
    f: (element: T) => readonly [K, A],
  ) => SortedRecord<K, A>
  <F extends URIS2, A>(
    M: Magma<A>,
    F: Foldable2<F>,
  ): <E, T, K extends string>(
    container: Kind2<F, E, T>,
    f: (element: T) => readonly [K, A],
  ) => SortedRecord<K, A>
  <F extends URIS, A>(
    M: Magma<A>,
    F: Foldable1<F>,
  ): <T, K extends string>(
    container: Kind<F, T>,
    f: (element: T) => readonly [K, A],
  ) => SortedRecord<K, A>
  <F, A>(
    M: Magma<A>,
    F: Foldable<F>,
  ): <T, K extends string>(
    container: HKT<F, T>,
    f: (element: T) => readonly [K, A],
  ) => SortedRecord<K, A>
} = /*#__PURE__*/ overloaded(<A>(M: Magma<A>, F: Foldable<unknown>) =>
  gatherer(M, F, 'SortedRecord.fromFoldableMap'),
)

/**
 * Turns a sorted list into a record; `none` if a key repeats or fails `isKey`. Use it on the result of a range or a prefix.
 *
 * @complexity O(n); O(n log n) for a list in another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, Sorted.withPrefix('n'), SortedRecord.fromSorted(S.isString), O.map(SortedRecord.toRecord)), O.some({ nut: 1 }))
 * @since 1.0.0
 * @category constructors
 */
export const fromSorted =
  <K extends string>(isKey: (key: string) => key is K) =>
  <A>(list: Sorted<A>): Option<SortedRecord<K, A>> => {
    const given = unwrap('Sorted', list, 'SortedRecord.fromSorted')
    checkFunction(isKey, 'SortedRecord.fromSorted', 'isKey')
    const ordered = isInKeyOrder(given) ? given : inKeyOrder(columnsOf(given.tree))
    const fails = exists(ordered, (key) => !isKey(key)) || repeatedKeys(ordered).length > 0
    return fails ? none : shortLivedSome(asRecord(ordered))
  }
