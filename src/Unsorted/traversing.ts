import type { Sequence1 } from 'fp-ts/Traversable'
import type { Traverse, TraverseWithIndex, Wilt, Wither } from '../internal/anyList/traverse'
import * as effects from '../internal/anyList/traverse'
import { listType } from '../internal/check/lists'
import type { URI } from './instances'

const TYPE = /*#__PURE__*/ listType('Unsorted')

/**
 * Gives each value to an effect, and collects the results under their keys, in list order. The order
 * in which the effects start is the applicative's: list order if it is sequential, any if parallel.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const result = pipe(list, Unsorted.traverse(O.Applicative)((n) => O.some(-n)))
 * assert.deepStrictEqual(pipe(result, O.map(Unsorted.toRecord)), O.some({ a: -1, b: -2 }))
 * @since 0.1.0
 * @category traversing
 */
export const traverse: Traverse<URI> = /*#__PURE__*/ effects.traverse<URI>(TYPE)

/**
 * Like `traverse`, but `f` gets the key first.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const result = pipe(list, Unsorted.traverseWithIndex(O.Applicative)((key) => O.some(key)))
 * assert.deepStrictEqual(pipe(result, O.map(Unsorted.toRecord)), O.some({ a: 'a', b: 'b' }))
 * @since 0.1.0
 * @category traversing
 */
export const traverseWithIndex: TraverseWithIndex<URI> =
  /*#__PURE__*/ effects.traverseWithIndex<URI>(TYPE)

/**
 * Runs a list of effects and collects the results under their keys, in list order. The order in
 * which the effects start is the applicative's, as in `traverse`.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const result = pipe(Unsorted.fromRecord({ a: O.some(1) }), Unsorted.sequence(O.Applicative))
 * assert.deepStrictEqual(pipe(result, O.map(Unsorted.toRecord)), O.some({ a: 1 }))
 * @since 0.1.0
 * @category traversing
 */
export const sequence: Sequence1<URI> = /*#__PURE__*/ effects.sequence<URI>(TYPE)

/**
 * Like `filterMap`, with an effect for each value.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const big = (n: number) => IO.of(n > 1 ? O.some(n) : O.none)
 * assert.deepStrictEqual(Unsorted.toRecord(pipe(list, Unsorted.wither(IO.Applicative)(big))()), { b: 2 })
 * @since 0.1.0
 * @category traversing
 */
export const wither: Wither<URI> = /*#__PURE__*/ effects.wither<URI>(TYPE)

/**
 * Like `partitionMap`, with an effect for each value.
 *
 * @complexity O(n) calls of the applicative, nested O(log n) deep
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const side = (n: number) => IO.of(n > 1 ? E.right(n) : E.left(-n))
 * const { left, right } = pipe(list, Unsorted.wilt(IO.Applicative)(side))()
 * assert.deepStrictEqual([Unsorted.toRecord(left), Unsorted.toRecord(right)], [{ a: -1 }, { b: 2 }])
 * @since 0.1.0
 * @category traversing
 */
export const wilt: Wilt<URI> = /*#__PURE__*/ effects.wilt<URI>(TYPE)
