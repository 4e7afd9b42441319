import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { Order, Sorted } from 'fp-ts-string-list'
import { collationOf, weightsOf } from '../../src/internal/collation/collation'
import { compareByWeight, compareWeighted, weightsFor } from '../../src/internal/collation/compare'
import { Weights } from '../../src/internal/tree/abbreviation'
import { key, ORDERS } from '../support/arbitraries'
import { runs } from '../support/effort'
import { someOf } from '../support/helpers'

const weightsIn = (order: Ord<string>) => someOf(O.fromNullable(weightsOf(collationOf(order))))

const builtIn = fc.constantFrom(Order.codeUnits, Order.bytes, Order.caseInsensitive)

test("fp-ts's string.Ord gets the fast path, and other orders do not", () => {
  expect(weightsIn(ORDERS.stringOrd)).toBe(Weights.CodeUnits)
  expect(weightsIn(Order.bytes)).toBe(Weights.Bytes)
  expect(weightsIn(Order.caseInsensitive)).toBe(Weights.FoldedBytes)
  expect(weightsOf(collationOf(Order.natural))).toBeUndefined()
})

test("the engine's comparison agrees with comparing by weight", () => {
  fc.assert(
    fc.property(builtIn, key, key, key, (order, prefix, a, b) => {
      const weights = weightsIn(order)
      return (
        compareWeighted(prefix + a, prefix + b, weights) ===
        compareByWeight(prefix + a, prefix + b, weights)
      )
    }),
    runs(2000),
  )
})

test('the built-in orders are never called as comparators', () => {
  const compare = jest.spyOn(Order.bytes, 'compare')
  const list = Sorted.fromKeys(['b', 'a', 'a'], Order.bytes)
  expect(
    Sorted.keys(Sorted.union(Sorted.fromKeys(['c'], Order.bytes))(Sorted.dedup(list))),
  ).toEqual(['a', 'b', 'c'])
  expect(compare).not.toHaveBeenCalled()
  compare.mockRestore()
})

test('only a key with a unit from U+D800 up keeps byte order from the quick comparison', () => {
  expect(['é\ud7ff', '\ud800', '\uffff'].map((one) => weightsFor(one, Weights.Bytes))).toEqual([
    Weights.CodeUnits,
    Weights.Bytes,
    Weights.Bytes,
  ])
})
