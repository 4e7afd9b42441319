// `join` gives what plain code gives, and runs its function only for the items that a change reaches.
import assert from 'node:assert'
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { Memo, Order, Sorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { checkInvariants, freshNodes, inside } from '../support/invariants'
import { keyOf, numbers, versions, type Numbers } from './fixtures'

type Lookup = (key: string) => O.Option<number>
type Joiner = (keyFor: (n: number) => string) => (n: number, get: Lookup, key: string) => unknown

test.each<[string, Joiner]>([
  ['one key', (keyFor) => (n, get) => [n, get(keyFor(n))]],
  ['its own key in another spelling', () => (n, get, key) => [n, get(key.toUpperCase())]],
  [
    'none or several keys',
    (keyFor) => (n, get) => [n, n + 1, n].slice(0, n % 4).map((i) => get(keyFor(i))),
  ],
  [
    'a key that depends on a lookup',
    (keyFor) => (n, get) => O.flatMap(get(keyFor(n)), (i) => get(keyFor(i))),
  ],
])('looking up %s', (_, joiner) => {
  fc.assert(
    fc.property(versions, versions, fc.nat(), (lists, unrelated, seed) => {
      const random = randomFrom(seed)
      const others = seed % 3 === 0 ? lists : unrelated
      const keys = [...Sorted.keys(others[0]), ...Sorted.keys(others[24]), 'missing']
      const f = joiner((n) => keys[(n * 7) % keys.length])
      const step = Memo.join(f)
      const seen: [Numbers, Numbers, unknown][] = []
      for (let i = 0, j = 0; i < 25 && j < 25; i += random(2), j += random(2)) {
        const [list, other] = [lists[i], others[j]]
        const result = step(other)(list)
        const plain = Sorted.mapWithIndex((key, n: number) =>
          f(n, (wanted) => Sorted.lookup(wanted)(other), key),
        )
        assert.strictEqual(JSON.stringify(result), JSON.stringify(plain(list)))
        assert(Sorted.getOrder(result) === Sorted.getOrder(list))
        checkInvariants(result)
        seen.push([list, other, result])
      }
      assert(seen.every(([list, other, result]) => step(other)(list) === result))
    }),
    runs(40),
  )
})

describe('the function runs', () => {
  const SIZE = MAX_WIDTH * 50
  const [rows, table] = [numbers(SIZE), numbers(99)]
  const start = (list = rows, other = table, keyFor = (n: number) => keyOf(n % 100)) => {
    const f = jest.fn((n: number, get: Lookup) => ({ n, found: get(keyFor(n)) }))
    const step = Memo.join(f)
    let last = step(other)(list)
    /** The values that the function ran for. Every other result must be one of the last call's. */
    return (nextList: Numbers, nextOther: Numbers) => {
      f.mockClear()
      const old = new Set(Sorted.values(last))
      last = step(nextOther)(nextList)
      const fresh = Sorted.values(last).filter((row) => !old.has(row))
      expect(fresh).toHaveLength(f.mock.calls.length)
      return fresh.map(({ n }) => n)
    }
  }
  const readersOf = (key: number) => Sorted.values(rows).filter((n) => n % 100 === key)

  test('for a changed item, and for no removed one', () => {
    const ran = start()
    const edited = Sorted.upsertAt(keyOf(5), 7)(rows)
    expect([ran(edited, table), ran(Sorted.deleteAt(keyOf(6))(edited), table)]).toEqual([[7], []])
  })

  test('for the items that looked up a key that changed, came or went', () => {
    expect(start()(rows, Sorted.upsertAt(keyOf(3), -1)(table))).toEqual(readersOf(3))
    expect(start()(rows, Sorted.upsertAt(keyOf(99), -1)(table))).toEqual(readersOf(99))
    expect(start()(rows, Sorted.deleteAt(keyOf(3))(table))).toEqual(readersOf(3))
    expect(start()(rows, Sorted.insertDuplicate(keyOf(3), -1)(table))).toEqual([])
  })

  test('once for an item that changed along with its key, and not for a key that it has left', () => {
    const ran = start()
    const moved = Sorted.upsertAt(keyOf(3), 4)(rows)
    const renamed = Sorted.upsertAt(keyOf(4), -1)(table)
    expect(ran(moved, renamed)).toEqual([4, ...readersOf(4)])
    expect(ran(moved, Sorted.upsertAt(keyOf(3), -1)(renamed))).toEqual(readersOf(3).slice(1))
  })

  test('once for an item whose key changed, where the other list was rebuilt', () => {
    const ran = start()
    const moved = Sorted.upsertAt(keyOf(SIZE - 1), 4)(Sorted.upsertAt(keyOf(4), 104)(rows))
    const renamed = Sorted.fromItems(Sorted.upsertAt(keyOf(4), -1)(table))
    expect(ran(moved, renamed)).toEqual([104, ...readersOf(4).slice(1), 4])
  })

  test('for no item, if a key that is missing stays missing while much else changes', () => {
    const ran = start(numbers(3), table, () => 'missing')
    expect(
      ran(
        numbers(3),
        numbers(SIZE, (i) => -i),
      ),
    ).toEqual([])
  })

  test('only for what differs, when a list was rebuilt or much of it changed', () => {
    const rebuilt = numbers(SIZE, (i) => (i % 2 === 0 ? i : -i))
    expect(start()(rebuilt, Sorted.fromItems(table))).toHaveLength(SIZE / 2)
    const grown = numbers(SIZE * 2)
    expect(start()(rows, grown)).toEqual(readersOf(99))
  })

  test('only for those items of a repeated key that a change reaches', () => {
    const repeated = Sorted.fromItems([1, 2, 3].map((n) => ['key', n]))
    const ran = start(repeated)
    const longer = Sorted.insertDuplicate('key', 4)(repeated)
    expect([ran(longer, table), ran(longer, Sorted.deleteAt(keyOf(2))(table))]).toEqual([[4], [2]])
  })

  test('for another spelling of the key', () => {
    const users = Sorted.fromItems([['ANN', 1]], Order.caseInsensitive)
    const ran = start(numbers(2), users, (n) => ['ann', 'bob'][n])
    expect(ran(numbers(2), Sorted.upsertAt('Ann', 2)(users))).toEqual([0])
  })
})

test('an item that comes to look up one more key follows that key too', () => {
  const step = Memo.join((n: number, get: Lookup) =>
    Array.from({ length: n }, (_, i) => O.toNullable(get(keyOf(i)))),
  )
  const [row, table] = [Sorted.singleton('row', 3), numbers(3)]
  step(table)(Sorted.singleton('row', 2))
  step(table)(row)
  expect(Sorted.values(step(Sorted.upsertAt(keyOf(2), -1)(table))(row))).toEqual([[0, 1, -1]])
})

test('a result shares its unchanged parts with the last one', () => {
  const step = Memo.join((n: number, get: Lookup) => [get(keyOf(n))])
  const list = numbers(MAX_WIDTH * 100)
  const before = step(list)(list)
  const edited = Sorted.upsertAt(keyOf(9), 0)(list)
  expect(freshNodes(step(edited)(edited), before)).toBe(inside(before).tree.height + 1)
  expect(step(Sorted.upsertAt('unread', 0)(list))(list)).toStrictEqual(before)
})
