import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import { Order, Sorted } from 'fp-ts-string-list'
import { leftOf, rightOf, someOf } from '../support/helpers'

const list = Sorted.fromRecord({ a: 1 })
const patch = (changes: unknown) => Sorted.patch(N.Eq)(changes as never)

test.each([
  { key: 'zzz', before: [], after: [['a', 9]] },
  { key: 'zzz', before: [['a', 1]], after: [] },
  {
    key: 'a',
    before: [['a', 1]],
    after: [
      ['a', 2],
      ['b', 2],
    ],
  },
])('a change with an item of another key is a conflict: %j', (change) => {
  expect(leftOf(patch([change])(list))).toMatchObject([{ change }])
})

test("whether an item has the change's key is up to the list's order", () => {
  const respell = patch([{ key: 'a', before: [['a', 1]], after: [['A', 1]] }])
  expect([...rightOf(respell(Sorted.fromItems(list, Order.caseInsensitive)))]).toEqual([['A', 1]])
  expect(E.isLeft(respell(list))).toBe(true)
})

test('changes from an iterator are applied, each time that the step is', () => {
  const changes = Sorted.diff(N.Eq)(Sorted.fromRecord({ b: 2 }))(list)
  const step = patch(changes.values())
  expect([step(list), step(list)].map(E.map(Sorted.toRecord))).toEqual(
    Array(2).fill(E.right({ b: 2 })),
  )
  expect(Sorted.invert(changes.values() as never)).toEqual(Sorted.invert(changes))
})

test.each([
  [null, 'changes must be a collection of changes, not null'],
  [[null], 'changes[0] must be a change, not null'],
  [new Array(1), 'changes[0] must be a change, not undefined'],
  [[{ before: [], after: [] }], 'the key of changes[0] must be a string, not undefined'],
  [[{ key: 'a', after: [] }], 'changes[0].before must be an array of items, not undefined'],
  [
    [{ key: 'a', before: [], after: ['ab'] }],
    'an item of changes[0].after must be a [key, value] pair, not a string',
  ],
  [
    [{ key: 'a', before: [[1]], after: [] }],
    'the key of an item of changes[0].before must be a string, not a number',
  ],
])('%j is a TypeError', (changes, message) => {
  expect(() => patch(changes)(list)).toThrow(new TypeError(`Sorted.patch: ${message}`))
  expect(() => Sorted.invert(changes as never)).toThrow(new TypeError(`Sorted.invert: ${message}`))
})

test('the Eq decides whether 0 and -0 differ', () => {
  const [zero, minus] = [0, -0].map((a) => Sorted.fromRecord({ a, b: 1, c: 2 }))
  const exact = { equals: Object.is }
  const changes = Sorted.diff<number>(exact)(minus)(zero)
  expect([changes.length, Sorted.diff(N.Eq)(minus)(zero).length]).toEqual([1, 0])
  expect(Sorted.getEq(exact).equals(zero, minus)).toBe(false)
  expect(Sorted.values(rightOf(Sorted.patch<number>(exact)(changes)(zero)))).toEqual([-0, 1, 2])
})

test('patch merges two equal changes into one, and patchStrict reports the second', () => {
  const base = Sorted.fromRecord({ account: 100, x: 0, y: 0 })
  const [ours, theirs] = ['x', 'y'].map((to) =>
    Sorted.upsertMany([
      ['account', 90],
      [to, 10],
    ])(base),
  )
  const changes = Sorted.diff(N.Eq)(theirs)(base)
  expect(Sorted.values(rightOf(patch(changes)(ours)))).toEqual([90, 10, 10])
  expect(leftOf(Sorted.patchStrict(N.Eq)(changes)(ours))).toEqual([
    { change: changes[0], found: [['account', 90]] },
  ])
  expect(() => Sorted.patchStrict(N.Eq)([null as never])).toThrow('Sorted.patchStrict: changes[0]')
})

describe('mergeVersions', () => {
  const version = fc
    .array(fc.tuple(fc.constantFrom('a', 'A', 'b', 'c'), fc.nat(1)), { maxLength: 4 })
    .map((items) => Sorted.fromItems(items, Order.caseInsensitive))

  test('gives what patch gives for the diff from the base to theirs', () => {
    fc.assert(
      fc.property(version, version, version, (base, theirs, ours) => {
        expect(Sorted.mergeVersions(N.Eq)(base, theirs)(ours)).toEqual(
          patch(Sorted.diff(N.Eq)(theirs)(base))(ours),
        )
      }),
    )
  })

  test('leaves both keys of two renames, which patchStrict reports', () => {
    const [ours, theirs] = ['x', 'y'].map((key) => someOf(Sorted.renameKey('a', key)(list)))
    expect(Sorted.keys(rightOf(Sorted.mergeVersions(N.Eq)(list, theirs)(ours)))).toEqual(['x', 'y'])
    expect(E.isLeft(Sorted.patchStrict(N.Eq)(Sorted.diff(N.Eq)(theirs)(list))(ours))).toBe(true)
  })
})

test('a rename to the same key is no change', () => {
  expect(someOf(Sorted.renameKey('a', 'a')(list))).toBe(list)
})

test('the conflicts of one key share its items, until a change of that key applies', () => {
  const many = Sorted.fromItems(
    Array.from({ length: 50 }, (_, i) => ['key', i]),
    Order.caseInsensitive,
  )
  const misfit = (key: string) => ({ key, before: [[key, -1]], after: [] })
  const other = { key: 'z', before: [], after: [['z', 1]] }
  const shrink = { key: 'key', before: [...many], after: [['key', 7]] }
  const [first, second, last] = leftOf(
    patch([misfit('key'), other, misfit('KEY'), shrink, misfit('key')])(many),
  )
  expect(first.found).toHaveLength(50)
  expect(second.found).toBe(first.found)
  expect(last.found).toEqual([['key', 7]])
})
