import type { Compactable1 } from 'fp-ts/Compactable'
import type { Eq } from 'fp-ts/Eq'
import type { Filterable1 } from 'fp-ts/Filterable'
import type { FilterableWithIndex1 } from 'fp-ts/FilterableWithIndex'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { FoldableWithIndex1 } from 'fp-ts/FoldableWithIndex'
import type { Functor1 } from 'fp-ts/Functor'
import type { FunctorWithIndex1 } from 'fp-ts/FunctorWithIndex'
import type { Monoid } from 'fp-ts/Monoid'
import type { Show } from 'fp-ts/Show'
import type { Traversable1 } from 'fp-ts/Traversable'
import type { TraversableWithIndex1 } from 'fp-ts/TraversableWithIndex'
import type { Witherable1 } from 'fp-ts/Witherable'
import * as folding from '../internal/anyList/folding'
import { instancesOf } from '../internal/anyList/instances'
import { checkMethod } from '../internal/check/arguments'
import { equalsOf } from '../internal/check/callbacks'
import { listType, unwrap } from '../internal/check/lists'
import type { Unsorted } from '../internal/list/types'
import { empty } from './constructors'
import { concat } from './twoLists'

/**
 * The type's name in fp-ts's `HKT` registry.
 *
 * @complexity O(1)
 * @example
 * assert.equal(Unsorted.Functor.URI, Unsorted.URI)
 * @since 0.1.0
 * @category instances
 */
export const URI = 'fp-ts-string-list/Unsorted'

/**
 * The type of the `URI` constant.
 *
 * @since 0.1.0
 * @category instances
 */
export type URI = typeof URI

const instances = /*#__PURE__*/ instancesOf(URI, /*#__PURE__*/ listType('Unsorted'))

/**
 * Maps over the values.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Unsorted.toRecord(Unsorted.Functor.map(list, (n) => -n)), { a: -1, b: -2 })
 * @since 0.1.0
 * @category instances
 */
export const Functor: Functor1<URI> = instances

/**
 * Maps over the values, indexed by key.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Unsorted.toRecord(Unsorted.FunctorWithIndex.mapWithIndex(list, (key) => key)), { a: 'a', b: 'b' })
 * @since 0.1.0
 * @category instances
 */
export const FunctorWithIndex: FunctorWithIndex1<URI, string> = instances

/**
 * Folds the values in list order.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Unsorted.Foldable.reduce(list, 0, (sum, n) => sum + n), 3)
 * @since 0.1.0
 * @category instances
 */
export const Foldable: Foldable1<URI> = instances

/**
 * Folds the values in list order, indexed by key.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Unsorted.FoldableWithIndex.reduceWithIndex(list, '', (key, s) => s + key), 'ab')
 * @since 0.1.0
 * @category instances
 */
export const FoldableWithIndex: FoldableWithIndex1<URI, string> = instances

/**
 * Traverses the values in list order.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const result = Unsorted.Traversable.traverse(O.Applicative)(list, O.some)
 * assert.deepStrictEqual(pipe(result, O.map(Unsorted.toRecord)), O.some({ a: 1, b: 2 }))
 * @since 0.1.0
 * @category instances
 */
export const Traversable: Traversable1<URI> = instances

/**
 * Traverses the values in list order, indexed by key.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const result = Unsorted.TraversableWithIndex.traverseWithIndex(O.Applicative)(list, O.some)
 * assert.deepStrictEqual(pipe(result, O.map(Unsorted.toRecord)), O.some({ a: 'a', b: 'b' }))
 * @since 0.1.0
 * @category instances
 */
export const TraversableWithIndex: TraversableWithIndex1<URI, string> = instances

/**
 * Unwraps `Option` and `Either` values.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: O.none, b: O.some(2) })
 * assert.deepStrictEqual(Unsorted.toRecord(Unsorted.Compactable.compact(list)), { b: 2 })
 * @since 0.1.0
 * @category instances
 */
export const Compactable: Compactable1<URI> = instances

/**
 * Filters by value, as in fp-ts; the module's own `filter` gets the key first.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Unsorted.toRecord(Unsorted.Filterable.filter(list, (n) => n > 1)), { b: 2 })
 * @since 0.1.0
 * @category instances
 */
export const Filterable: Filterable1<URI> = instances

/**
 * Filters by key and value.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const kept = Unsorted.FilterableWithIndex.filterWithIndex(list, (key) => key === 'a')
 * assert.deepStrictEqual(Unsorted.toRecord(kept), { a: 1 })
 * @since 0.1.0
 * @category instances
 */
export const FilterableWithIndex: FilterableWithIndex1<URI, string> = instances

/**
 * Filters by value, with effects.
 *
 * @complexity O(n) for each method
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const result = Unsorted.Witherable.wither(O.Applicative)(list, () => O.some(O.none))
 * assert.deepStrictEqual(pipe(result, O.map(Unsorted.toRecord)), O.some({}))
 * @since 0.1.0
 * @category instances
 */
export const Witherable: Witherable1<URI> = instances

/**
 * Two lists are equal when they have the same keys with equal values at the same positions.
 *
 * @complexity O(n), less the nodes that the lists share
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.ok(Unsorted.getEq(N.Eq).equals(list, Unsorted.fromItems(list)))
 * @since 0.1.0
 * @category instances
 */
export const getEq = <A>(E: Eq<A>): Eq<Unsorted<A>> => ({
  equals: (first, second) =>
    folding.equals(
      unwrap('Unsorted', first, 'Unsorted.getEq', 'first'),
      unwrap('Unsorted', second, 'Unsorted.getEq', 'second'),
      equalsOf(E, 'Unsorted.getEq'),
    ),
})

/**
 * Shows a list as a call of `fromItems`.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.equal(Unsorted.getShow(N.Show).show(list), 'Unsorted.fromItems([["a", 1], ["b", 2]])')
 * @since 0.1.0
 * @category instances
 */
export const getShow = <A>(S: Show<A>): Show<Unsorted<A>> => ({
  show: (list) =>
    folding.show(
      unwrap('Unsorted', list, 'Unsorted.getShow'),
      checkMethod(S, 'show', 'Unsorted.getShow', 'S', 'a Show'),
    ),
})

/**
 * The monoid of `concat` and `empty`.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(Unsorted.values(Unsorted.getMonoid<number>().concat(list, list)), [1, 2, 1, 2])
 * @since 0.1.0
 * @category instances
 */
export const getMonoid = <A = undefined>(): Monoid<Unsorted<A>> => ({
  empty: empty(),
  concat: (first, second) => concat(second)(first),
})
