import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { Codec, Order, Sorted } from 'fp-ts-string-list'
import { key, ordOf } from '../support/arbitraries'
import { leftOf } from '../support/helpers'
import { checkInvariants } from '../support/invariants'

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

test('messages shorten long keys and paths, and errors past a bound are left out', () => {
  const Tree: t.Type<unknown> = t.recursion(
    'Tree',
    () => Codec.unique(Codec.unsorted(Tree)) as t.Type<unknown>,
  )
  const long = 'k'.repeat(5000)
  const repeats = Array(2).fill([long, []]) as unknown
  const [message] = PathReporter.report(
    Tree.decode(Array.from({ length: 50 }).reduce((inner) => [['a', inner]], repeats)),
  )
  expect(message).toMatch(/^Repeated key "k{200}…" supplied to .{0,200}\/…\/.{0,200}$/)
  expect(leftOf(Codec.unsortedKeys.decode(Array(25_000).fill(0)))).toHaveLength(25_000)
  const errors = leftOf(Codec.unsortedKeys.decode(Array(200_000).fill(0)))
  expect([errors.length < 200_000, errors.at(-1)?.message]).toEqual([
    true,
    'Further errors in : UnsortedKeys are left out',
  ])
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

test("io-ts's union cannot encode a list that the codec's `is` refuses, as the docs say", () => {
  const natural = t.union([Codec.sorted(t.number, Order.natural), t.null])
  const list = Sorted.fromRecord({ v9: 1, v10: 2 })
  expect(() => natural.encode(list)).toThrow('no codec found')
  expect(natural.encode(Sorted.fromItems(list, Order.natural))).toEqual([
    ['v9', 1],
    ['v10', 2],
  ])
  expect(() =>
    t.union([Codec.sortedFromRecord(t.number), t.null]).encode(Sorted.merge(list)(list)),
  ).toThrow('no codec found')
})
