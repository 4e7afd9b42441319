import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { JsonFromString, NonEmptyString } from 'io-ts-types'
import { Codec, Order, Sorted, SortedRecord, Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { keys, numbered, randomFrom, withPositions } from '../support/arbitraries'
import { runs } from '../support/effort'
import { leftOf, rightOf } from '../support/helpers'
import { freshNodes } from '../support/invariants'
import { randomEdit } from '../diff/reference'

/** The most nodes that one edit makes. Mutation testing runs this on tiny nodes, where paths are longer. */
const ONE_PATH = MAX_WIDTH > 4 ? 4 : 12

const sample = (name: string): unknown =>
  JSON.parse(readFileSync(`tests/fixtures/wire-v1/${name}.json`, 'utf8'))

const SortedHistory = Codec.history(Codec.sorted(t.number))
const UnsortedHistory = Codec.history(Codec.unsorted(t.number))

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

test('any history comes back from JSON, with repeated keys', () => {
  const Caseless = JsonFromString.pipe(Codec.history(Codec.sorted(t.number, Order.caseInsensitive)))
  const InOrderOfArrival = JsonFromString.pipe(UnsortedHistory)
  fc.assert(
    fc.property(keys(80), fc.integer(), (all, seed) => {
      const random = randomFrom(seed)
      const pick = () => all.at(random(all.length)) ?? ''
      const versions: [Unsorted.Unsorted<number>] = [Unsorted.fromItems(withPositions(all))]
      for (let i = 0; i < 5; i++)
        versions.push(randomEdit(versions[random(i + 1)], pick(), pick(), random))
      expect(rightOf(InOrderOfArrival.decode(InOrderOfArrival.encode(versions)))).toEqual(versions)
      const [first, ...rest] = versions.map(Unsorted.sort(Order.caseInsensitive))
      expect(rightOf(Caseless.decode(Caseless.encode([first, ...rest])))).toEqual([first, ...rest])
    }),
    runs(60),
  )
})

test('decoded versions share their nodes, though their values are objects', () => {
  const Box = t.type({ n: t.number })
  const first = Sorted.fromItems(numbered(3000).map((key, n) => [key, { n }]))
  const second = Sorted.upsertAt('key0001000', { n: -1 })(first)
  const through = <A, O>(codec: t.Type<A, O>, value: A) =>
    rightOf(codec.decode(JSON.parse(JSON.stringify(codec.encode(value)))))
  const sorted = through(Codec.history(Codec.sorted(Box)), [first, second])
  const unsorted = through(Codec.history(Codec.unsorted(Box)), [
    Sorted.toUnsorted(first),
    Sorted.toUnsorted(second),
  ])
  for (const [before, after] of [sorted, unsorted]) {
    expect([...after]).toEqual([...second])
    expect(freshNodes(after, before)).toBeLessThanOrEqual(ONE_PATH)
  }
})

test('a damaged history is an error that names the step', () => {
  const report = (codec: t.Decoder<unknown, unknown>, input: unknown) =>
    PathReporter.report(codec.decode(input))
  const add = { key: 'b', before: [], after: [['b', 1]] }
  expect(report(SortedHistory, { first: [], steps: [[add], [add]] })).toEqual([
    'Step 1 does not fit the version before it: see its change of "b", supplied to : History<Sorted<number>>/steps: Array<Changes<number>>/1: Changes<number>',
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
    'History<Sorted<number>>.encode: versions must be an array of one or more versions',
  )
  expect(() => SortedHistory.encode(sorted as never)).toThrow('encode: versions must be an array')
  expect(() => SortedHistory.encode([unsorted as never])).toThrow('[0] must be a Sorted list')
  expect(() => UnsortedHistory.encode([unsorted, sorted as never])).toThrow(
    'versions[1] must be an Unsorted list',
  )
  expect(() => Codec.history(undefined as never)).toThrow('Codec.history: codec must be')
  expect(() => Codec.history({ a: 1 } as never)).toThrow(
    'Codec.history: the field a must be an io-ts Type',
  )
  expect(() => Codec.history({ $unset: t.number })).toThrow('reserves the name $unset')
})

test('what would cost O(n) a step, or be lost, is a TypeError', () => {
  const list = Sorted.singleton('a', 1)
  const Foreign = t.recursion<Sorted.Sorted<number>, unknown>('Foreign', () =>
    Codec.sorted(t.number),
  )
  const cases: [t.Any, unknown, string][] = [
    [
      SortedHistory,
      Sorted.fromItems(list, Order.caseInsensitive),
      'versions[0] is in another order',
    ],
    [Codec.history(Foreign), list, "Foreign is none of Codec's list codecs"],
    [Codec.history({ list: Foreign }), { list }, 'the field "list", which is a list under Foreign'],
    [Codec.history({ n: t.number }), { n: 1, added: 2 }, 'the field "added", which has no codec'],
    [Codec.history({ n: t.number }), 1, 'must be a plain object'],
  ]
  for (const [codec, version, message] of cases) {
    expect(() => codec.encode([version]) as unknown).toThrow(message)
    expect(codec.is([version])).toBe(false)
  }
})

test.each<[t.Any, unknown, unknown, string]>([
  [
    Codec.unique(Codec.sortedKeys()),
    ['a'],
    { key: 'a', before: [['a']], after: [['a'], ['a']] },
    'the key "a" repeats',
  ],
  [
    Codec.unique(Codec.unsortedKeys),
    ['a', 'b'],
    { position: 2, previous: 'b', next: null, before: [], after: [['a']] },
    'the key "a" repeats',
  ],
  [
    Codec.unsortedFromRecord(t.number),
    { a: 1 },
    { position: 1, previous: 'a', next: null, before: [], after: [['4', 1]] },
    'move the key "4"',
  ],
  [
    Codec.sortedRecord(NonEmptyString, t.number),
    {},
    { key: '', before: [], after: [['', 1]] },
    'NonEmptyString',
  ],
  [
    Codec.sortedRecord(t.string, t.number),
    {},
    {
      key: 'a',
      before: [],
      after: [
        ['a', 1],
        ['a', 2],
      ],
    },
    'several items',
  ],
])('a step to a version that its codec refuses is an error (%#)', (codec, first, edit, message) => {
  const History = Codec.history({ list: codec })
  const report = PathReporter.report(
    History.decode({ first: { list: first }, steps: [{ list: [edit] }] }),
  )
  expect(report[0]).toContain(message)
})

test.each<[t.Any, unknown, unknown, string]>([
  [
    Codec.unique(Codec.unsortedKeys),
    Unsorted.fromKeys(['a']),
    Unsorted.fromKeys(['a', 'a']),
    'the key "a" repeats, which only a codec such as Codec.unsorted allows',
  ],
  [
    Codec.sortedRecord(t.string, t.number),
    Sorted.singleton('a', 0),
    Sorted.fromItems(withPositions(['a', 'a'])),
    'the key "a" repeats',
  ],
  [
    Codec.sortedFromRecord(t.union([t.number, t.undefined])),
    Sorted.singleton('a', 1),
    Sorted.singleton('a', undefined),
    'JSON would leave out "a"',
  ],
])('encode and is refuse a later version too (%#)', (codec, first, second, message) => {
  const History = Codec.history(codec)
  expect([History.is([first, first]), History.is([first, second])]).toEqual([true, false])
  expect(() => History.encode([first, second])).toThrow(`in versions[1], ${message}`)
})

describe('a whole state', () => {
  const Id = NonEmptyString
  const History = Codec.history({
    issues: Codec.sortedRecord(Id, t.type({ title: t.string })),
    users: Codec.sortedRecord(Id, t.string),
    recent: Codec.unique(Codec.unsortedKeys),
    nextId: t.number,
    selected: t.union([t.string, t.undefined]),
  })
  type State = t.TypeOf<typeof History>[number]
  const id = (text: string) => rightOf(Id.decode(text))

  const stateOf = (ids: string[]): State => ({
    issues: SortedRecord.fromEntries(ids.map((key) => [id(key), { title: key }])),
    users: SortedRecord.singleton(id('u'), 'first'),
    recent: Unsorted.fromKeys(['a', 'b']),
    nextId: 1,
    selected: undefined,
  })
  const versionsOf = (first: State): [State, ...State[]] => {
    const second = {
      ...first,
      issues: SortedRecord.upsertAt(id('new'), { title: 'New' })(first.issues),
      nextId: 2,
      selected: 'new',
    }
    return [
      first,
      second,
      second,
      { ...second, recent: Unsorted.reverse(second.recent), selected: undefined },
    ]
  }

  test('is stored as the fields that changed', () => {
    const versions = versionsOf(stateOf(['a', 'b']))
    expect(rightOf(History.decode(sample('state-history')))).toEqual(versions)
    expect(History.encode(versions)).toStrictEqual(sample('state-history'))
  })

  test('a step that is no object, or does not fit, is an error that names its place', () => {
    const Counts = Codec.history({ counts: Codec.sorted(t.number), total: t.number })
    const report = (step: unknown) =>
      PathReporter.report(Counts.decode({ first: { counts: [], total: 0 }, steps: [step] }))
    expect(Counts.name).toBe('History<{ counts: Sorted<number>, total: number }>')
    expect(report(null)).toEqual([
      expect.stringContaining('{ counts?: Changes<number>, total?: number }'),
    ])
    expect(report({ counts: [{ key: 'a', before: [['a', 1]], after: [] }] })).toEqual([
      expect.stringContaining('see its change of "a" in "counts"'),
    ])
  })

  test('comes back with its sharing', () => {
    const Text = JsonFromString.pipe(History)
    const versions = versionsOf(stateOf(numbered(3000)))
    const [first, second, third, last] = rightOf(Text.decode(Text.encode(versions)))
    expect([first, second, third, last]).toEqual(versions)
    expect([third === second, last.issues === second.issues, last.users === first.users]).toEqual([
      true,
      true,
      true,
    ])
    expect(freshNodes(second.issues, first.issues)).toBeLessThanOrEqual(ONE_PATH)
  })
})

test('encode, decode and is read the first version and the changes', () => {
  let calls = 0
  const Counted = new t.Type<number>(
    'Counted',
    (n): n is number => ++calls > 0 && t.number.is(n),
    (n, context) => (calls++, t.number.validate(n, context)),
    (n) => (calls++, n),
  )
  const list = Unsorted.fromItems(withPositions(numbered(2000)))
  const History = Codec.history({
    log: Codec.unique(Codec.unsorted(Counted)),
    table: Codec.sortedFromRecord(Counted),
  })
  const versions: [t.TypeOf<typeof History>[number]] = [{ log: list, table: Unsorted.sort()(list) }]
  for (const key of numbered(50)) {
    const { log, table } = versions[versions.length - 1]
    versions.push({ log: Unsorted.upsertAt(key, -1)(log), table: Sorted.upsertAt(key, -1)(table) })
  }
  expect(History.is(rightOf(History.decode(History.encode(versions))))).toBe(true)
  expect(calls).toBe(3 * 2 * (2000 + 2 * 50))
  expect(
    History.is([...versions, { ...versions[0], log: Unsorted.append('x', 'text')(list as never) }]),
  ).toBe(false)
})
