import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import * as t from 'io-ts'
import { Codec, Sorted, Unsorted } from 'fp-ts-string-list'
import { key, orderName, ORDERS } from '../support/arbitraries'
import { rightOf } from '../support/helpers'

const throughJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value))

const NumberAsText = new t.Type<number, string>(
  'NumberAsText',
  t.number.is,
  (input, context) =>
    typeof input === 'string' ? t.success(Number(input)) : t.failure(input, context),
  String,
)

describe('format version 1', () => {
  const sample = (name: string): unknown =>
    JSON.parse(readFileSync(join(__dirname, '../fixtures/wire-v1', name), 'utf8'))

  test('items', () => {
    const list = rightOf(Codec.unsorted(t.unknown).decode(sample('items.json')))
    expect([...list]).toStrictEqual([
      ['', 0],
      ['__proto__', null],
      ['a', { nested: [1, true] }],
      ['a', 'second'],
      ['b', undefined],
      ['\0\n', -1.5],
      ['😀', '\ud800'],
      ['\udc00', false],
    ])
    expect(throughJson(list)).toEqual(sample('items.json'))
    expect([...rightOf(Codec.sorted(t.unknown).decode(sample('items.json')))]).toEqual([
      ...Unsorted.sort()(list),
    ])
  })

  test('keys', () => {
    expect(Unsorted.keys(rightOf(Codec.unsortedKeys.decode(sample('keys.json'))))).toEqual([
      'b',
      '',
      'a',
      'b',
      '__proto__',
      '\ud800',
    ])
    expect(Sorted.keys(rightOf(Codec.sortedKeys().decode(sample('keys.json'))))).toEqual([
      '',
      '__proto__',
      'a',
      'b',
      'b',
      '\ud800',
    ])
  })

  test('a record', () => {
    expect([...rightOf(Codec.sortedFromRecord(t.number).decode(sample('record.json')))]).toEqual([
      ['', 0],
      ['__proto__', 3],
      ['a', 1],
      ['b', 2],
    ])
  })
})

test('every codec gives back, through JSON, what it encoded', () => {
  const value = t.union([t.null, t.undefined, t.string])
  const items = fc.array(fc.tuple(key, fc.oneof(fc.constantFrom(null, undefined), key)))
  const roundTrip = <L extends Iterable<unknown>>(codec: t.Type<L, unknown>, list: L) => {
    expect(codec.is(list)).toBe(true)
    expect([...rightOf(codec.decode(throughJson(codec.encode(list))))]).toStrictEqual([...list])
  }
  fc.assert(
    fc.property(items, orderName, (all, name) => {
      const [order, keys] = [ORDERS[name], all.map(([one]) => one)]
      roundTrip(Codec.sorted(value, order), Sorted.fromItems(all, order))
      roundTrip(Codec.unsorted(value), Unsorted.fromItems(all))
      roundTrip(Codec.sortedKeys(order), Sorted.fromKeys(keys, order))
      roundTrip(Codec.unsortedKeys, Unsorted.fromKeys(keys))
      const lengths = Sorted.dedup(
        Sorted.mapWithIndex((one) => one.length)(Sorted.fromKeys(keys, order)),
      )
      roundTrip(Codec.sortedFromRecord(NumberAsText, order), lengths)
      roundTrip(Codec.sorted(NumberAsText, order), lengths)
      expect(JSON.stringify(Unsorted.fromItems(all))).toBe(
        JSON.stringify(Codec.unsorted(value).encode(Unsorted.fromItems(all))),
      )
    }),
  )
})

test('unsortedFromRecord keeps the order of the properties', () => {
  const codec = Codec.unsortedFromRecord(t.number)
  const text = '{"b":2,"__proto__":3,"a":1}'
  const list = rightOf(codec.decode(JSON.parse(text)))
  expect([Unsorted.keys(list), JSON.stringify(codec.encode(list))]).toEqual([
    ['b', '__proto__', 'a'],
    text,
  ])
  expect([list, Unsorted.append('a', 1)(list)].map(codec.is)).toEqual([true, false])
})
