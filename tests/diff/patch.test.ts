// Where `patch` applies a hunk, and which hunks it refuses. diff.test.ts has the laws.
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { numbered, withPositions } from '../support/arbitraries'
import { leftOf, rightOf } from '../support/helpers'
import { inside } from '../support/invariants'
import { json } from '../support/lists'
import { workOf } from '../support/work'

const patch = Unsorted.patch(N.Eq)

test('a stored hunk has no context, and among repeated keys it is applied only at its position', () => {
  const list = Unsorted.fromItems(withPositions(['a', 'b', 'a', 'b']))
  const hunk = {
    position: 3,
    previous: O.some('a'),
    next: O.some('b'),
    before: [],
    after: [['x', 9] as const],
  }
  expect(Unsorted.keys(rightOf(patch([hunk])(list))).join('')).toBe('abaxb')
  expect(leftOf(patch([{ ...hunk, position: 2 }])(list))).toHaveLength(1)
})

test.each([
  ['start', { previous: O.none, next: O.some('a') }, 'xab'],
  ['end', { previous: O.some('b'), next: O.none }, 'abx'],
])('a hunk for the %s of a list goes there, whatever its position', (_, neighbours, keys) => {
  const items = withPositions(['a', 'b'])
  const appended = Unsorted.append('b', 1)(Unsorted.singleton('a', 0))
  for (const list of [Unsorted.fromItems(items), appended]) {
    for (const position of [0, 1, 2, 3, 100]) {
      const hunk = { position, ...neighbours, before: [], after: [['x', 9] as const] }
      expect(Unsorted.keys(rightOf(patch([hunk])(list))).join('')).toBe(keys)
    }
  }
})

test('a hunk that reaches past the end of the list is a conflict', () => {
  const list = Unsorted.append('b', 1)(Unsorted.singleton('a', 0))
  const before = Array<readonly [string, number]>(3).fill(['b', 1])
  for (const next of [O.none, O.some('b')]) {
    const hunk = { position: 1, previous: O.some('a'), next, before, after: [] }
    expect(leftOf(patch([hunk])(list))).toEqual([{ hunk }])
  }
})

test('hunks that have shifted among repeated keys are refused after a few items', () => {
  const log = Unsorted.fromItems(numbered(40_000).map((_, i) => [`k${i % 3}`, i]))
  const hunks = Unsorted.diff(N.Eq)(Unsorted.filter<number>((_, i) => i % 100 !== 50)(log))(log)
  const shifted = Unsorted.prepend('k2', -1)(log)
  expect(leftOf(patch(hunks)(shifted))).toHaveLength(400)
  expect(inside(shifted).family?.scanned).toBeLessThan(400 * 20)
})

test('a large hunk is applied in bulk, and hashes no key', () => {
  const items = withPositions(numbered(MAX_WIDTH * 20))
  const list = Unsorted.indexed(Unsorted.fromItems(items))
  const after = items.toReversed()
  const hunk = { position: 0, previous: O.none, next: O.none, before: items, after }
  const work = workOf(() => {
    expect(json(rightOf(patch([hunk])(list)))).toBe(json(after))
  })
  expect(work.indexed).toBe(0)
})

const HUNK = { position: 0, previous: O.none, next: O.none, before: [], after: [['a', 1]] }

test('hunks from an iterator are applied, each time that the step is', () => {
  const step = patch([HUNK].values() as never)
  expect([0, 1].map(() => json(rightOf(step(Unsorted.empty()))))).toEqual([
    '[["a",1]]',
    '[["a",1]]',
  ])
})

test.each([
  [null, 'hunks[1] must be a hunk, not null'],
  [{ ...HUNK, position: -1 }, 'hunks[1].position must be a whole number from 0 up, not a number'],
  [{ ...HUNK, position: 0.5 }, 'hunks[1].position must be a whole number from 0 up, not a number'],
  [
    { ...HUNK, previous: null },
    'hunks[1].previous must be an Option of a key, as Codec.hunks decodes it, not null',
  ],
  [
    { ...HUNK, next: O.some(1) },
    'hunks[1].next must be an Option of a key, as Codec.hunks decodes it, not an object',
  ],
  [
    { ...HUNK, next: { value: 'a' } },
    'hunks[1].next must be an Option of a key, as Codec.hunks decodes it, not an object',
  ],
  [{ ...HUNK, context: '7' }, 'hunks[1].context must be a whole number from 0 up, not a string'],
  [{ ...HUNK, before: 'a' }, 'hunks[1].before must be an array of items, not a string'],
  [
    { ...HUNK, after: [[1]] },
    'the key of an item of hunks[1].after must be a string, not a number',
  ],
])('the malformed hunk %j is a TypeError', (hunk, message) => {
  expect(() => patch([HUNK, hunk] as never)(Unsorted.empty())).toThrow(`Unsorted.patch: ${message}`)
  expect(() => Unsorted.invert([HUNK, hunk] as never)).toThrow(`Unsorted.invert: ${message}`)
})

test('hunks that are not iterable are a TypeError', () => {
  expect(() => patch(HUNK as never)(Unsorted.empty())).toThrow(/^Unsorted\.patch: hunks must be /)
})
