import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { Order, Sorted } from 'fp-ts-string-list'
import { collationOf, weightsOf } from '../../src/internal/collation/collation'
import { sortByRadix } from '../../src/internal/collation/radix'
import { sortByComparing, sortedTree } from '../../src/internal/collation/sort'
import { Weights } from '../../src/internal/tree/abbreviation'
import { keys, numbered } from '../support/arbitraries'
import { someOf } from '../support/helpers'
import { checkInvariants, freshNodes } from '../support/invariants'
import { comparisonsIn } from '../support/comparisons'

test('keys with prefixes of every length up to hundreds sort rightly', () => {
  const keys = Array.from(
    { length: 600 },
    (_, i) => 'x'.repeat(60 + ((i * 7) % 400)) + 'ay'[i % 2] + String(i % 3),
  )
  for (const some of [keys, keys.filter((key) => key.length > 300)]) {
    const list = Sorted.fromKeys(some)
    checkInvariants(list)
    expect(Sorted.keys(list)).toEqual([...some].sort())
  }
})

const weightsIn = (order: Ord<string>) => someOf(O.fromNullable(weightsOf(collationOf(order))))

const builtIn = fc.constantFrom(Order.codeUnits, Order.bytes, Order.caseInsensitive)

test('the radix sort agrees with a stable sort by comparison', () => {
  fc.assert(
    fc.property(builtIn, keys(1200), (order, all) => {
      const collation = collationOf(order)
      expect(sortByRadix(all, weightsIn(order)).join()).toBe(sortByComparing(all, collation).join())
    }),
  )
})

const weights = Weights.CodeUnits

/** How often `work` reads an element of the array that it is given. */
const readsOf = (keys: string[], work: (watched: string[]) => unknown) => {
  let reads = 0
  const get = (array: string[], name: string | symbol) => {
    if (name !== 'length') reads++
    return Reflect.get(array, name) as unknown
  }
  work(new Proxy(keys, { get }))
  return reads
}

test('the radix sort reads each key a few times, however many tie', () => {
  const keys = numbered(4000).map((key, i) => `${i % 2}-tied-${key}`)
  expect(readsOf(keys, (watched) => sortByRadix(watched, weights))).toBeLessThan(keys.length * 6)
})

test('a built-in order sorts without comparing, and sorted input is only checked', () => {
  const keys = numbered(1000).map((key, i) => `${i >> 7}-tied-${key}`)
  const build = (some: string[]) =>
    readsOf(some, (watched) => {
      const columns = { keys: watched, values: some }
      expect(comparisonsIn((collation) => sortedTree(columns, collation))).toBe(0)
    })
  expect(build(keys)).toBeLessThan(build(keys.toReversed()))
})

test('Order.by takes the form of each key once for a sort, and once for each key of a branch', () => {
  const form = jest.fn((key: string) => key.toUpperCase())
  const list = Sorted.fromKeys(numbered(100).reverse(), Order.by(form))
  const nodesBelowRoot = freshNodes(list, Sorted.empty()) - 1
  expect(form).toHaveBeenCalledTimes(100 + nodesBelowRoot)
})
