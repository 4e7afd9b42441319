// The functions that a record has from `Sorted`, and the cases in which it follows fp-ts.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { Codec, Order, Sorted, SortedRecord as R } from 'fp-ts-string-list'
import { key } from '../support/arbitraries'
import { runs } from '../support/effort'
import { rightOf } from '../support/helpers'

type Numbers = R.SortedRecord<string, number>

const entries = fc.array(fc.tuple(key, fc.nat(2)), { maxLength: 12 })
const record = entries.map((all): Numbers => R.fromEntries(all))

/** Each is written for `SortedRecord`, and is run with `Sorted` too. */
const CALLS: Record<
  string,
  (M: typeof R, a: Numbers, b: Numbers, text: string) => (c: Numbers) => unknown
> = {
  alterAt: (M, _a, _b, text) =>
    M.alterAt(text, (n: O.Option<number>) => (O.isSome(n) ? O.none : O.some(7))),
  upsertMany: (M, a, b) => M.upsertMany([...a, ...b]),
  deleteMany: (M, a) => M.deleteMany(R.keys(a)),
  range: (M, _a, _b, text) => M.range({ gt: text }),
  withPrefix: (M, _a, _b, text) => M.withPrefix(text.slice(0, 1)),
  diff: (M, a) => M.diff(N.Eq)(a),
  invert: (M, a) => (c) => M.invert(R.diff(N.Eq)(a)(c)),
  patch: (M, a, b) => M.patch(N.Eq)(R.diff(N.Eq)(b)(a)),
  patchStrict: (M, a, b) => M.patchStrict(N.Eq)(R.diff(N.Eq)(b)(a)),
  mergeVersions: (M, a, b) => M.mergeVersions(N.Eq)(a, b),
  mergeVersionsWith: (M, a, b) => M.mergeVersionsWith(N.Eq)(a, b, ({ theirs }) => theirs),
}

describe.each(Object.entries(CALLS))('%s', (name, call) => {
  test("gives what Sorted's gives", () => {
    fc.assert(
      fc.property(record, record, record, key, fc.nat(2), (a, b, c, text, which) => {
        const [ours, theirs] = [R, Sorted as unknown as typeof R].map((M) =>
          call(M, a, b, text)([a, b, c][which]),
        )
        expect(ours).toStrictEqual(theirs)
      }),
      runs(60),
    )
  })

  test('refuses a list in another order', () => {
    const natural = Sorted.fromItems<number>([], Order.natural) as Numbers
    expect(() => call(R, R.empty, R.empty, '')(natural)).toThrow(
      `SortedRecord.${name === 'invert' ? 'diff' : name}: `,
    )
  })
})

test.each([R.patch, R.patchStrict])('a change that would repeat a key is a conflict', (patch) => {
  const [change] = Sorted.diff(N.Eq)(
    Sorted.fromItems([
      ['a', 1],
      ['a', 2],
    ]),
  )(Sorted.empty())
  expect(patch(N.Eq)([change])(R.fromRecord<string, number>({}))).toEqual(
    E.left([{ change, found: [] }]),
  )
})

test('an empty record gives the other one, or `empty`, as in fp-ts', () => {
  const [some, none]: Numbers[] = [R.singleton('a', 1), R.deleteAt('a')(R.singleton('a', 1))]
  const { concat } = R.getUnionSemigroup(N.SemigroupSum)
  for (const [a, b] of [
    [some, none],
    [none, some],
  ]) {
    for (const result of [R.union(N.SemigroupSum)(a)(b), R.difference(a)(b), concat(a, b)])
      expect(result).toBe(some)
    expect(R.intersection(N.SemigroupSum)(a)(b)).toBe(R.empty)
  }
})

test.each<[string, unknown, unknown]>([
  ['lookup', R.lookup, 'a'],
  ['elem', R.elem(N.Eq), 1],
  ['isSubrecord', R.isSubrecord(N.Eq), R.empty],
])(
  "%s refuses fp-ts's form with two arguments, but can be given to Array's map",
  (name, f, first) => {
    const call = f as (...given: unknown[]) => (record: unknown) => unknown
    const one = R.singleton('a', 1)
    expect(() => call(first, one)).toThrow(
      `SortedRecord.${name}: give the record in a call of its own`,
    )
    expect([first].map(call)[0](one)).toEqual(call(first)(one))
  },
)

describe('Codec.recordChanges', () => {
  const Changes = Codec.recordChanges(t.keyof({ a: null, b: null }), t.number)

  test('has the JSON of changes', () => {
    const changes = R.diff(N.Eq)(R.fromRecord<'a' | 'b', number>({ a: 2 }))(
      R.fromRecord({ a: 1, b: 1 }),
    )
    const json = Changes.encode(changes)
    expect(json).toEqual(Codec.changes(t.number).encode(changes))
    expect([rightOf(Changes.decode(json)), Changes.is(changes)]).toEqual([changes, true])
  })

  test.each([
    { key: 'c', before: [], after: [['a', 1]] },
    { key: 1, before: [], after: [['a', 1]] },
    { key: 'a', before: [['c', 1]], after: [] },
    {
      key: 'a',
      before: [],
      after: [
        ['a', 1],
        ['a', 2],
      ],
    },
  ])('neither reads nor writes %j', (change) => {
    expect(E.isLeft(Changes.decode([change]))).toBe(true)
    expect(() => Changes.encode([change] as never)).toThrow(TypeError)
  })
})

test('a refinement requires every key, as migrating.md says', () => {
  const Part = t.keyof({ bolt: null, nut: null })
  const All = t.refinement(
    Codec.sortedRecord(Part, t.number),
    (r) => R.size(r) === Object.keys(Part.keys).length,
  )
  expect([{ bolt: 1, nut: 2 }, { bolt: 1 }].map((json) => E.isRight(All.decode(json)))).toEqual([
    true,
    false,
  ])
})
