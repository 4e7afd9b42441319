import assert from 'node:assert'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { unsharedLeaves } from '../../src/internal/tree/unshared'
import { numbered, randomFrom, withPositions } from '../support/arbitraries'
import { runs } from '../support/effort'
import { rightOf, someOf } from '../support/helpers'
import { checkInvariants, indexOfList, inside } from '../support/invariants'
import { json, numberedList } from './fixtures'
import { commonLength, plainPatch, randomEdit } from './reference'
import type { Numbers } from './reference'

const diff = Unsorted.diff(N.Eq)
const patch = Unsorted.patch(N.Eq)
const itemsIn = (hunks: readonly Unsorted.Hunk<number>[]) =>
  hunks.reduce((sum, { before, after }) => sum + before.length + after.length, 0)

/** A list and two versions of it. With `distinct`, the keys are drawn from that many, and so repeat. */
const versionsOf = (seed: number, distinct?: number) => {
  const random = randomFrom(seed)
  let count = 0
  const fresh = () => `k${distinct ? random(distinct) : count++}`
  const base = Unsorted.fromItems(
    Array.from({ length: random(MAX_WIDTH * 5 + 40) }, () => [fresh(), random(3)]),
  )
  const version = () => {
    let list = base
    for (let n = random(8); n > 0; n--) {
      const size = Unsorted.size(list)
      const [start, end] = Unsorted.splitAt(random(size + 1))(list)
      const steps = [
        () => Unsorted.concat(start)(end),
        () => Unsorted.concat(distinct ? list : Unsorted.reverse(end))(start),
        () => Unsorted.indexed(list),
        () => Unsorted.fromItems(list),
        () => randomEdit(list, O.toUndefined(Unsorted.head(end))?.[0] ?? '', fresh(), random),
      ]
      list = steps[Math.min(random(16), 4)]()
    }
    return list
  }
  return [base, version(), version()]
}

const seed = fc.noBias(fc.integer())
const anyVersions = fc
  .tuple(seed, fc.constantFrom(undefined, 1, 3, 50))
  .map((given) => versionsOf(...given))

test('patch(diff(b)(a))(a) is b, invert undoes it, and two diffs join into one', () => {
  fc.assert(
    fc.property(anyVersions, ([base, a, b]) => {
      const hunks = diff(b)(a)
      const patched = rightOf(patch(hunks)(a))
      checkInvariants(patched)
      assert.strictEqual(json(patched), json(b))
      assert.strictEqual(json(rightOf(patch(Unsorted.invert(hunks))(b))), json(a))
      assert.strictEqual(json(rightOf(patch([...diff(a)(base), ...hunks])(base))), json(b))
      assert(rightOf(patch([...hunks, ...Unsorted.invert(hunks)])(a)) === a)
      hunks.forEach((hunk, i) => {
        assert(itemsIn([hunk]) > 0)
        assert(i === 0 || hunk.position > hunks[i - 1].position + hunks[i - 1].after.length)
      })
    }),
    runs(300),
  )
})

test('with unique keys, the hunks are as short as a longest common subsequence allows', () => {
  fc.assert(
    fc.property(seed.map(versionsOf), ([, a, b]) => {
      const [first, second] = [[...a], [...b]]
      assert.strictEqual(
        itemsIn(diff(b)(a)),
        first.length + second.length - 2 * commonLength(first, second),
      )
    }),
    runs(300),
  )
})

test('patch does what a plain reference does, on a version that the hunks were not made for', () => {
  fc.assert(
    fc.property(anyVersions, ([base, ours, theirs]) => {
      const hunks = diff(theirs)(base)
      const { items, conflicts } = plainPatch([...ours], hunks)
      const expected =
        conflicts.length > 0 ? E.left(conflicts.map((i) => ({ hunk: hunks[i] }))) : E.right(items)
      assert.strictEqual(json(patch(hunks)(ours)), json(expected))
    }),
    runs(300),
  )
})

test('a merge of edits to different items keeps both, or reports a conflict', () => {
  const outcomes = new Set<string>()
  fc.assert(
    fc.property(seed, (start) => {
      const random = randomFrom(start)
      const keys = numbered(4 + random(40))
      const base = Unsorted.fromItems(withPositions(keys))
      const first = random(keys.length)
      const named = [keys[first], keys[(first + 1 + random(keys.length - 1)) % keys.length]]
      const sides = named.map((key, side) => randomEdit(base, key, `new${side}`, random))
      const merged = patch(diff(sides[1])(base))(sides[0])
      outcomes.add(merged._tag)
      if (E.isLeft(merged)) return
      // Without the items of one side's edit, the result is the other side.
      sides.forEach((list, side) => {
        const without = Unsorted.deleteMany([named[1 - side], `new${1 - side}`])
        assert.strictEqual(json(without(merged.right)), json(without(list)))
      })
    }),
    runs(1000),
  )
  expect(outcomes.size).toBe(2)
})

describe('the work follows the change', () => {
  const SIZE = MAX_WIDTH * 400
  const base = () => numberedList(SIZE)
  const unshared = (a: Numbers, b: Numbers) =>
    unsharedLeaves(inside(a).tree, inside(b).tree).flat().length

  test('of moves, even if one version was indexed in between', () => {
    const first = base()
    const before = Unsorted.upsertAt('key0000000', -1)(first)
    const after = someOf(Unsorted.moveNth(SIZE / 4, SIZE / 2)(Unsorted.indexed(first)))
    expect(unshared(before, after)).toBeLessThanOrEqual(9)
    expect(diff(after)(before).map(({ position }) => position)).toEqual([0, SIZE / 4, SIZE / 2])
    expect(indexOfList(rightOf(patch(diff(before)(after))(after)))).toBeDefined()
  })

  test('of two parts that change places', () => {
    const list = base()
    const [start, end] = Unsorted.splitAt(SIZE / 4)(list)
    const rotated = Unsorted.concat(start)(end)
    expect(unshared(list, rotated)).toBeLessThanOrEqual(10)
    expect(itemsIn(diff(rotated)(list))).toBe(SIZE / 2)
  })

  test('of one edit of a list that holds its nodes twice', () => {
    const half = base()
    const list = Unsorted.concat(half)(half)
    for (const position of [7, SIZE + 7]) {
      const edited = someOf(Unsorted.deleteNth(position)(list))
      expect(unshared(list, edited)).toBeLessThanOrEqual(4)
      expect(diff(edited)(list)).toMatchObject([{ position, after: [] }])
    }
  })

  test('and the Eq is asked a few times an item at most, even when all keys are equal', () => {
    const [a, b] = [1, -1].map((sign) =>
      Unsorted.fromItems(numbered(500).map((_, i) => ['a', sign * (i + 1)])),
    )
    const equals = jest.fn(N.Eq.equals)
    expect(itemsIn(Unsorted.diff({ equals })(b)(a))).toBe(1000)
    expect(equals.mock.calls.length).toBeLessThan(500 * 10)
  })
})

test('small edits among repeated keys give small hunks, with no shared node', () => {
  const items = withPositions(Array<string>(60).fill('a'))
  const added = (count: number) => items.slice(0, count).map(([key]) => [key, -1] as const)
  for (const [removed, count] of [
    [1, 1],
    [1, 0],
    [0, 1],
    [2, 1],
    [1, 2],
    [2, 2],
    [2, 0],
    [0, 2],
  ]) {
    const edited = items
      .toSpliced(40, removed, ...added(count))
      .toSpliced(10, removed, ...added(count))
    expect(itemsIn(diff(Unsorted.fromItems(edited))(Unsorted.fromItems(items)))).toBe(
      2 * (removed + count),
    )
  }
  expect(itemsIn(diff(Unsorted.fromItems(items.toSpliced(20, 9)))(Unsorted.fromItems(items)))).toBe(
    9,
  )
})

test('with repeated keys, a hunk does not start by removing and adding the same item', () => {
  const [before, after] = ['cb', 'bcba'].map((keys) =>
    Unsorted.fromItems(keys.split('').map((key) => [key, 0])),
  )
  expect(diff(after)(before)).toMatchObject([
    { position: 0, before: [], after: [['b', 0]] },
    { position: 3, before: [], after: [['a', 0]] },
  ])
})

test('the Eq decides which values changed, and which old values fit', () => {
  const [zero, minus] = [0, -0].map((a) => Unsorted.fromRecord({ a }))
  const exact = { equals: (a: number, b: number) => Object.is(a, b) }
  const hunks = Unsorted.diff(exact)(minus)(zero)
  expect([hunks.length, diff(minus)(zero).length]).toEqual([1, 0])
  expect([patch(hunks)(minus)._tag, Unsorted.patch(exact)(hunks)(minus)._tag]).toEqual([
    'Right',
    'Left',
  ])
})
