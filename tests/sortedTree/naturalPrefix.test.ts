// Under `Order.natural`, searches by prefix give what a scan gives.
import fc from 'fast-check'
import { Order, Sorted } from 'fp-ts-string-list'
import { collationOf } from '../../src/internal/collation/collation'
import { ordOf, withPositions } from '../support/arbitraries'
import { runs } from '../support/effort'
import { checkInvariants, inside } from '../support/invariants'

/** The same order, unknown to the library, which therefore scans. */
const scanned = ordOf(Order.natural.compare)

const PIECES = ['0', '0', '1', '1', '9', '/', '/', 'a', ':', '\udfff', '\uffff', '1'.repeat(21)]
const text = (most: number) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength: most }).map((pieces) => pieces.join(''))

test('withPrefix, children and longestPrefixOf, with leading zeros and digits at the end', () => {
  const keys = fc.array(text(6), { minLength: 30, maxLength: 150 })
  const separator = fc.constantFrom('/', '/', '/', 'a/', '0')
  fc.assert(
    fc.property(keys, text(3), separator, (all, prefix, between) => {
      const [searched, plain] = [Order.natural, scanned].map((order) => {
        const list = Sorted.fromItems(withPositions(all), order)
        const results = [Sorted.withPrefix(prefix)(list), Sorted.children(prefix, between)(list)]
        results.forEach(checkInvariants)
        return JSON.stringify([results, Sorted.longestPrefixOf(prefix + all[0])(list)])
      })
      expect(searched).toBe(plain)
    }),
    runs(1500),
  )
})

describe('among 20,000 paths', () => {
  const paths = Array.from({ length: 20_000 }, (_, i) => `dir${i % 2000}/file${i}`)
  const list = Sorted.fromKeys(paths, Order.natural)

  test.each([
    ['dir7/', 10],
    ['dir19', 1110],
    ['dir1999', 10],
    ['dir007/', 10],
    ['e', 0],
  ])('the prefix %s has %i candidates', (prefix, count) => {
    const spans = collationOf(Order.natural).prefixSearch?.spansOf(inside(list).tree, prefix) ?? []
    expect(spans.reduce((sum, [from, to]) => sum + to - from, 0)).toBe(count)
  })

  test('each query reads few keys', () => {
    const readsOf = (query: (list: Sorted.Sorted) => unknown) => {
      const spies = (['startsWith', 'indexOf'] as const).map((name) =>
        jest.spyOn(String.prototype, name),
      )
      query(list)
      const reads = spies[0].mock.calls.length + spies[1].mock.calls.length
      for (const spy of spies) spy.mockRestore()
      return reads
    }
    expect(readsOf(Sorted.withPrefix('dir7/'))).toBe(10)
    expect(readsOf(Sorted.withPrefix('dir'))).toBe(0)
    expect(readsOf(Sorted.children('', 'i'))).toBe(1)
    expect(readsOf(Sorted.longestPrefixOf('dir7/file70'))).toBe(0)
  })
})
