// Cases that random keys seldom hit.
import * as O from 'fp-ts/Option'
import { Order, Sorted } from 'fp-ts-string-list'
import { Hints } from '../../src/internal/keyed/hints'
import { numbered, ORDERS } from '../support/arbitraries'
import { checkInvariants, inside } from '../support/invariants'

test('only caseInsensitive takes two spellings for one key', () => {
  const orders = [Order.caseInsensitive, Order.bytes, Order.codeUnits]
  expect(orders.map((order) => order.equals('Host', 'hOST'))).toEqual([true, false, false])
  const list = Sorted.fromRecord({ Host: 1, Hosts: 2 }, Order.caseInsensitive)
  expect([...Sorted.upsertAt('hOST', 3)(list)]).toEqual([
    ['Host', 3],
    ['Hosts', 2],
  ])
  expect(Sorted.lookupWithKey('HOST')(list)).toEqual(O.some(['Host', 1]))
  expect(Sorted.keys(Sorted.withPrefix('hOSTs')(list))).toEqual(['Hosts'])
  expect(Sorted.longestPrefixOf('HOSTED')(list)).toEqual(O.some(['Host', 1]))
})

test('a second list is sorted again exactly when its order is another', () => {
  const keys = ['a', 'b10', 'b9', 'cc']
  const first = Sorted.fromKeys(keys, Order.natural)
  expect(Sorted.keys(Sorted.merge(Sorted.fromKeys(keys, ORDERS.descending))(first))).toEqual([
    'a',
    'a',
    'b9',
    'b9',
    'b10',
    'b10',
    'cc',
    'cc',
  ])
  const large = Sorted.fromKeys(numbered(200), ORDERS.stringOrd)
  const union = Sorted.union(large)(Sorted.empty())
  expect(inside(union).root).toBe(inside(large).root)
})

test("a list that starts with '' keeps it through dedup", () => {
  expect(Sorted.keys(Sorted.dedup(Sorted.fromKeys(['', '', 'a'])))).toEqual(['', 'a'])
})

test('longestPrefixOf finds none under any order', () => {
  for (const order of Object.values(ORDERS)) {
    expect(Sorted.longestPrefixOf('z')(Sorted.fromKeys(['a', 'b', 'c'], order))).toEqual(O.none)
  }
})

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

test('a table of hints takes 70% of its capacity, and an enlarged one keeps them and makes room', () => {
  const hints = new Hints(10)
  const keys = numbered(300)
  keys.forEach((key, i) => {
    hints.add(hints.hash(key), i)
  })
  expect([58, 59].map((more) => hints.hasRoomFor(more))).toEqual([true, false])
  const larger = hints.enlarged(1000)
  expect([larger.count, larger.hasRoomFor(1000)]).toEqual([300, true])
  expect(
    keys.map((key) => larger.find(key, larger.hash(key), 300, keys, (all, i) => all[i])),
  ).toEqual(keys.map((_, i) => i))
  expect(new Set(Array.from({ length: 5 }, () => new Hints(1).hash('a'))).size).toBeGreaterThan(1)
})
