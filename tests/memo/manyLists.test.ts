// One step serves several lists, and a whole chain calls the user's functions only for what changed.
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Memo, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { randomFrom } from '../support/arbitraries'
import { inside } from '../support/invariants'
import { byValue, keyOf, numbers, type Numbers } from './fixtures'

const SIZE = MAX_WIDTH * 200
const scattered = (i: number) => (i * 7919) % 100_003
/** The calls that an edit may take: a few searches, and a few paths. */
const FEW = MAX_WIDTH * 4 + 120

let calls = 0
const count = <A>(value: A) => {
  calls++
  return value
}
const callsOf = (run: () => unknown) => {
  calls = 0
  run()
  return calls
}
const inOrder = () =>
  Memo.sortBy<number>({ ...byValue, compare: (a, b) => count(byValue.compare(a, b)) })

/** The most calls that one of 200 random edits takes, once `view` has seen the list. */
const dearestEdit = (view: (list: Numbers) => unknown) => {
  const random = randomFrom(3)
  let list = numbers(SIZE, scattered)
  view(list)
  const costs = Array.from({ length: 200 }, (_, i) => {
    const key = keyOf(random(SIZE * 1.2))
    list = i % 4 === 0 ? Sorted.deleteAt(key)(list) : Sorted.upsertAt(key, random(1e5))(list)
    return callsOf(() => view(list))
  })
  return Math.max(...costs)
}

const table = numbers(100)
const STEPS: Record<string, () => (list: Numbers) => unknown> = {
  sortBy: inOrder,
  map: () => Memo.map((n: number) => [count(n)]),
  indexBy: () => Memo.indexBy((_, n: number) => String(count(n) % 7)),
  join: () => Memo.join((n: number, get) => get(keyOf(count(n) % 100)))(table),
  'filter and sortBy': () =>
    flow(
      Memo.filter((_, n: number) => count(n) % 3 > 0),
      inOrder(),
    ),
}

describe.each(Object.keys(STEPS))('%s', (name) => {
  test('inside groups', () => {
    const byTeam = Memo.indexBy((_, n: number) => String(n % 4))
    expect(dearestEdit(flow(byTeam, Memo.map(STEPS[name]())))).toBeLessThan(FEW * 2)
  })

  test('between filters, and on ranges that overlap', () => {
    const step = STEPS[name]()
    const selections: ((list: Numbers) => Numbers)[] = [
      (list) => list,
      Memo.filter((_, n: number) => n % 2 === 0),
      Memo.filter((_, n: number) => n % 10 > 0),
      Sorted.range({ gte: keyOf(SIZE / 2) }),
      Sorted.range({ lt: keyOf(SIZE / 10) }),
    ]
    const all = (list: Numbers) => selections.map((select) => step(select(list)))
    expect(dearestEdit(all)).toBeLessThan(FEW * selections.length)
  })
})

test('a join serves one list with two others', () => {
  const step = Memo.join((n: number, get) => get(keyOf(count(n) % 100)))
  const other = numbers(100, (i) => -i)
  expect(dearestEdit((list) => [step(table)(list), step(other)(list)])).toBe(2)
})

test('stable compares a result with that of the same list', () => {
  const start = Memo.stable(Sorted.takeLeft(3)<number>)
  const lists = [numbers(SIZE), numbers(SIZE, (i) => i + 1)]
  const results = lists.map((list) => start(list))
  const again = lists.map((list) => start(Sorted.deleteAt(keyOf(9))(list)))
  expect(again.map((result, i) => result === results[i])).toEqual([true, true])
})

test('a small list is compared with a large one only once', () => {
  const step = Memo.map((n: number) => [count(n)])
  const large = numbers(SIZE)
  const costs = [1, 2].map(() => (step(large), callsOf(() => step(numbers(2)))))
  expect(costs).toEqual([0, 2])
})

test('an edit of either table calls the functions of a chain only for the rows that it reaches', () => {
  const joined = Memo.join((n: number, get: (key: string) => O.Option<number>) =>
    O.getOrElse(() => 0)(get(keyOf(count(n) % (SIZE / 2)))),
  )
  const chain = flow(
    Memo.filter((_, n: number) => count(n) % 2 === 0),
    Memo.map((n: number) => count(n) + 1),
    inOrder(),
    Memo.foldMap(N.MonoidSum)((n: number) => count(n)),
  )
  const rows = numbers(SIZE)
  expect(dearestEdit((list) => pipe(list, joined(rows), chain))).toBeLessThan(FEW * 3)
  expect(dearestEdit((other) => pipe(rows, joined(other), chain))).toBeLessThan(FEW * 6)
})

test('a comparator that never gives 0 costs no more', () => {
  const step = Memo.sortBy<number>({ ...byValue, compare: (a, b) => count(a[1] > b[1] ? 1 : -1) })
  expect(dearestEdit(step)).toBeLessThan(Math.log2(SIZE) * 4)
})

test.each([Order.caseInsensitive, Order.natural])(
  'indexBy calls its function once for an item with many names',
  (order) => {
    const namesOf = (n: number) => Array.from({ length: 300 }, (_, i) => `Name${i + n}`)
    const step = Memo.indexBy((_, n: number) => namesOf(count(n)), order)
    const list = numbers(3)
    step(list)
    expect(callsOf(() => step(Sorted.upsertAt(keyOf(0), 7)(list)))).toBe(1)
  },
)

test('searches of a sorted view add up to an index, which later views keep', () => {
  const step = inOrder()
  let list = numbers(SIZE, scattered)
  const isIndexed = Array.from({ length: 300 }, (_, i) => {
    list = Sorted.upsertAt(keyOf(i), 1e6 + i)(list)
    const view = step(list)
    const hadIndex = inside(view).index !== undefined
    expect(Unsorted.indexOf(keyOf(i))(view)).toEqual(O.some(SIZE - 1))
    return hadIndex
  })
  expect([isIndexed[0], isIndexed.slice(200).every(Boolean)]).toEqual([false, true])
})
