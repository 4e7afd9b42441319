import assert from 'node:assert'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import { Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { numbered, randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { leftOf, rightOf, someOf } from '../support/helpers'
import { checkInvariants, freshNodes, indexOfList, inside } from '../support/invariants'
import { json, numberedList, words } from '../support/lists'
import { plainMerge, randomEdit } from './reference'
import type { Numbers } from './reference'
import { anyVersions, seed } from './versions'

const diff = Unsorted.diff(N.Eq)
const merge = (base: Numbers, ours: Numbers, theirs: Numbers) =>
  Unsorted.mergeVersions(N.Eq)(base, theirs)(ours)
const rebuilt = (list: Numbers) => Unsorted.fromItems(list)

/** Short lists, so that the edits meet. The sides may start with the same edits, and may share no node. */
const closeVersions = (distinct?: number) =>
  seed.map((start) => {
    const random = randomFrom(start)
    let count = 0
    const fresh = () => `k${distinct ? random(distinct) : count++}`
    const base = Unsorted.fromItems(Array.from({ length: random(14) }, () => [fresh(), 0]))
    const keys = Unsorted.keys(base)
    const edited = (list: Numbers, edits: number): Numbers =>
      edits === 0
        ? list
        : edited(randomEdit(list, keys[random(keys.length)] ?? '', fresh(), random), edits - 1)
    const common = edited(base, random(2))
    const sides = [0, 1].map(() => edited(common, random(3)))
    return [base, ...sides.map((side) => (random(2) ? side : rebuilt(side)))]
  })

const allVersions = fc.oneof(closeVersions(), closeVersions(4), anyVersions)

test('a result has the hunks of both diffs, and conflicts are no more than those hunks', () => {
  const outcomes = new Set<string>()
  fc.assert(
    fc.property(allVersions, ([base, ours, theirs]) => {
      fc.pre(new Set([base, ours, theirs].map(json)).size === 3)
      const merged = merge(base, ours, theirs)
      const [ourHunks, theirHunks] = [diff(ours)(base), diff(theirs)(base)]
      if (E.isRight(merged)) {
        assert.strictEqual(json(merged.right), json(plainMerge([...base], ourHunks, theirHunks)))
        checkInvariants(merged.right)
      } else {
        assert(merged.left.length <= ourHunks.length + theirHunks.length)
        for (const conflict of merged.left) {
          assert(ourHunks.map(json).includes(json(conflict.ours)))
          assert(theirHunks.map(json).includes(json(conflict.theirs)))
        }
      }
      outcomes.add(merged._tag)
    }),
    runs(2000),
  )
  expect(outcomes.size).toBe(2)
})

test('with unique keys, an item of the base stays, once, unless a side deleted it', () => {
  fc.assert(
    fc.property(closeVersions(), ([base, ours, theirs]) => {
      const merged = merge(base, ours, theirs)
      if (E.isLeft(merged)) return
      for (const [key, value] of base) {
        const [mine, other] = [ours, theirs].map(Unsorted.lookupAll(key))
        assert.deepStrictEqual(
          Unsorted.lookupAll(key)(merged.right),
          mine[0] === value ? other : mine,
        )
      }
    }),
    runs(2000),
  )
})

test('if a side equals the base, or the sides are equal, the result is the other side', () => {
  fc.assert(
    fc.property(allVersions, ([base, side]) => {
      assert(rightOf(merge(base, side, rebuilt(base))) === side)
      assert(rightOf(merge(base, side, rebuilt(side))) === side)
      assert.strictEqual(json(rightOf(merge(base, rebuilt(base), side))), json(side))
    }),
  )
})

test('that holds too for equal lists whose shared nodes have shifted', () => {
  const base = Unsorted.fromItems(numbered(2000).map(() => ['a', 0]))
  const rotated = Unsorted.append('a', 0)(Unsorted.dropLeft(1)(base))
  const edited = Unsorted.upsertAt('a', 1)(base)
  expect(rightOf(merge(base, edited, rotated)) === edited).toBe(true)
  expect(json(rightOf(merge(base, rotated, edited)))).toBe(json(edited))
  const [front, back] = [Unsorted.dropLeft(1)(base), Unsorted.dropRight(1)(base)]
  expect(rightOf(merge(base, front, back)) === front).toBe(true)
})

test.each([
  [
    'A { off } B { off }',
    'N { off } A { off } B { off }',
    'A { off } B { on }',
    'N { off } A { off } B { on }',
  ],
  ['a b', 'a b x', 'a b y', 'a b x y'],
  ['a b c', "a b' c", "a b c'", "a b' c'"],
  ['a b c', "a b' c", 'a x b c', "a x b' c"],
  ['a b c', 'a b x c', "a b' c", "a b' x c"],
  ['a x x b', "a' x x b", 'a x b', "a' x b"],
  ['a b a c', 'b a c', "b a c a'", "b a c a'"],
  ['a b b c', 'b b c', "b b c a'", "b b c a'"],
  ['a b c d e', 'a c b d e', "a c b d e'", "a c b d e'"],
  ['a b c d', 'x a c d', 'a c d y', 'x a c d y'],
  ['a b c', 'b a b c', 'a b c b', 'b a b c b'],
  ['a b c d', 'b c d a', "b c' d a", "b c' d a"],
  ['a b', "b' n a", 'b a', "b' n a"],
  ['a x a', 'a a x', 'a x', 'a a x'],
  ['a a', 'd n q a a', 'a n q a', 'd n q a n q a'],
  ['a a a', 'n a n a', 'a n a', 'n a n a'],
  ['d', 'd d', 'd n', 'd d n'],
])('%s, with %s and %s, gives %s', (base, ours, theirs, merged) => {
  expect(merge(words(base), words(ours), words(theirs))).toEqual(E.right(words(merged)))
})

test.each([
  ['two changes of an item', 'a b c', "a b' c", 'a c', 1],
  ['an insertion inside a removal', 'a b c d', 'a d', 'a b x c d', 1],
  ['one key at one place', 'a b', 'a x b', "a x' b", 1],
  ['one key at one place, beside an update', 'a b', "a b' x", 'a b x', 1],
  ['a move against a delete', 'a b c d', 'b c d a', 'b c d', 1],
  ['a drop among equal items, beside an update', 'a x x b', "a' x b", 'a x b', 1],
  ['an addition among equal items, beside an update', 'a x b', "a' x x b", 'a x x b', 1],
  [
    'the same, in a very long run',
    `a ${'x '.repeat(900)}b`,
    `a' ${'x '.repeat(899)}b`,
    `a ${'x '.repeat(899)}b`,
    1,
  ],
  ['an update of an item that the other side doubles', 'a b c', "a b' c", 'a b b c', 1],
  ['a new key in two places', 'a b c d', 'n a b c d', 'a b c d n', 1],
  ['the same, where other keys repeat', 'a b a d', 'n a b a d', 'a b a d n', 1],
  ['a new key in place of two neighbours', 'a b c d', 'a x c d', 'a b x d', 1],
  ['a drag up against a drag down', 'p q r', 'q p r', 'p r q', 1],
  ['a move of the only such item, where keys repeat', "a' a b c d", "a b c d a'", 'a b c d', 1],
  ['a move with an update against a delete', 'd c', "c d'", 'c', 1],
  ['a move against a delete, beside an item of that key', "a a'", "a' a", 'a', 1],
  ['a new key alone, and in a block', 'a a', 'a n a', 'n b a a', 1],
  ['an old key at one place, with two values', 'b', "b b'", 'b b', 1],
  [
    'a common edit that could slide to an edit of each side',
    'b c b b a',
    "b c b' b a'",
    "b b a'",
    1,
  ],
  ['a drag against a second item of that key', 'a d', 'd a', 'a a', 2],
  ['a removal of a block against two inside it', 'a b c z', 'z', 'b z', 2],
  ['a doubled block against a removal inside it', 'a b', 'a b a b', 'b', 1],
  ['a removal of the first item against a copy of it', 'd z', 'z', 'd d z', 1],
  ['a removal against copies that could stand on either side', 'd z', 'z', 'n d d d z', 1],
  ['a drag past an item against its update and a delete', 'a c', 'c a', "c'", 1],
  ['two moves', 'a b c d e', 'b c d a e', 'b c d e a', 2],
])('%s is a conflict, from either side', (_, base, ours, theirs, count) => {
  const conflicts = leftOf(merge(words(base), words(ours), words(theirs)))
  expect(conflicts).toHaveLength(count)
  expect(leftOf(merge(words(base), words(theirs), words(ours)))).toEqual(
    expect.arrayContaining(conflicts.map((one) => ({ ours: one.theirs, theirs: one.ours }))),
  )
})

test('conflicts of different kinds come in list order', () => {
  const base = words('a b c d e f g')
  const conflicts = leftOf(merge(base, words("n a b c d' e f g"), words('a n b c e f g')))
  expect(conflicts.map(({ theirs }) => theirs.position)).toEqual([1, 4])
})

test('a note in a log keeps its place when the other side drops the oldest lines', () => {
  fc.assert(
    fc.property(seed, fc.boolean(), fc.boolean(), (start, hasValues, sharesNodes) => {
      const random = randomFrom(start)
      const lines = numbered(200).map(
        (_, i) => [['info', 'warn', 'error'][random(3)], hasValues ? i : 0] as const,
      )
      const base = Unsorted.fromItems(lines)
      const dropped = 1 + random(50)
      const at = dropped + random(150)
      const theirs = someOf(Unsorted.insertNth(at, 'note', -1)(base))
      const ours = Unsorted.dropLeft(dropped)(base)
      const merged = merge(sharesNodes ? base : rebuilt(base), ours, theirs)
      // Without values, the lines beside the cut may be the ones that were dropped.
      if (E.isLeft(merged) && !hasValues && at < dropped * 2) return
      assert.strictEqual(json(rightOf(merged)), json(Unsorted.dropLeft(dropped)(theirs)))
    }),
    runs(1000),
  )
})

test('two drags of one card conflict, and under 7% of those of different cards do', () => {
  const board = numberedList(10)
  const positions = [...Array(10).keys()]
  const drags = positions.map((from) =>
    positions.filter((to) => to !== from).map((to) => someOf(Unsorted.moveNth(from, to)(board))),
  )
  const results = drags.flatMap((own, card) =>
    own.flatMap((ours) =>
      drags
        .toSpliced(card, 1)
        .flat()
        .map((theirs) => merge(board, ours, theirs)),
    ),
  )
  expect(results).toHaveLength(7290)
  expect(results.filter(E.isLeft).length).toBeLessThan(7290 * 0.07)
  for (const own of drags)
    for (const ours of own)
      expect(own.filter((theirs) => E.isRight(merge(board, ours, theirs)))).toEqual([ours])
})

test('a merge of versions reads and copies only a few paths, and keeps the index', () => {
  const size = MAX_WIDTH * 400
  const base = Unsorted.indexed(numberedList(size))
  const ours = someOf(Unsorted.moveNth(5, size / 2)(base))
  const theirs = someOf(Unsorted.moveNth(size / 4, size - 5)(base))
  const merged = rightOf(merge(base, ours, theirs))
  expect(freshNodes(merged, ours)).toBeLessThan((inside(base).tree.height + 1) * 5)
  expect(indexOfList(merged)).toBeDefined()
})

test.each([0, 1])('the same 1 row in 150 deleted from a log counts once (values: %i)', (values) => {
  const lines = numbered(30_000).map(
    (_, i) => [['info', 'warn', 'error'][i % 3], i * values] as const,
  )
  const base = Unsorted.fromItems(lines)
  const rows = lines
    .map((_, i) => i)
    .filter((i) => i % 150 === 75)
    .reverse()
  const ours = rows.reduce((list, i) => someOf(Unsorted.deleteNth(i)(list)), base)
  const theirs = rows.reduce((list, i) => {
    const shorter = someOf(Unsorted.deleteNth(i - 30)(someOf(Unsorted.deleteNth(i)(list))))
    return someOf(Unsorted.insertNth(i - 30, lines[i][0], -1)(shorter))
  }, base)
  const added = Unsorted.append('info', -2)
  expect(json(rightOf(merge(base, added(ours), theirs)))).toBe(json(added(theirs)))
})

test('where keys repeat, a move against a delete is found by the Eq', () => {
  const [base, ours, theirs] = ["a' a b c d", "a b c d a'", 'a b c d'].map((text) =>
    Unsorted.map((n: number) => ({ n }))(words(text)),
  )
  const equals = (one: { n: number }, other: { n: number }) => one.n === other.n
  expect(leftOf(Unsorted.mergeVersions({ equals })(base, theirs)(ours))).toHaveLength(1)
})
