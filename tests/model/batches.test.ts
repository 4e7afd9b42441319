// What random operations seldom show about batches, groups and trees of paths.
import assert from 'node:assert'
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { Order, Sorted, Unsorted } from 'fp-ts-string-list'
import { headOf, unrolledHeadOf, Weights } from '../../src/internal/tree/heads'
import { MAX_WIDTH, MIN_FETCHED_SIZE } from '../../src/internal/tree/width'
import {
  keys,
  manyKeys,
  numbered,
  orderName,
  ORDERS,
  ordOf,
  randomFrom,
  withPositions,
} from '../support/arbitraries'
import { runs, testInFull } from '../support/effort'
import { MODULES } from '../support/helpers'
import { checkInvariants, freshNodes, indexed, indexOfList, inside } from '../support/invariants'

const ALTERATIONS: ((old: O.Option<number>) => O.Option<number>)[] = [
  () => O.none,
  () => O.none,
  O.map((n) => n + 1),
  O.alt(() => O.some(-1)),
]

describe.each(MODULES)('%s', (_, L) => {
  test('a batch gives what its edits give one by one, on long runs of equal keys too', () => {
    fc.assert(
      fc.property(keys(MAX_WIDTH * 12), orderName, fc.integer(), (all, name, seed) => {
        const random = randomFrom(seed)
        const list = L.fromItems(withPositions(all.slice(random(all.length))), ORDERS[name])
        const edits = all
          .slice(random(all.length))
          .map(() => [all[random(all.length)], ALTERATIONS[random(4)]] as const)
        const batched = L.alterMany(edits)(list)
        checkInvariants(batched)
        assert.strictEqual(
          JSON.stringify(batched),
          JSON.stringify(edits.reduce((so, [key, f]) => L.alterAt(key, f)(so), list)),
        )
      }),
      runs(80),
    )
  })

  const list = L.fromItems(withPositions(numbered(5000)))

  test.each([4, 400])('a batch of %p neighbouring edits leaves the other nodes shared', (count) => {
    const some = numbered(2000 + count).slice(2000)
    const most = (count / 2 + 6) * (inside(list).root.height + 1)
    for (const edit of [L.deleteMany(some), L.upsertMany(some.map((key) => [key, -1]))])
      expect(freshNodes(edit(list), list)).toBeLessThan(
        Math.min(most, freshNodes(list, L.empty()) / 5),
      )
  })

  test('edits that cancel out give the same list, but -0 is a change', () => {
    const last = 'key0004999'
    expect(
      L.alterMany<number>([
        [last, () => O.none],
        [last, () => O.some(4999)],
      ])(list),
    ).toBe(list)
    expect(
      L.upsertMany([
        [last, 1],
        [last, 4999],
      ])(list),
    ).toBe(list)
    expect(L.deleteMany([7 as never, 'absent'])(list)).toBe(list)
    expect(L.head(L.upsertMany([['key0000000', -0]])(list))).toEqual(O.some(['key0000000', -0]))
  })

  test('a step made from a generator can be applied twice', () => {
    const step = L.insertMany(withPositions(['b', 'a']).values())
    expect([step(L.empty()), step(L.empty())].map(L.size)).toEqual([2, 2])
  })

  testInFull('groups are linear when one key has all the items, and so is deleting them', () => {
    const many = Array<string>(200_000).fill('a')
    expect(L.values(L.groupBy((key: string) => key)(many))[0]).toHaveLength(200_000)
    expect(L.size(L.deleteMany(many.slice(1))(L.fromKeys(many)))).toBe(1)
  })
})

test.each(['', '/a/prefix/that/makes/keys/long/'])(
  'a batch that fetches ahead gives what its edits give one by one, with %p before each key',
  (prefix) => {
    const all = ['', ...manyKeys(1, MIN_FETCHED_SIZE * 1.25 + 200).map((key) => prefix + key)]
    const list = Sorted.fromItems(withPositions(all.slice(0, MIN_FETCHED_SIZE + 100)))
    const edits = all
      .filter((_, i) => i % 3 === 0)
      .map((key, i) => [key, ALTERATIONS[i % 4]] as const)
    const batched = Sorted.alterMany(edits)(list)
    checkInvariants(batched)
    expect(JSON.stringify(batched)).toBe(
      JSON.stringify(edits.reduce((so, [key, f]) => Sorted.alterAt(key, f)(so), list)),
    )
  },
)

test.each([Weights.CodeUnits, Weights.Bytes, Weights.FoldedBytes])(
  'a batch works out the heads that the tree has, under weights %p',
  (weights) => {
    // Around the capitals, the last unit that fits a digit, and the surrogates.
    const unit = fc.constantFrom(...Array.from('\0@AZa|}~\x7f\xe9\ud800\uffff'))
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 7, size: 'max' }), fc.nat(2), (key, skip) => {
        assert.strictEqual(unrolledHeadOf(key, skip, weights), headOf(key, skip, weights))
      }),
      { ...runs(2000), examples: [['~~~~', 0]] },
    )
  },
)

test('a small batch hands on the index of an unsorted list', () => {
  const list = indexed(Unsorted.fromKeys(numbered(200)))
  expect(indexOfList(Unsorted.deleteMany(numbered(3))(list))?.entries).toBe(197)
})

test('a batch under a comparator that contradicts itself loses no item', () => {
  const random = randomFrom(1)
  const list = Sorted.fromItems(
    withPositions(numbered(300)),
    ordOf(() => [-1, 1, NaN][random(3)]),
  )
  const longer = Sorted.insertMany(numbered(900).map((key, i) => [key, 300 + i]))(list)
  checkInvariants(longer)
  expect(Sorted.values(longer).toSorted((a, b) => a - b)).toEqual(numbered(1200).map((_, i) => i))
})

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
