import * as O from 'fp-ts/Option'
import { Order, Sorted } from 'fp-ts-string-list'
import { numbered, ORDERS } from '../support/arbitraries'

test('under Order.by, prefixes are those of the forms, whatever their length, and are searched for', () => {
  const form = jest.fn((key: string) => key.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase())
  const order = Order.by(form)
  const list = Sorted.fromKeys(
    ['E\u0301t/a/x', 'et/a/y', 'ét/b', 'Ét', 'f', ...numbered(5000)],
    order,
  )
  form.mockClear()
  expect(Sorted.longestPrefixOf('ET/Z')(list)).toEqual(O.some(['Ét', undefined]))
  expect(Sorted.longestPrefixOf('F')(list)).toEqual(O.some(['f', undefined]))
  expect(Sorted.size(Sorted.withPrefix('ÉT')(list))).toBe(4)
  expect(form.mock.calls.length).toBeLessThan(400)
  expect([...Sorted.map(Sorted.size)(Sorted.children('et/')(list))]).toEqual([
    ['E\u0301t/a/', 2],
    ['ét/b', 1],
  ])
  expect([order.equals('É', 'e'), order.equals('a', 'b')]).toEqual([true, false])
})

test('a separator with letters keeps its case under caseInsensitive', () => {
  const list = Sorted.fromKeys(['ax1', 'aX2', 'Ax3'], Order.caseInsensitive)
  expect(Sorted.toRecord(Sorted.map(Sorted.keys)(Sorted.children('', 'x')(list)))).toEqual({
    ax: ['ax1', 'Ax3'],
    aX2: ['aX2'],
  })
})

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

test('longestPrefixOf finds none under any order', () => {
  for (const order of Object.values(ORDERS)) {
    expect(Sorted.longestPrefixOf('z')(Sorted.fromKeys(['a', 'b', 'c'], order))).toEqual(O.none)
  }
})
