import type { Compactable1 } from 'fp-ts/Compactable'
import type { Eq } from 'fp-ts/Eq'
import type { Filterable1 } from 'fp-ts/Filterable'
import type { FilterableWithIndex1 } from 'fp-ts/FilterableWithIndex'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { FoldableWithIndex1 } from 'fp-ts/FoldableWithIndex'
import type { Functor1 } from 'fp-ts/Functor'
import type { FunctorWithIndex1 } from 'fp-ts/FunctorWithIndex'
import type { Magma } from 'fp-ts/Magma'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Show } from 'fp-ts/Show'
import type { Traversable1 } from 'fp-ts/Traversable'
import type { TraversableWithIndex1 } from 'fp-ts/TraversableWithIndex'
import type { Witherable1 } from 'fp-ts/Witherable'
import { equals as equalLists } from '../internal/anyList/folding'
import { checkMethod } from '../internal/check/arguments'
import { equalsOf } from '../internal/check/callbacks'
import { instances, instancesIn, recordsIn } from '../internal/record/instances'
import { unwrapRecord } from '../internal/record/record'
import { combineBy, symmetricDifference } from '../internal/record/twoRecords'
import type { SortedRecord } from '../internal/record/types'
import { INTERSECTION, UNION } from '../internal/sortedTree/sets'
import { collect as collectTree } from '../internal/tree/fold'
import { empty } from './constructors'

/**
 * The type's name in fp-ts's `HKT` registry. The type classes there know only `string` keys.
 *
 * @complexity O(1)
 * @example
 * assert.deepStrictEqual(SortedRecord.Functor.URI, SortedRecord.URI)
 * @since 1.0.0
 * @category instances
 */
export const URI = 'fp-ts-string-list/SortedRecord'

/**
 * The type of the `URI` constant.
 *
 * @since 1.0.0
 * @category instances
 */
export type URI = typeof URI

/**
 * Maps over the values.
 *
 * @complexity O(n) for each method
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.values(SortedRecord.Functor.map(stock, (count) => -count)), [-5, -1])
 * @since 1.0.0
 * @category instances
 */
export const Functor: Functor1<URI> = instances

/**
 * Maps over the values, indexed by key.
 *
 * @complexity O(n) for each method
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.values(SortedRecord.FunctorWithIndex.mapWithIndex(stock, (part) => part)), ['bolt', 'nut'])
 * @since 1.0.0
 * @category instances
 */
export const FunctorWithIndex: FunctorWithIndex1<URI, string> = instances

/**
 * Unwraps `Option` and `Either` values.
 *
 * @complexity O(n) for each method
 * @example
 * assert.deepStrictEqual(SortedRecord.keys(SortedRecord.Compactable.compact(SortedRecord.fromRecord({ a: O.none, b: O.some(2) }))), ['b'])
 * @since 1.0.0
 * @category instances
 */
export const Compactable: Compactable1<URI> = instances

/**
 * Filters by value.
 *
 * @complexity O(n) for each method
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.keys(SortedRecord.Filterable.filter(stock, (count) => count > 3)), ['bolt'])
 * @since 1.0.0
 * @category instances
 */
export const Filterable: Filterable1<URI> = instances

/**
 * Filters by key and value.
 *
 * @complexity O(n) for each method
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.values(SortedRecord.FilterableWithIndex.filterWithIndex(stock, (part) => part === 'nut')), [1])
 * @since 1.0.0
 * @category instances
 */
export const FilterableWithIndex: FilterableWithIndex1<URI, string> = instances

/**
 * Folds the values in the given order of keys.
 *
 * @complexity O(n) for each method with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.getFoldable(S.Ord).reduce(stock, 0, (total, count) => total + count), 6)
 * @since 1.0.0
 * @category instances
 */
export const getFoldable = (order: Ord<string>): Foldable1<URI> =>
  instancesIn(order, 'SortedRecord.getFoldable')

/**
 * Folds the values in the given order of keys, indexed by key.
 *
 * @complexity O(n) for each method with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.getFoldableWithIndex(S.Ord).reduceWithIndex(stock, '', (part, text) => text + part), 'boltnut')
 * @since 1.0.0
 * @category instances
 */
export const getFoldableWithIndex = (order: Ord<string>): FoldableWithIndex1<URI, string> =>
  instancesIn(order, 'SortedRecord.getFoldableWithIndex')

/**
 * Traverses the values in the given order of keys.
 *
 * @complexity O(n) for each method with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.getTraversable(S.Ord).traverse(O.Applicative)(stock, O.some), O.some(stock))
 * @since 1.0.0
 * @category instances
 */
export const getTraversable = (order: Ord<string>): Traversable1<URI> =>
  instancesIn(order, 'SortedRecord.getTraversable')

/**
 * Traverses the values in the given order of keys, indexed by key.
 *
 * @complexity O(n) for each method with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const parts = SortedRecord.getTraversableWithIndex(S.Ord).traverseWithIndex(O.Applicative)(stock, O.some)
 * assert.deepStrictEqual(pipe(parts, O.map(SortedRecord.values)), O.some(['bolt', 'nut']))
 * @since 1.0.0
 * @category instances
 */
export const getTraversableWithIndex = (order: Ord<string>): TraversableWithIndex1<URI, string> =>
  instancesIn(order, 'SortedRecord.getTraversableWithIndex')

/**
 * Filters by value, with effects that run in the given order of keys.
 *
 * @complexity O(n) for each method with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.getWitherable(S.Ord).wither(O.Applicative)(stock, () => O.some(O.none)), O.some(SortedRecord.empty))
 * @since 1.0.0
 * @category instances
 */
export const getWitherable = (order: Ord<string>): Witherable1<URI> =>
  instancesIn(order, 'SortedRecord.getWitherable')

/**
 * Two records are equal when they have the same keys, with equal values.
 *
 * @complexity O(n), less the nodes that the records share
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.getEq(N.Eq).equals(stock, SortedRecord.fromEntries(stock)), true)
 * @since 1.0.0
 * @category instances
 */
export const getEq = <K extends string, A>(E: Eq<A>): Eq<SortedRecord<K, A>> => ({
  equals: (first, second) =>
    equalLists(
      unwrapRecord(first, 'SortedRecord.getEq', 'first'),
      unwrapRecord(second, 'SortedRecord.getEq', 'second'),
      equalsOf(E, 'SortedRecord.getEq'),
    ),
})

/**
 * Shows a record as an object literal, in the given order of keys.
 *
 * @complexity O(n) with `string.Ord`; O(n log n) with another order
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.getShow(S.Ord)(N.Show).show(stock), '{ "bolt": 5, "nut": 1 }')
 * @since 1.0.0
 * @category instances
 */
export const getShow =
  (order: Ord<string>) =>
  <A>(S: Show<A>): Show<SortedRecord<string, A>> => ({
    show: (record) => {
      const caller = 'SortedRecord.getShow'
      const { tree } = recordsIn(order, caller).unwrap(record, caller)
      checkMethod(S, 'show', caller, 'S', 'a Show')
      const fields = collectTree(tree, (key, value) => `${JSON.stringify(key)}: ${S.show(value)}`)
      return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`
    },
  })

/**
 * The same as `getUnionMonoid`.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.values(SortedRecord.getMonoid(N.SemigroupSum).concat(stock, stock)), [10, 2])
 * @since 1.0.0
 * @category instances
 */
export const getMonoid = <K extends string, A>(S: Semigroup<A>): Monoid<SortedRecord<K, A>> => ({
  empty,
  concat: combineBy(UNION, S, 'SortedRecord.getMonoid', 'S'),
})

/**
 * The monoid of `union` and `empty`.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * const { concat, empty } = SortedRecord.getUnionMonoid(N.SemigroupSum)
 * assert.deepStrictEqual(SortedRecord.values(concat(empty, stock)), [5, 1])
 * @since 1.0.0
 * @category instances
 */
export const getUnionMonoid = <A, K extends string = string>(
  S: Semigroup<A>,
): Monoid<SortedRecord<K, A>> => ({
  empty,
  concat: combineBy(UNION, S, 'SortedRecord.getUnionMonoid', 'S'),
})

/**
 * The semigroup of `union`.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.values(SortedRecord.getUnionSemigroup(N.SemigroupSum).concat(stock, SortedRecord.singleton('nut', 2))), [5, 3])
 * @since 1.0.0
 * @category instances
 */
export const getUnionSemigroup = <A, K extends string = string>(
  S: Semigroup<A>,
): Semigroup<SortedRecord<K, A>> => ({
  concat: combineBy(UNION, S, 'SortedRecord.getUnionSemigroup', 'S'),
})

/**
 * The semigroup of `intersection`.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.values(SortedRecord.getIntersectionSemigroup(N.SemigroupSum).concat(stock, SortedRecord.singleton('nut', 2))), [3])
 * @since 1.0.0
 * @category instances
 */
export const getIntersectionSemigroup = <A, K extends string = string>(
  S: Semigroup<A>,
): Semigroup<SortedRecord<K, A>> => ({
  concat: combineBy(INTERSECTION, S, 'SortedRecord.getIntersectionSemigroup', 'S'),
})

/**
 * The magma of `difference`.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(SortedRecord.keys(SortedRecord.getDifferenceMagma<number>().concat(stock, SortedRecord.singleton('nut', 2))), ['bolt'])
 * @since 1.0.0
 * @category instances
 */
export const getDifferenceMagma = <A, K extends string = string>(): Magma<SortedRecord<K, A>> => ({
  concat: symmetricDifference<A>('SortedRecord.getDifferenceMagma'),
})
