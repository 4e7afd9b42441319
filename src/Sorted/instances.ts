import type { Compactable1 } from 'fp-ts/Compactable'
import type { Eq } from 'fp-ts/Eq'
import type { Filterable1 } from 'fp-ts/Filterable'
import type { FilterableWithIndex1 } from 'fp-ts/FilterableWithIndex'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { FoldableWithIndex1 } from 'fp-ts/FoldableWithIndex'
import type { Functor1 } from 'fp-ts/Functor'
import type { FunctorWithIndex1 } from 'fp-ts/FunctorWithIndex'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Show } from 'fp-ts/Show'
import type { Traversable1 } from 'fp-ts/Traversable'
import type { TraversableWithIndex1 } from 'fp-ts/TraversableWithIndex'
import type { Witherable1 } from 'fp-ts/Witherable'
import * as folding from '../internal/anyList/folding'
import { instancesOf } from '../internal/anyList/instances'
import { checkMethod, checkOrder } from '../internal/check/arguments'
import { concatOf, equalsOf } from '../internal/check/callbacks'
import { listType, unwrap } from '../internal/check/lists'
import { codeUnits } from '../internal/collation/collation'
import { listOf } from '../internal/list/list'
import type { Sorted } from '../internal/list/types'
import { EMPTY } from '../internal/tree/node'
import { merge, unionWith } from './twoLists'

/**
 * The type's name in fp-ts's `HKT` registry.
 *
 * @complexity O(1)
 * @example
 * assert.equal(Sorted.Functor.URI, Sorted.URI)
 * @since 0.1.0
 * @category instances
 */
export const URI = 'fp-ts-string-list/Sorted'

/**
 * The type of the `URI` constant.
 *
 * @since 0.1.0
 * @category instances
 */
export type URI = typeof URI

const instances = /*#__PURE__*/ instancesOf(URI, /*#__PURE__*/ listType('Sorted'))

/**
 * Maps over the values.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Sorted.toRecord(Sorted.Functor.map(list, (n) => -n)), { a: -1, b: -2 })
 * @since 0.1.0
 * @category instances
 */
export const Functor: Functor1<URI> = instances

/**
 * Maps over the values, indexed by key.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Sorted.toRecord(Sorted.FunctorWithIndex.mapWithIndex(list, (key) => key)), { a: 'a', b: 'b' })
 * @since 0.1.0
 * @category instances
 */
export const FunctorWithIndex: FunctorWithIndex1<URI, string> = instances

/**
 * Folds the values in list order.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Sorted.Foldable.reduce(list, 0, (sum, n) => sum + n), 3)
 * @since 0.1.0
 * @category instances
 */
export const Foldable: Foldable1<URI> = instances

/**
 * Folds the values in list order, indexed by key.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Sorted.FoldableWithIndex.reduceWithIndex(list, '', (key, s) => s + key), 'ab')
 * @since 0.1.0
 * @category instances
 */
export const FoldableWithIndex: FoldableWithIndex1<URI, string> = instances

/**
 * Traverses the values in list order.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const result = Sorted.Traversable.traverse(O.Applicative)(list, O.some)
 * assert.deepStrictEqual(pipe(result, O.map(Sorted.toRecord)), O.some({ a: 1, b: 2 }))
 * @since 0.1.0
 * @category instances
 */
export const Traversable: Traversable1<URI> = instances

/**
 * Traverses the values in list order, indexed by key.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const result = Sorted.TraversableWithIndex.traverseWithIndex(O.Applicative)(list, O.some)
 * assert.deepStrictEqual(pipe(result, O.map(Sorted.toRecord)), O.some({ a: 'a', b: 'b' }))
 * @since 0.1.0
 * @category instances
 */
export const TraversableWithIndex: TraversableWithIndex1<URI, string> = instances

/**
 * Unwraps `Option` and `Either` values.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: O.none, b: O.some(2) })
 * assert.deepStrictEqual(Sorted.toRecord(Sorted.Compactable.compact(list)), { b: 2 })
 * @since 0.1.0
 * @category instances
 */
export const Compactable: Compactable1<URI> = instances

/**
 * Filters by value, as in fp-ts; the module's own `filter` gets the key first.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Sorted.toRecord(Sorted.Filterable.filter(list, (n) => n > 1)), { b: 2 })
 * @since 0.1.0
 * @category instances
 */
export const Filterable: Filterable1<URI> = instances

/**
 * Filters by key and value.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const kept = Sorted.FilterableWithIndex.filterWithIndex(list, (key) => key === 'a')
 * assert.deepStrictEqual(Sorted.toRecord(kept), { a: 1 })
 * @since 0.1.0
 * @category instances
 */
export const FilterableWithIndex: FilterableWithIndex1<URI, string> = instances

/**
 * Filters by value, with effects.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const result = Sorted.Witherable.wither(O.Applicative)(list, () => O.some(O.none))
 * assert.deepStrictEqual(pipe(result, O.map(Sorted.toRecord)), O.some({}))
 * @since 0.1.0
 * @category instances
 */
export const Witherable: Witherable1<URI> = instances

/**
 * Two lists are equal when they have the same keys, spelled alike, with equal values at the same
 * positions. Their orders are not compared.
 *
 * @complexity O(n), less the nodes that the lists share
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.ok(Sorted.getEq(N.Eq).equals(list, Sorted.fromItems(list)))
 * @since 0.1.0
 * @category instances
 */
export const getEq = <A>(E: Eq<A>): Eq<Sorted<A>> => ({
  equals: (first, second) =>
    folding.equals(
      unwrap('Sorted', first, 'Sorted.getEq', 'first'),
      unwrap('Sorted', second, 'Sorted.getEq', 'second'),
      equalsOf(E, 'Sorted.getEq'),
    ),
})

/**
 * Shows a list as a call of `fromItems`.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.equal(Sorted.getShow(N.Show).show(list), 'Sorted.fromItems([["a", 1], ["b", 2]])')
 * @since 0.1.0
 * @category instances
 */
export const getShow = <A>(S: Show<A>): Show<Sorted<A>> => ({
  show: (list) =>
    folding.show(
      unwrap('Sorted', list, 'Sorted.getShow'),
      checkMethod(S, 'show', 'Sorted.getShow', 'S', 'a Show'),
    ),
})

/**
 * The monoid of `merge` and `empty`, on lists that have this order.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Sorted.values(Sorted.getMonoid<number>().concat(list, list)), [1, 1, 2, 2])
 * @since 0.1.0
 * @category instances
 */
export const getMonoid = <A = undefined>(order: Ord<string> = codeUnits): Monoid<Sorted<A>> => ({
  empty: listOf('Sorted', checkOrder(order, 'Sorted.getMonoid'), EMPTY),
  concat: (first, second) => merge(second)(first),
})

/**
 * The monoid of `unionWith` and `empty`, on lists that have this order.
 *
 * @complexity O(m log(n/m + 1)) for sizes m ≤ n, plus the values combined
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Sorted.toRecord(Sorted.getUnionMonoid(N.SemigroupSum).concat(list, list)), { a: 2, b: 4 })
 * @since 0.2.0
 * @category instances
 */
export const getUnionMonoid = <A>(
  S: Semigroup<A>,
  order: Ord<string> = codeUnits,
): Monoid<Sorted<A>> => ({
  empty: listOf('Sorted', checkOrder(order, 'Sorted.getUnionMonoid'), EMPTY),
  concat: (first, second) =>
    unionWith({ concat: concatOf(S, 'Sorted.getUnionMonoid', 'S') })(second)(first),
})
