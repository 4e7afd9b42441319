// `mergeVersionsWith` of both list types.
import assert from 'node:assert'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import * as Eq from 'fp-ts/Eq'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { Codec, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { MODULES, rightOf, someOf } from '../support/helpers'
import { checkInvariants, freshNodes, indexOfList, inside } from '../support/invariants'
import { json, numberedList, words } from '../support/lists'
import { randomEdit } from './reference'
import type { Numbers } from './reference'
import { seed, versionsOf } from './versions'

type Resolve = (conflict: Unsorted.KeyConflict<number>) => O.Option<number>

const RESOLVERS: Resolve[] = [
  ({ ours }) => ours,
  ({ theirs }) => theirs,
  () => O.none,
  () => O.some(99),
]
const [oursWin] = RESOLVERS

/** Short lists, whose sides edit the same few keys, and may add the same new ones. */
const closeVersions = (start: number) => {
  const random = randomFrom(start)
  const base = numberedList(random(9))
  const edited = (list: Numbers, edits: number): Numbers => {
    const fresh = `new${random(3)}`
    const next = randomEdit(list, Unsorted.keys(list)[random(9)] ?? '', fresh, random)
    return edits === 0
      ? list
      : edited(Unsorted.lookupAll(fresh)(next).length > 1 ? list : next, edits - 1)
  }
  return [base, edited(base, random(6)), edited(base, random(6))]
}

const versions = fc.oneof(
  seed.map(closeVersions),
  seed.map(versionsOf).map((all) => all.map(Unsorted.dedup)),
)

/** The rules for values, on plain maps. It also gives the conflicts. */
const plainValues = (lists: Numbers[], resolve: Resolve) => {
  const conflicts: Unsorted.KeyConflict<number>[] = []
  const values = new Map<string, number>()
  for (const key of new Set(lists.flatMap(Unsorted.keys))) {
    const [base, ours, theirs] = lists.map(Unsorted.lookup(key))
    const isOurs = isDeepStrictEqual(base, theirs) || isDeepStrictEqual(ours, theirs)
    const isConflict = !isOurs && !isDeepStrictEqual(base, ours)
    if (isConflict) conflicts.push({ key, base, ours, theirs })
    const value = isConflict ? resolve({ key, base, ours, theirs }) : isOurs ? ours : theirs
    if (O.isSome(value)) values.set(key, value.value)
  }
  return { values, conflicts }
}

/** The rules for places: each side's placed keys stand before the next key of the base that stays. */
const plainOrder = ([base, ...sides]: Numbers[], kept: Map<string, number>) => {
  const hunks = sides.map((side) => Unsorted.diff<number>({ equals: () => true })(side)(base))
  const [ourKeys, theirKeys] = hunks.map((all) =>
    all.flatMap(({ after }) => after.map(([key]) => key)),
  )
  const placed = [ourKeys, theirKeys.filter((key) => !ourKeys.includes(key))]
  const baseKeys = Unsorted.keys(base)
  const stays = (key: string) => kept.has(key) && !ourKeys.includes(key) && !theirKeys.includes(key)
  const anchorOf = (key: string, side: number) => {
    const hunk = hunks[side].find(({ after }) => after.some(([other]) => other === key))
    // Ours come first, so also before an item that we replaced and `resolve` kept.
    const replaced = side === 0 ? hunk?.before.at(0)?.[0] : undefined
    const next = replaced ?? (hunk && O.toUndefined(hunk.next))
    return next === undefined ? undefined : baseKeys.slice(baseKeys.indexOf(next)).find(stays)
  }
  return [...baseKeys.filter(stays), undefined].flatMap((anchor) => [
    ...placed.flatMap((keys, side) =>
      keys.filter((key) => kept.has(key) && anchorOf(key, side) === anchor),
    ),
    ...(anchor === undefined ? [] : [anchor]),
  ])
}

describe.each(MODULES)('%s', (name, L) => {
  const listOf = (list: Iterable<readonly [string, number]>) =>
    (name === 'Sorted' || !Unsorted.is(list) ? L.fromItems(list) : list) as Sorted.Sorted<number>
  const merge = L.mergeVersionsWith(N.Eq)

  test('gives what the rules give, and resolves each conflict once', () => {
    fc.assert(
      fc.property(versions, fc.constantFrom(...RESOLVERS), (lists, resolve) => {
        const [base, ours, theirs] = lists.map(listOf)
        const asked: unknown[] = []
        const merged = merge(
          base,
          theirs,
          (conflict) => (asked.push(conflict), resolve(conflict)),
        )(ours)
        checkInvariants(merged)
        const { values, conflicts } = plainValues(lists, resolve)
        const keys = name === 'Sorted' ? [...values.keys()].sort() : plainOrder(lists, values)
        assert.strictEqual(json(merged), json(keys.map((key) => [key, values.get(key)])))
        assert.deepStrictEqual(asked.map(json).sort(), conflicts.map(json).sort())
      }),
      runs(1500),
    )
  })

  test('gives ours itself if theirs equals the base or ours, and theirs if ours equals the base', () => {
    fc.assert(
      fc.property(versions, (lists) => {
        const [base, side] = lists.map(listOf)
        assert(merge(base, L.fromItems(base), oursWin)(side) === side)
        assert(merge(base, L.fromItems(side), oursWin)(side) === side)
        assert.strictEqual(json(merge(base, side, oursWin)(L.fromItems(base))), json(side))
      }),
    )
  })

  test.each([
    ['a b', 'a b', 'a b c c'],
    ['a b', 'a b c c', "a' b"],
    ['a c b c', 'a c b c', 'a b'],
    ['a c', "a c'", 'c a c'],
  ])('%s, with %s and %s, is misuse', (...texts) => {
    const [base, ours, theirs] = texts.map(words).map(listOf)
    expect(() => merge(base, theirs, oursWin)(ours)).toThrow(
      new TypeError(
        `${name}.mergeVersionsWith: the key "c" repeats; for lists whose keys repeat, use mergeVersions`,
      ),
    )
  })

  test('resolve must be a function that gives an Option', () => {
    const [base, ours, theirs] = ['a b', "a' b", 'b'].map(words).map(listOf)
    expect(() => merge(base, base, undefined as never)(base)).toThrow('resolve must be a function')
    expect(() => merge(base, theirs, () => 1 as never)(ours)).toThrow(
      'the result of resolve must be an Option',
    )
  })
})

test.each([
  ['a move against an edit', 'a b c d', 'b c d a', "a' b c d", "b c d a'"],
  ['edits of neighbours', 'a b c', "a' b c", "a b' x c", "a' b' x c"],
  ['a move against a delete', 'a b c d', 'b c d a', 'b c d', 'b c d'],
  ['two moves', 'a b c d e', 'b c d a e', 'b c d e a', 'b c d a e'],
  [
    'one swap on both sides',
    'a b c d e f g',
    'x a b d c e f g',
    'a b d c e g y',
    'x a b d c e g y',
  ],
  ['one place, once its items are gone', 'a b c d', 'a c x d', 'a y b d', 'a x y d'],
  ['an item that resolve keeps', 'a b c', 'a c', "a x b' y c", "a x b' y c"],
  ['our item in place of one that resolve keeps', 'a b c', 'a x c', "a b' c", "a x b' c"],
  ['their item in place of one that resolve keeps', 'a b c', "a b' c", 'a x c', "a b' x c"],
])('%s', (_, base, ours, theirs, merged) => {
  const keep: Resolve = (conflict) => (O.isSome(conflict.ours) ? conflict.ours : conflict.theirs)
  expect(Unsorted.mergeVersionsWith(N.Eq)(words(base), words(theirs), keep)(words(ours))).toEqual(
    words(merged),
  )
})

test('a sorted merge goes by the order of ours, and keeps a new spelling', () => {
  const [base, theirs] = [
    Sorted.fromRecord({ ann: 1, bo: 1 }),
    Sorted.fromRecord({ ANN: 1, bo: 2 }),
  ]
  const ours = Sorted.fromRecord({ ann: 2, Bo: 1 }, Order.caseInsensitive)
  expect(Sorted.toRecord(Sorted.mergeVersionsWith(N.Eq)(base, theirs, oursWin)(ours))).toEqual({
    ANN: 2,
    Bo: 1,
  })
})

test('a merge of versions copies only a few paths of ours, and keeps the index', () => {
  const size = MAX_WIDTH * 400
  const base = Unsorted.indexed(numberedList(size))
  const ours = someOf(Unsorted.moveNth(5, size / 2)(base))
  const theirs = someOf(Unsorted.moveNth(size / 4, size - 5)(base))
  const merged = Unsorted.mergeVersionsWith(N.Eq)(base, theirs, oursWin)(ours)
  expect(freshNodes(merged, ours)).toBeLessThan((inside(base).tree.height + 1) * 5)
  expect(indexOfList(merged)).toBeDefined()
})

test('two replicas of a board converge through JSON, and no card is lost or repeated', () => {
  const Hunks = Codec.hunks(t.number)
  const deeply = Eq.fromEquals<number>(isDeepStrictEqual)
  const send = (from: Numbers, to: Numbers) => (receiver: Numbers) => {
    const text = JSON.stringify(Hunks.encode(Unsorted.diff(deeply)(to)(from)))
    return rightOf(Unsorted.patch(deeply)(rightOf(Hunks.decode(JSON.parse(text))))(receiver))
  }
  fc.assert(
    fc.property(seed, (start) => {
      const random = randomFrom(start)
      let synced = [0, 1].map(() => numberedList(12))
      for (let round = 0, serial = 0; round < 8; round++) {
        const boards = synced.map((board) =>
          Array.from({ length: random(6) }).reduce<Numbers>(
            (list) =>
              randomEdit(list, Unsorted.keys(list)[random(12)] ?? '', `card${serial++}`, random),
            board,
          ),
        )
        const theirs = send(synced[1], boards[1])(synced[0])
        const merged = Unsorted.mergeVersionsWith(deeply)(synced[0], theirs, oursWin)(boards[0])
        const { values } = plainValues([synced[0], ...boards], oursWin)
        synced = [merged, send(theirs, merged)(boards[1])]
        assert.strictEqual(json(synced[1]), json(merged))
        assert.deepStrictEqual([...merged].map(json).sort(), [...values].map(json).sort())
      }
    }),
  )
})
