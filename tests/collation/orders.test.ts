import fc from 'fast-check'
import { Order, Sorted } from 'fp-ts-string-list'
import { key, ORDERS } from '../support/arbitraries'
import { runs } from '../support/effort'

const wellFormed = key.filter((text) => Buffer.from(text).toString() === text)
const byUtf8 = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b))
const lowered = (text: string) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

test.each(Object.entries({ ...ORDERS, locale: Order.locale('en') }))(
  '%s is a total order',
  (_, order) => {
    fc.assert(
      fc.property(key, key, key, key, (prefix, ...ends) => {
        const [a, b, c] = ends.map((end) => prefix + end).sort(order.compare)
        expect(order.compare(a, a)).toBe(0)
        expect(order.compare(a, b) + order.compare(b, a)).toBe(0)
        expect(
          Math.max(order.compare(a, b), order.compare(b, c), order.compare(a, c)),
        ).toBeLessThanOrEqual(0)
        expect(order.equals(a, b)).toBe(order.compare(a, b) === 0)
      }),
    )
  },
)

test('codeUnits is <', () => {
  fc.assert(
    fc.property(key, key, (a, b) => Order.codeUnits.compare(a, b) === (a < b ? -1 : a > b ? 1 : 0)),
  )
})

test('bytes is the order of UTF-8, and caseInsensitive is that with A-Z lowered', () => {
  fc.assert(
    fc.property(wellFormed, wellFormed, (a, b) => {
      expect(Order.bytes.compare(a, b)).toBe(byUtf8(a, b))
      expect(Order.caseInsensitive.compare(a, b)).toBe(byUtf8(lowered(a), lowered(b)))
    }),
    runs(1000),
  )
})

test('each order puts the units at its boundaries where it says', () => {
  const ascending = (order: typeof Order.bytes, keys: string[]) => {
    keys.forEach((a, i) => {
      expect(keys.map((b) => order.compare(a, b))).toEqual(keys.map((_, j) => Math.sign(i - j)))
      expect(keys.map((b) => order.equals(a, b))).toEqual(keys.map((_, j) => i === j))
    })
    expect(Sorted.keys(Sorted.fromKeys([...keys].reverse(), order))).toEqual(keys)
  }
  ascending(Order.bytes, [
    '',
    '\0',
    'A',
    'a',
    '\ud7ff',
    '\ue000',
    '\uffff',
    '\ud800',
    '\udbff',
    '\udc00',
    '\udfff',
  ])
  ascending(Order.caseInsensitive, ['@', '[', '`', 'A', 'b', 'Z', '{', 'É', 'é'])
  ascending(Order.natural, [
    '',
    '/',
    '0',
    '00',
    '01',
    '1',
    '01a',
    '1a',
    '2',
    '9',
    '10',
    ':',
    'v2',
    'v2.9',
    'v2.10',
    'v2a',
    '～',
    '😀',
  ])
  ascending(Order.natural, ['9'.repeat(30), `1${'0'.repeat(29)}1`, `1${'0'.repeat(29)}2`])
  ascending(Order.locale('sv'), ['a', 'z', 'ä'])
  ascending(Order.locale('de', { numeric: true }), ['2', '10', 'ä', 'z'])
})

test('natural compares digit runs by value', () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 0n }), fc.bigInt({ min: 0n }), fc.nat(3), (a, b, zeros) => {
      fc.pre(a !== b)
      expect(Order.natural.compare(`x${'0'.repeat(zeros)}${a}z`, `x${b}a`)).toBe(a < b ? -1 : 1)
    }),
  )
})
