// A misused method of an instance throws a TypeError that names the method.
import * as N from 'fp-ts/number'
import { MODULES } from '../support/helpers'

const missing = undefined as never

describe.each(MODULES)('%s', (name, L) => {
  const list = L.fromRecord({ a: 1 }) as never
  const notOne = () => 1 as never
  const { foldMap, foldMapWithIndex, reduceRight } = L.FoldableWithIndex
  const { compact, separate, filterMapWithIndex, partitionMapWithIndex } = L.FilterableWithIndex

  test.each([
    ['reduceRight: list must be', () => reduceRight(missing, 0, notOne)],
    ['foldMap: list must be', () => foldMap(N.MonoidSum)(missing, notOne)],
    ['foldMap: M must be a Monoid', () => foldMap(missing)(list, notOne)],
    ['foldMap: f must be a function', () => foldMap(N.MonoidSum)(list, missing)],
    ['foldMapWithIndex: list must be', () => foldMapWithIndex(N.MonoidSum)(missing, notOne)],
    ['foldMapWithIndex: M must be a Monoid', () => foldMapWithIndex(missing)(list, notOne)],
    ['compact: list must be', () => compact(missing)],
    ['compact: each value must be an Option', () => compact(list)],
    ['separate: list must be', () => separate(missing)],
    ['separate: each value must be an Either', () => separate(list)],
    ['filterMapWithIndex: the result of f must be', () => filterMapWithIndex(list, notOne)],
    ['partitionMapWithIndex: the result of f must be', () => partitionMapWithIndex(list, notOne)],
  ])('%s', (message, misuse) => {
    expect(misuse).toThrow(`${name}.${message}`)
  })
})
