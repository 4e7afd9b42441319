import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { JsonFromString } from 'io-ts-types'
import { Codec, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { keys, numbered, randomFrom, withPositions } from '../support/arbitraries'
import { runs } from '../support/effort'
import { leftOf, rightOf } from '../support/helpers'
import { freshNodes } from '../support/invariants'
import { randomEdit } from '../unsorted/reference'

const sample = (name: string): unknown =>
  JSON.parse(readFileSync(`tests/fixtures/wire-v1/${name}.json`, 'utf8'))

const SortedHistory = Codec.sortedHistory(t.number, N.Eq)
const UnsortedHistory = Codec.unsortedHistory(t.number, N.Eq)

describe('format version 1', () => {
  test('hunks', () => {
    const Hunks = Codec.hunks(t.unknown)
    const hunks = rightOf(Hunks.decode(sample('hunks')))
    expect(hunks).toEqual([
      { position: 0, previous: O.none, next: O.some('a'), before: [['z', null]], after: [] },
      {
        position: 1,
        previous: O.some('a'),
        next: O.none,
        before: [],
        after: [
          ['b', undefined],
          ['z', 1],
        ],
      },
    ])
    expect(Hunks.encode(hunks.map((hunk) => ({ ...hunk, extra: 1 })))).toEqual(sample('hunks'))
    expect([Hunks.is(hunks), Hunks.is(sample('hunks'))]).toEqual([true, false])
  })

  test('hunks with a context, whose checksum never changes', () => {
    const Hunks = Codec.hunks(t.number)
    const before = Unsorted.fromRecord({ a: 1, 'é😀': 2, c: 3 })
    const hunks = Unsorted.diff(N.Eq)(Unsorted.fromRecord({ a: 1, 'é😀': 2, x: 9, c: 3 }))(before)
    expect(rightOf(Hunks.decode(sample('hunks-with-context')))).toEqual(hunks)
    expect(Hunks.encode(hunks)).toEqual(sample('hunks-with-context'))
  })

  test('a sorted history', () => {
    const versions = rightOf(SortedHistory.decode(sample('sorted-history')))
    const second = { a: 3, b: 2, c: 4 }
    expect(versions.map(Sorted.toRecord)).toEqual([{ a: 1, b: 2 }, second, second, { a: 3, c: 4 }])
    expect(versions[2]).toBe(versions[1])
    expect(SortedHistory.encode(versions)).toEqual(sample('sorted-history'))
  })

  test('an unsorted history', () => {
    const versions = rightOf(UnsortedHistory.decode(sample('unsorted-history')))
    expect(versions.map((list) => Unsorted.keys(list).join(''))).toEqual(['bac', 'acb', 'acb'])
    expect(UnsortedHistory.encode(versions)).toEqual(sample('unsorted-history'))
  })
})

test('any history comes back from JSON, with repeated keys and under any order of its versions', () => {
  const Caseless = JsonFromString.pipe(Codec.sortedHistory(t.number, N.Eq, Order.caseInsensitive))
  const InOrderOfArrival = JsonFromString.pipe(UnsortedHistory)
  fc.assert(
    fc.property(keys(80), fc.integer(), (all, seed) => {
      const random = randomFrom(seed)
      const pick = () => all.at(random(all.length)) ?? ''
      const versions: [Unsorted.Unsorted<number>] = [Unsorted.fromItems(withPositions(all))]
      for (let i = 0; i < 5; i++)
        versions.push(randomEdit(versions[random(i + 1)], pick(), pick(), random))
      expect(rightOf(InOrderOfArrival.decode(InOrderOfArrival.encode(versions)))).toEqual(versions)
      const [first, ...rest] = versions.map(Unsorted.sort(Order.natural))
      expect(rightOf(Caseless.decode(Caseless.encode([first, ...rest])))).toEqual(
        [first, ...rest].map((list) => Sorted.fromItems(list, Order.caseInsensitive)),
      )
    }),
    runs(60),
  )
})

test('decoded versions share their nodes, though their values are objects', () => {
  const Box = t.type({ n: t.number })
  const strict = { equals: Object.is }
  const first = Sorted.fromItems(numbered(3000).map((key, n) => [key, { n }]))
  const second = Sorted.upsertAt('key0001000', { n: -1 })(first)
  const through = <A, O>(codec: t.Type<A, O>, value: A) =>
    rightOf(codec.decode(JSON.parse(JSON.stringify(codec.encode(value)))))
  const sorted = through(Codec.sortedHistory(Box, strict), [first, second])
  const unsorted = through(Codec.unsortedHistory(Box, strict), [
    Sorted.toUnsorted(first),
    Sorted.toUnsorted(second),
  ])
  for (const [before, after] of [sorted, unsorted]) {
    expect([...after]).toEqual([...second])
    expect(freshNodes(after, before)).toBeLessThanOrEqual(MAX_WIDTH > 4 ? 4 : 12)
  }
})

test('a damaged history is an error that names the step', () => {
  const report = (codec: t.Decoder<unknown, unknown>, input: unknown) =>
    PathReporter.report(codec.decode(input))
  const add = { key: 'b', before: [], after: [['b', 1]] }
  expect(report(SortedHistory, { first: [], steps: [[add], [add]] })).toEqual([
    'Step 1 does not fit the version before it: see its change of "b", supplied to : SortedHistory<number>/steps: Array<Changes<number>>/1: Changes<number>',
  ])
  const moved = { position: 2, previous: 'a', next: null, before: [], after: [['b', 1]] }
  expect(report(UnsortedHistory, { first: [['a', 1]], steps: [[], [], [moved]] })).toEqual([
    expect.stringMatching(
      /^Step 2 does not fit the version before it: see its hunk at position 2,/,
    ),
  ])
  for (const bad of [
    { position: -1 },
    { previous: 1 },
    { next: undefined },
    { after: [] },
    { before: [[1]] },
  ])
    expect(
      report(UnsortedHistory, { first: [], steps: [[], [{ ...moved, ...bad }]] })[0],
    ).toContain('after' in bad ? 'The hunk at position 2 has no item' : '/1: Hunks<number>/0')
  for (const input of [null, [], {}, { first: [] }, { first: [], steps: [null] }])
    expect(leftOf(SortedHistory.decode(input)).length).toBeGreaterThan(0)
})

test('is and encode want one or more lists of the right type', () => {
  const [sorted, unsorted] = [Sorted.singleton('a', 1), Unsorted.singleton('a', 1)]
  expect([[sorted], [], [sorted, unsorted], sorted].map(SortedHistory.is)).toEqual([
    true,
    false,
    false,
    false,
  ])
  expect(() => SortedHistory.encode([] as never)).toThrow(
    'SortedHistory<number>.encode: versions must be an array of one or more lists',
  )
  expect(() => UnsortedHistory.encode([unsorted, sorted as never])).toThrow(
    'versions[1] must be an Unsorted list',
  )
  expect(() => Codec.sortedHistory(t.number, undefined as never)).toThrow(
    'Codec.sortedHistory: E must be an Eq',
  )
  expect(() => Codec.unsortedHistory(undefined as never, N.Eq)).toThrow(
    'Codec.unsortedHistory: value must be',
  )
})
