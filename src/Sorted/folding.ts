import type { Monoid } from 'fp-ts/Monoid'
import * as folding from '../internal/anyList/folding'
import { checkFunction } from '../internal/check/arguments'
import { checkMonoid, ofValue, ofValueAndTotal } from '../internal/check/callbacks'
import { unwrap } from '../internal/check/lists'
import type { Sorted } from '../internal/list/types'
import { fold, foldRight, foldValues } from '../internal/tree/fold'

/**
 * Folds the values from the first to the last.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.reduce('', (text, n) => `${text}${n}`)), '12')
 * @since 0.1.0
 * @category folding
 */
export const reduce =
  <A, B>(initial: B, f: (total: B, value: A) => B) =>
  (list: Sorted<A>): B =>
    foldValues(
      unwrap('Sorted', list, 'Sorted.reduce').tree,
      initial,
      checkFunction(f, 'Sorted.reduce'),
    )

/**
 * Like `reduce`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.reduceWithIndex('', (key, text) => text + key)), 'ab')
 * @since 0.1.0
 * @category folding
 */
export const reduceWithIndex =
  <A, B>(initial: B, f: (key: string, total: B, value: A) => B) =>
  (list: Sorted<A>): B =>
    fold(
      unwrap('Sorted', list, 'Sorted.reduceWithIndex').tree,
      initial,
      checkFunction(f, 'Sorted.reduceWithIndex'),
    )

/**
 * Folds the values from the last to the first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.reduceRight('', (n, text) => `${text}${n}`)), '21')
 * @since 0.1.0
 * @category folding
 */
export const reduceRight =
  <A, B>(initial: B, f: (value: A, total: B) => B) =>
  (list: Sorted<A>): B =>
    foldRight(
      unwrap('Sorted', list, 'Sorted.reduceRight').tree,
      initial,
      ofValueAndTotal(f, 'Sorted.reduceRight'),
    )

/**
 * Like `reduceRight`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.reduceRightWithIndex('', (key, _, text) => text + key)), 'ba')
 * @since 0.1.0
 * @category folding
 */
export const reduceRightWithIndex =
  <A, B>(initial: B, f: (key: string, value: A, total: B) => B) =>
  (list: Sorted<A>): B =>
    foldRight(
      unwrap('Sorted', list, 'Sorted.reduceRightWithIndex').tree,
      initial,
      checkFunction(f, 'Sorted.reduceRightWithIndex'),
    )

/**
 * Maps each value into a monoid and combines the results in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.foldMap(N.MonoidSum)((n) => n * 10)), 30)
 * @since 0.1.0
 * @category folding
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (value: A) => M) =>
  (list: Sorted<A>): M =>
    folding.foldMap(
      unwrap('Sorted', list, 'Sorted.foldMap'),
      checkMonoid(M, 'Sorted.foldMap'),
      ofValue(f, 'Sorted.foldMap'),
    )

/**
 * Like `foldMap`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.foldMapWithIndex(S.Monoid)((key) => key)), 'ab')
 * @since 0.1.0
 * @category folding
 */
export const foldMapWithIndex =
  <M>(M: Monoid<M>) =>
  <A>(f: (key: string, value: A) => M) =>
  (list: Sorted<A>): M =>
    folding.foldMap(
      unwrap('Sorted', list, 'Sorted.foldMapWithIndex'),
      checkMonoid(M, 'Sorted.foldMapWithIndex'),
      checkFunction(f, 'Sorted.foldMapWithIndex'),
    )
