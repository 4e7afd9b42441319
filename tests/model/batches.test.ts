// What random operations seldom show about batches.
import assert from 'node:assert'
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import {
  keys,
  numbered,
  orderName,
  ORDERS,
  randomFrom,
  withPositions,
} from '../support/arbitraries'
import { runs, testInFull } from '../support/effort'
import { MODULES } from '../support/helpers'
import { checkInvariants, freshNodes, inside } from '../support/invariants'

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
