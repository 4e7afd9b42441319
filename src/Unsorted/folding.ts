import type { Monoid } from 'fp-ts/Monoid'
import * as folding from '../internal/anyList/folding'
import { checkFunction } from '../internal/check/arguments'
import { checkMonoid, ofValue, ofValueAndTotal } from '../internal/check/callbacks'
import { unwrap } from '../internal/check/lists'
import type { Unsorted } from '../internal/list/types'
import { fold, foldRight, foldValues } from '../internal/tree/fold'

/**
 * Folds the values from the first to the last.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.reduce('', (text, n) => `${text}${n}`)), '12')
 * @since 0.1.0
 * @category folding
 */
export const reduce =
  <A, B>(initial: B, f: (total: B, value: A) => B) =>
  (list: Unsorted<A>): B =>
    foldValues(
      unwrap('Unsorted', list, 'Unsorted.reduce').tree,
      initial,
      checkFunction(f, 'Unsorted.reduce'),
    )

/**
 * Like `reduce`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.reduceWithIndex('', (key, text) => text + key)), 'ab')
 * @since 0.1.0
 * @category folding
 */
export const reduceWithIndex =
  <A, B>(initial: B, f: (key: string, total: B, value: A) => B) =>
  (list: Unsorted<A>): B =>
    fold(
      unwrap('Unsorted', list, 'Unsorted.reduceWithIndex').tree,
      initial,
      checkFunction(f, 'Unsorted.reduceWithIndex'),
    )

/**
 * Folds the values from the last to the first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.reduceRight('', (n, text) => `${text}${n}`)), '21')
 * @since 0.1.0
 * @category folding
 */
export const reduceRight =
  <A, B>(initial: B, f: (value: A, total: B) => B) =>
  (list: Unsorted<A>): B =>
    foldRight(
      unwrap('Unsorted', list, 'Unsorted.reduceRight').tree,
      initial,
      ofValueAndTotal(f, 'Unsorted.reduceRight'),
    )

/**
 * Like `reduceRight`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.reduceRightWithIndex('', (key, _, text) => text + key)), 'ba')
 * @since 0.1.0
 * @category folding
 */
export const reduceRightWithIndex =
  <A, B>(initial: B, f: (key: string, value: A, total: B) => B) =>
  (list: Unsorted<A>): B =>
    foldRight(
      unwrap('Unsorted', list, 'Unsorted.reduceRightWithIndex').tree,
      initial,
      checkFunction(f, 'Unsorted.reduceRightWithIndex'),
    )

/**
 * Maps each value into a monoid and combines the results in list order.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.foldMap(N.MonoidSum)((n) => n * 10)), 30)
 * @since 0.1.0
 * @category folding
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (value: A) => M) =>
  (list: Unsorted<A>): M =>
    folding.foldMap(
      unwrap('Unsorted', list, 'Unsorted.foldMap'),
      checkMonoid(M, 'Unsorted.foldMap'),
      ofValue(f, 'Unsorted.foldMap'),
    )

/**
 * Like `foldMap`, but `f` gets the key first.
 *
 * @complexity O(n)
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.foldMapWithIndex(S.Monoid)((key) => key)), 'ab')
 * @since 0.1.0
 * @category folding
 */
export const foldMapWithIndex =
  <M>(M: Monoid<M>) =>
  <A>(f: (key: string, value: A) => M) =>
  (list: Unsorted<A>): M =>
    folding.foldMap(
      unwrap('Unsorted', list, 'Unsorted.foldMapWithIndex'),
      checkMonoid(M, 'Unsorted.foldMapWithIndex'),
      checkFunction(f, 'Unsorted.foldMapWithIndex'),
    )
