import assert from 'node:assert'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import { Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { unsharedLeaves } from '../../src/internal/diff/unshared'
import { numbered, randomFrom, withPositions } from '../support/arbitraries'
import { runs } from '../support/effort'
import { rightOf, someOf } from '../support/helpers'
import { checkInvariants, indexOfList, inside } from '../support/invariants'
import { json, numberedList } from '../support/lists'
import { commonLength, plainPatch, randomEdit } from './reference'
import type { Numbers } from './reference'
import { anyVersions, seed, versionsOf } from './versions'

const diff = Unsorted.diff(N.Eq)
const patch = Unsorted.patch(N.Eq)
const LEVELS = ['info', 'warn', 'error']
const itemsIn = (hunks: readonly Unsorted.Hunk<number>[]) =>
  hunks.reduce((sum, { before, after }) => sum + before.length + after.length, 0)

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
  /** One key, and no value that repeats or that a list of the other sign has. */
  const allDifferent = (size: number, sign: 1 | -1) =>
    Unsorted.fromItems(numbered(size).map((_, i) => ['a', sign * (i + 1)]))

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

  test('and past its bound, twice the items cost far less than four times the comparisons', () => {
    const [small, large] = [5000, 10_000].map((size) => {
      const [a, b] = [allDifferent(size, 1), allDifferent(size, -1)]
      let calls = 0
      const equals = (x: number, y: number) => (calls++, x === y)
      expect(itemsIn(Unsorted.diff({ equals })(b)(a))).toBe(2 * size)
      return calls
    })
    expect(large).toBeLessThan(small * 1.2)
  })

  test('and past its bound, lists of different sizes still patch into each other', () => {
    const lists = [allDifferent(3000, 1), allDifferent(2000, -1)]
    for (const [a, b] of [lists, lists.toReversed()])
      expect(json(rightOf(patch(diff(b)(a))(a)))).toBe(json(b))
  })

  test('of edits of a log whose keys take turns', () => {
    const log = Unsorted.fromItems(numbered(SIZE).map((_, i) => [LEVELS[i % 3], { n: 0 }]))
    const edited = someOf(Unsorted.deleteNth(SIZE / 2)(Unsorted.dropLeft(3)(log)))
    let calls = 0
    const hunks = Unsorted.diff<unknown>({ equals: () => ++calls > 0 })(edited)(log)
    expect(hunks.map(({ before, after }) => before.length + after.length)).toEqual([3, 1])
    expect(calls).toBeLessThan(1000)
  })
})

describe('where keys repeat', () => {
  const listOf = (keys: Iterable<string>) => Unsorted.fromItems(Array.from(keys, (key) => [key, 0]))
  const placesOf = (before: string, after: string) =>
    diff(listOf(after))(listOf(before)).map(
      (hunk) => `${hunk.position} -${hunk.before.length} +${hunk.after.length}`,
    )

  test('lists that share no node get a shortest diff', () => {
    const text = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c', 'd'), fc.nat(1)), {
      size: 'medium',
    })
    const pairs = fc.oneof(
      fc.tuple(text, text),
      anyVersions.map(([, a, b]) => [[...a], [...b]]),
    )
    fc.assert(
      fc.property(pairs, ([first, second]) => {
        const [a, b] = [Unsorted.fromItems(first), Unsorted.fromItems(second)]
        const hunks = diff(b)(a)
        assert.strictEqual(json(rightOf(patch(hunks)(a))), json(b))
        assert.strictEqual(
          itemsIn(hunks),
          first.length + second.length - 2 * commonLength(first, second),
        )
      }),
      runs(1000),
    )
  })

  test('two logs that were built separately differ by their six deletions', () => {
    const keys = numbered(20_000).map((_, i) => LEVELS[i % 3])
    const shorter = keys.filter((_, i) => i % 3001 !== 3000)
    expect(itemsIn(diff(listOf(shorter))(listOf(keys)))).toBe(6)
    expect(itemsIn(diff(listOf(keys))(listOf(shorter)))).toBe(6)
  })

  test.each([
    [1000, 1000],
    [1500, 500],
    [5000, 0],
  ])('%i removals and %i insertions are within the bound', (removals, insertions) => {
    const items = numbered(12_000).map((_, i) => ['a', i] as const)
    const edited = items
      .filter((_, i) => i % 2 === 0 || i > 2 * removals || i === 0)
      .toSpliced(6500, 0, ...items.slice(0, insertions).map(([key]) => [key, -1] as const))
    expect(itemsIn(diff(Unsorted.fromItems(edited))(Unsorted.fromItems(items)))).toBe(
      removals + insertions,
    )
  })

  test.each([
    ['abbbc', 'abbc', ['3 -1 +0']],
    ['abc', 'abbc', ['2 -0 +1']],
    ['aa', 'aaa', ['2 -0 +1']],
    ['ababc', 'abc', ['0 -2 +0']],
    ['axbbc', 'aybc', ['1 -2 +1']],
    ['abbxc', 'abyc', ['2 -2 +1']],
    ['abxbc', 'abc', ['2 -2 +0']],
    ['aa', 'baba', ['0 -0 +1', '2 -0 +1']],
  ])('from %s to %s, the hunks have one place', (before, after, places) => {
    expect(placesOf(before, after)).toEqual(places)
  })

  test('that place does not depend on which nodes are shared', () => {
    const list = listOf(`x${'a'.repeat(200)}y`)
    for (const position of [1, 50, 200]) {
      const [shorter, longer] = [Unsorted.deleteNth(position), Unsorted.insertNth(position, 'a', 0)]
      expect(diff(someOf(shorter(list)))(list)).toMatchObject([{ position: 200 }])
      expect(diff(someOf(longer(list)))(list)).toMatchObject([{ position: 201 }])
    }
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
