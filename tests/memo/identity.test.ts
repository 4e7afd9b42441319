// Which results stay the same by `===`.
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { Memo, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { AnyList } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { someOf } from '../support/helpers'
import { checkInvariants, inside } from '../support/invariants'
import { byValue, keyOf, numbers } from './fixtures'

const SIZE = MAX_WIDTH * 10
const base = numbers(SIZE)
const toRows = () => Memo.map((n: number) => ({ n }))

/** The keys of the items of `after` whose values `before` does not have. */
const redrawn = (before: AnyList<object>, after: AnyList<object>) => {
  const rows = new Set(Array.from(before, ([, row]) => row))
  return [...after].filter(([, row]) => !rows.has(row)).map(([key]) => key)
}

describe('map keeps the results of unchanged items', () => {
  test('after an undo, and on another branch', () => {
    const step = toRows()
    step(base)
    const edited = step(Sorted.upsertAt(keyOf(1), -1)(base))
    const undone = step(base)
    expect(redrawn(edited, undone)).toEqual([keyOf(1)])
    expect(redrawn(undone, step(Sorted.upsertAt(keyOf(2), -1)(base)))).toEqual([keyOf(2)])
  })

  test('of its own previous version, when an equal list has come between', () => {
    const step = toRows()
    const first = step(base)
    step(Sorted.fromItems<number>([]))
    const rebuilt = step(numbers(SIZE))
    expect(redrawn(first, rebuilt)).toHaveLength(SIZE)
    expect(redrawn(first, step(Sorted.upsertAt(keyOf(1), -1)(base)))).toEqual([keyOf(1)])
    // A list that comes again gets its first result, and the next version goes on from that.
    expect(step(base) === first).toBe(true)
    expect(redrawn(first, step(Sorted.upsertAt(keyOf(2), -1)(base)))).toEqual([keyOf(2)])
  })

  test('in the parts between several edits, after a return to an older list', () => {
    const step = toRows()
    const first = step(base)
    step(Sorted.fromItems<number>([]))
    step(numbers(SIZE))
    step(Sorted.upsertAt(keyOf(1), -1)(base))
    step(base)
    const ends = [keyOf(0), keyOf(SIZE - 1)]
    const edited = Sorted.upsertMany<number>(ends.map((key) => [key, -1] as const))(base)
    expect(redrawn(first, step(edited))).toEqual(ends)
  })

  test('that moved', () => {
    const step = toRows()
    const list = Sorted.toUnsorted(base)
    const before = step(list)
    expect(redrawn(before, step(someOf(Unsorted.moveNth(1, SIZE - 2)(list))))).toEqual([])
    expect(redrawn(before, step(Unsorted.reverse(list)))).toEqual([])
  })

  /** Maps the keys of `first`. For each later list of keys, gives where each row was in that first result, or -1. */
  const positionsIn = (first: string) => {
    const step = toRows()
    const rowsOf = (keys: string) =>
      Unsorted.values(step(Unsorted.fromItems(keys.split('').map((key) => [key, 0]))))
    const before = rowsOf(first)
    return (keys: string) => rowsOf(keys).map((row) => before.indexOf(row))
  }

  test('that repeat, each its own', () => {
    const from = positionsIn('axaaya')
    expect(from('ayaaxa')).toEqual([0, 4, 2, 3, 1, 5])
    expect(from('ayaa')).toEqual([0, 4, 2, 3])
    expect(from('aa')).toEqual([0, 3])
    expect(from('aaa')).toEqual([0, 3, -1])
  })

  test('but an item that was there once gives its result to one of its copies only', () => {
    expect(positionsIn('xay')('paaq')).toEqual([-1, 1, -1, -1])
    expect(positionsIn('xa')('yaza')).toEqual([-1, -1, -1, 1])
  })
})

test('0 and -0 are different values, and NaN is the same as itself', () => {
  const listOf = (...values: number[]) => Unsorted.fromItems(values.map((n) => ['k', n]))
  const step = toRows()
  const [nan] = Unsorted.values(step(listOf(NaN, 0, 1)))
  const rows = Unsorted.values(step(listOf(-0, NaN, 2)))
  expect(rows).toEqual([{ n: -0 }, { n: NaN }, { n: 2 }])
  expect(rows[1]).toBe(nan)

  const all = Memo.filter(() => true)
  all(listOf(0))
  expect(Unsorted.values(all(listOf(-0)))).toEqual([-0])
})

test('a renamed item is a changed item', () => {
  for (const step of [Memo.filter(() => true), Memo.mapWithIndex((key): unknown => key)]) {
    step(Unsorted.fromItems([['a', 'a']]))
    expect([...step(Unsorted.fromItems([['b', 'a']]))][0][0]).toBe('b')
  }
  const keys = Memo.mapWithIndex((key) => key)
  keys(Unsorted.fromKeys(['a']))
  expect(Unsorted.values(keys(Unsorted.fromKeys(['b'])))).toEqual(['b'])
})

test('a filter whose result is the start of its last result gives only that start', () => {
  const step = Memo.filter((_, n: number) => n >= 0)
  const sizes = Array.from({ length: SIZE }, (_, size) => size)
  const resultSizes = sizes.map((size) => {
    step(base)
    return Sorted.size(step(numbers(SIZE, (i) => (i < size ? i : -1))))
  })
  expect(resultSizes).toEqual(sizes)
})

test('lists that share their nodes keep their own type, order and layout', () => {
  const odd = Memo.filter((_, n: number) => n % 2 === 1)
  const same = Memo.map((n: number) => n)
  const empty = [Order.natural, Order.bytes].map((order) => Sorted.fromItems<number>([], order))
  const lists = [Unsorted.indexed(Sorted.toUnsorted(base)), base, ...empty]
  for (const list of [...lists, Sorted.toUnsorted(empty[1]), Sorted.toUnsorted(empty[0])]) {
    for (const result of [odd(list), same(list)]) {
      expect(inside(result).kind).toBe(inside(list).kind)
      expect(inside(result).collation).toBe(inside(list).collation)
      checkInvariants(result)
    }
  }
})

test('a callback may index the list, and a user may index a result', () => {
  const list = Sorted.toUnsorted(base)
  const step = Memo.map((n: number) => ({ n, size: Unsorted.size(Unsorted.indexed(list)) }))
  const before = Unsorted.indexed(step(list))
  const after = step(Unsorted.upsertAt(keyOf(1), -1)(list))
  checkInvariants(after)
  expect(redrawn(before, after)).toEqual([keyOf(1)])
})

test('top gives the same array for the same list and count, in any order of calls', () => {
  const top = Memo.top(byValue)
  const [two, all] = [top(2)(base), top(SIZE)(base)]
  top(2)(Sorted.takeLeft(5)(base))
  expect(top(2.9)(base)).toBe(two)
  expect(top(Infinity)(base)).toBe(all)
  expect([0, -1, NaN].map((count) => top(count)(base))).toEqual([[], [], []])
})

test('findByTotal answers each test on one list', () => {
  const find = Memo.findByTotal(N.MonoidSum)(() => 1)
  const positions = [0, 5, SIZE - 1].map((i) =>
    pipe(
      base,
      find((count) => count > i),
      someOf,
    ),
  )
  expect(positions.map(({ position }) => position)).toEqual([0, 5, SIZE - 1])
})

test('a filter gives the same list after edits of several items that it drops', () => {
  const even = Memo.filter((_, n: number) => n % 2 === 0)
  const before = even(base)
  const edits = [1, SIZE / 2 + 1, SIZE - 1].map((i) => [keyOf(i), -1] as const)
  expect(even(Sorted.upsertMany<number>(edits)(base)) === before).toBe(true)
})

test('findByTotal follows a predicate that reads a variable', () => {
  let offset = 0
  const rowAt = Memo.findByTotal(N.MonoidSum)(() => 1)((count) => count > offset)
  const first = rowAt(base)
  expect(rowAt(base)).toBe(first)
  offset = 7
  expect(someOf(rowAt(base)).position).toBe(7)
})
