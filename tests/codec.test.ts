import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { Codec, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import { key, orderName, ORDERS, ordOf } from './support/arbitraries'
import { leftOf, rightOf } from './support/helpers'
import { checkInvariants } from './support/invariants'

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
    JSON.parse(readFileSync(join(__dirname, 'fixtures/wire-v1', name), 'utf8'))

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

const CODECS = [
  Codec.sorted(t.number),
  Codec.unsorted(t.unknown),
  Codec.sortedKeys(),
  Codec.unsortedKeys,
  Codec.sortedFromRecord(t.number),
] as t.Type<Sorted.Sorted<unknown>, unknown>[]

test('anything at all decodes to a Left or a valid list', () => {
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withSet: true,
    withDate: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    withBoxedValues: true,
  })
  const nearly = fc.array(fc.oneof(key, fc.array(fc.oneof(key, fc.integer()), { maxLength: 3 })))
  fc.assert(
    fc.property(fc.oneof(anything, nearly), (input) => {
      for (const codec of CODECS) {
        const result = codec.decode(input)
        expect(codec.is(input)).toBe(false)
        if (E.isLeft(result)) expect(result.left).not.toHaveLength(0)
        else checkInvariants(result.right)
        if (E.isRight(result)) expect(codec.is(result.right)).toBe(true)
      }
    }),
    { numRuns: 1000 },
  )
})

test('input, value codecs and orders that throw give a Left', () => {
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()
  const explode = (cause: unknown = new Error('boom')): never => {
    throw cause
  }
  for (const codec of CODECS) expect(E.isLeft(codec.decode(revoked.proxy))).toBe(true)
  expect(PathReporter.report(Codec.sortedKeys(ordOf(() => explode())).decode(['a', 'b']))).toEqual([
    'Decoding : SortedKeys threw Error: boom',
  ])
  const getter = {
    get a() {
      return explode(Object.create(null))
    },
  }
  expect(PathReporter.report(Codec.sortedFromRecord(t.number).decode(getter))).toEqual([
    'Decoding : SortedFromRecord<number> threw an error',
  ])
  const fragile = new t.Type('Fragile', t.number.is, () => explode(), Number)
  expect(PathReporter.report(Codec.unsorted(fragile).decode([['a', 1], 'b']))).toEqual([
    'Decoding : Unsorted<Fragile>/0: [string, Fragile]/1: Fragile threw Error: boom',
    'Invalid value "b" supplied to : Unsorted<Fragile>/1: [string, Fragile]',
  ])
  expect(leftOf(Codec.unsortedKeys.decode(new Array(2 ** 32 - 1)))).toHaveLength(1)
})

test('all errors are reported, with the position and what was expected', () => {
  expect(
    PathReporter.report(
      Codec.sorted(t.number).decode([['a', 1], [2, 'x'], 'c', ['d'], ['e', 1, 2], []]),
    ),
  ).toEqual([
    'Invalid value 2 supplied to : Sorted<number>/1: [string, number]/0: string',
    'Invalid value "x" supplied to : Sorted<number>/1: [string, number]/1: number',
    'Invalid value "c" supplied to : Sorted<number>/2: [string, number]',
    'Invalid value undefined supplied to : Sorted<number>/3: [string, number]/1: number',
    'Invalid value ["e",1,2] supplied to : Sorted<number>/4: [string, number]',
    'Invalid value [] supplied to : Sorted<number>/5: [string, number]',
  ])
  expect(PathReporter.report(Codec.unsortedKeys.decode(['a', 1]))).toEqual([
    'Invalid value 1 supplied to : UnsortedKeys/1: string',
  ])
  expect(PathReporter.report(Codec.sortedFromRecord(t.number).decode({ a: '1' }))).toEqual([
    'Invalid value "1" supplied to : SortedFromRecord<number>/a: number',
  ])
  for (const input of [[], new Map(), new Date(), null])
    expect(E.isLeft(Codec.sortedFromRecord(t.number).decode(input))).toBe(true)
})

test('is checks the type and the values, and for a record the duplicates', () => {
  const twice = Sorted.fromItems([
    ['a', 1],
    ['a', 2],
  ])
  expect(CODECS.map((codec) => codec.is(twice))).toEqual([true, false, false, false, false])
  expect(CODECS.map((codec) => codec.is(Sorted.fromKeys(['a'])))).toEqual([
    false,
    false,
    true,
    false,
    false,
  ])
  expect(
    Codec.sortedFromRecord(t.number, Order.caseInsensitive).is(
      Sorted.fromRecord({ a: 1, A: 2 }, Order.caseInsensitive),
    ),
  ).toBe(true)
})

test('is refuses a list that decoding would reorder', () => {
  const { is } = Codec.sortedKeys(Order.natural)
  expect([is(Sorted.fromKeys(['v10', 'v9'])), is(Sorted.fromKeys(['v8', 'v9']))]).toEqual([
    false,
    true,
  ])
})

test('a value codec that fails without saying why still fails the list', () => {
  const silent = new t.Type<number>('Silent', t.number.is, () => t.failures([]), Number)
  expect(Codec.unsorted(silent).decode([['a', 1]])).toEqual(E.left([]))
})
