// How often a step calls the user's functions.
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { contramap, fromCompare } from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import { Memo, Sorted, Unsorted } from 'fp-ts-string-list'
import type { AnyList, Item } from 'fp-ts-string-list'
import type { SortedList } from '../../src/internal/list/list'
import { changesBetween } from '../../src/internal/memo/changes'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { someOf, spiedCalls } from '../support/helpers'
import { freshNodes, inside } from '../support/invariants'
import { byValue, keyOf, numbers } from './fixtures'

const SIZE = MAX_WIDTH * 1000
const base = numbers(SIZE)
const LEVELS = inside(base).tree.height + 1
/** The slots on one path from the root to a leaf. */
const PATH = MAX_WIDTH * LEVELS

let calls = 0
const counted =
  <Args extends unknown[], R>(f: (...args: Args) => R) =>
  (...args: Args) => {
    calls++
    return f(...args)
  }
const callsOf = (run: () => unknown) => {
  calls = 0
  run()
  return calls
}

const Sum = { empty: 0, concat: counted(N.MonoidSum.concat) }
const total = () => Memo.foldMap(Sum)(counted((n: number) => n))
const double = () => Memo.map(counted((n: number) => n * 2))
const oneIn = (count: number) => Memo.filter(counted((_: string, n: number) => n % count === 0))

const STEPS: Record<string, () => (list: AnyList<number>) => unknown> = {
  foldMap: total,
  map: double,
  filter: () => oneIn(2),
  top: () => Memo.top(fromCompare(counted(byValue.compare)))(3),
  'top when all items tie': () => Memo.top(fromCompare<Item<number>>(counted(() => 0)))(3),
  findByTotal: () => Memo.findByTotal(Sum)(counted((_, n: number) => n))(counted((n) => n > SIZE)),
  'a chain that keeps half': () => flow(oneIn(2), double(), total()),
  'a chain that keeps one in a thousand': () => flow(oneIn(1000), double(), total()),
}

describe.each(Object.keys(STEPS))('%s', (name) => {
  test('works on a few paths after an edit, a slice or indexing', () => {
    const step = STEPS[name]()
    expect(callsOf(() => step(base))).toBeGreaterThan(SIZE / 2)
    const unsorted = Sorted.toUnsorted(base)
    const costs = (lists: AnyList<number>[]) => lists.map((list) => callsOf(() => step(list)))
    const ofSorted = costs([
      Sorted.upsertAt(keyOf(SIZE / 2), 1)(base),
      Sorted.upsertAt(keyOf(SIZE / 4 + 1), 1000)(base),
      Sorted.insertDuplicate('z', 0)(base),
      someOf(Sorted.shift(base))[1],
      pipe(base, Sorted.dropLeft(SIZE / 4 + 1), Sorted.takeLeft(SIZE / 2)),
    ])
    step(unsorted)
    const ofUnsorted = costs([
      Unsorted.upsertAt(keyOf(7), 0)(Unsorted.indexed(unsorted)),
      someOf(Unsorted.moveNth(5, SIZE - 9)(unsorted)),
      Unsorted.concat(unsorted)(unsorted),
    ])
    expect(Math.max(...ofSorted, ...ofUnsorted)).toBeLessThan(PATH * 7)
    // findByTotal searches again, since its predicate may read a variable.
    expect(Math.max(...costs([base, unsorted]))).toBeLessThanOrEqual(
      name === 'findByTotal' ? PATH * 3 : 0,
    )
  })
})

test.each<[string, (see: (key: string) => number) => (list: AnyList<number>) => unknown]>([
  ['foldMapWithIndex', (see) => Memo.foldMapWithIndex(N.MonoidSum)(see)],
  ['mapWithIndex', (see) => Memo.mapWithIndex(see)],
  ['filter', (see) => Memo.filter((key) => see(key) > 0)],
  ['top', (see) => Memo.top(contramap(([key]: Item<number>) => see(key))(N.Ord))(1)],
])("%s gives its function the list's items, and nothing else", (_, stepOf) => {
  const list = numbers(MAX_WIDTH * 3)
  const seen = new Set<string>()
  stepOf((key) => (seen.add(key), 1))(list)
  expect([...seen].sort()).toEqual(Sorted.keys(list))
})

test('top sorts no leaf to find one item', () => {
  const shuffled = numbers(SIZE, (i) => (i * 7919) % SIZE)
  const top = Memo.top(fromCompare(counted(byValue.compare)))(1)
  expect(callsOf(() => top(shuffled))).toBe(SIZE - 1)
})

test('a total that is undefined is remembered too', () => {
  const step = Memo.foldMap<unknown>({ empty: undefined, concat: () => undefined })(
    counted(() => undefined),
  )
  step(base)
  expect(callsOf(() => step(base))).toBe(0)
})

test('map calls its function for the changed items alone', () => {
  const step = double()
  step(base)
  const edited = Sorted.upsertMany<number>([3, 900, 901].map((i) => [keyOf(i), -1] as const))(base)
  expect(callsOf(() => step(edited))).toBe(3)
  // The last list lacks the other items, but their leaves are remembered.
  step(Sorted.takeLeft(1)(edited))
  expect(callsOf(() => step(Sorted.toUnsorted(edited)))).toBe(0)
})

test("map's results for two versions share all but a path", () => {
  const step = double()
  const before = step(base)
  expect(freshNodes(step(Sorted.upsertAt(keyOf(9), -1)(base)), before)).toBe(LEVELS)
  expect(freshNodes(step(Sorted.upsertAt(keyOf(SIZE - 9), -1)(base)), before)).toBe(LEVELS)
})

describe.each([2, 7, 100])('a filter that keeps one item in %i', (count) => {
  const [kept, dropped] = [count * 11, count * 11 + 1].map(keyOf)

  test('gives the same list after an edit of an item that it drops', () => {
    const step = oneIn(count)
    const before = step(base)
    expect(step(Sorted.upsertAt(dropped, -1)(base)) === before).toBe(true)
  })

  test('makes one new path after an edit of an item that it keeps', () => {
    const step = oneIn(count)
    const before = step(base)
    const after = step(Sorted.upsertAt(kept, 0)(base))
    expect(freshNodes(after, before)).toBe(inside(after).tree.height + 1)
  })
})

test('a filter that keeps everything copies nothing', () => {
  expect(freshNodes(oneIn(1)(base), base)).toBe(0)
})

test('a filter compares a few paths with its last result, however many edits came before', () => {
  const step = oneIn(7)
  let list = base
  const edit = (i: number) => step((list = Sorted.upsertAt(keyOf((i * 7919) % SIZE), -7 * i)(list)))
  for (let i = 0; i < 300; i++) edit(i)
  // Each child that is compared is looked for among the old children. Two edits take the general path.
  list = Sorted.upsertAt(keyOf(SIZE - 1), -7)(list)
  const compared = spiedCalls(jest.spyOn(Array.prototype, 'includes'), () => edit(300))
  expect(compared).toBeGreaterThan(0)
  expect(compared).toBeLessThan(PATH * 8)
})

test('after a single edit, a filter joins and compares nothing', () => {
  const step = oneIn(2)
  step(base)
  let list = base
  for (const edit of [
    Sorted.upsertAt(keyOf(8), 2),
    Sorted.upsertAt(keyOf(8), 1),
    Sorted.upsertAt(keyOf(9), 0),
  ]) {
    list = edit(list)
    expect(spiedCalls(jest.spyOn(Array.prototype, 'includes'), () => step(list))).toBe(0)
  }
})

test('a chain of filter, sortBy, map and findByTotal works on a few paths for each edit', () => {
  const chain = flow(
    oneIn(2),
    Memo.sortBy(fromCompare(counted(byValue.compare))),
    double(),
    Memo.findByTotal(Sum)(counted((_, n: number) => n))(counted((n) => n > SIZE)),
  )
  let list = numbers(SIZE, (i) => (i * 7919) % SIZE)
  expect(callsOf(() => chain(list))).toBeGreaterThan(SIZE)
  const costs = Array.from({ length: 100 }, (_, i) => {
    list = Sorted.upsertAt(keyOf((i * 104_729) % SIZE), (i * 31) % SIZE)(list)
    return callsOf(() => chain(list))
  })
  expect(Math.max(...costs)).toBeLessThan(PATH * 10)
})

describe.each<[string, () => (list: Sorted.Sorted<number>) => AnyList<unknown>]>([
  ['sortBy', () => Memo.sortBy(fromCompare(counted(byValue.compare)))],
  ['sortBy when all items tie', () => Memo.sortBy(fromCompare<Item<number>>(counted(() => 0)))],
  ['indexBy', () => Memo.indexBy(counted((_, n: number) => [`${n % 1000}`, 'all']))],
])('%s', (_, make) => {
  test('costs two searches for an edit, and shares the rest of its result', () => {
    const step = make()
    const before = step(base)
    const edited = Sorted.upsertAt(keyOf(SIZE / 2), 1)(base)
    expect(callsOf(() => step(edited))).toBeLessThan(4 * Math.log2(SIZE))
    expect(freshNodes(step(edited), before)).toBeLessThanOrEqual(LEVELS * 4)
    expect(callsOf(() => step(base))).toBe(0)
  })

  test.each([1000, 70, 30, 2, 1])(
    'costs at most two first calls when one item in %i changes',
    (share) => {
      const changed = Sorted.map((n: number) => (n % share === 0 ? n + 0.5 : n))(base)
      const step = make()
      const first = callsOf(() => step(base))
      expect(callsOf(() => step(changed))).toBeLessThanOrEqual(2 * first)
    },
  )
})

describe('items that stand together in a sorted view, and change together, cost one search', () => {
  const COUNT = 60
  const SEARCH = Math.log2(SIZE) + 3
  test.each<[string, (n: number) => number, number]>([
    ['if they keep their places', (n) => n + 0.5, SEARCH + 2 * COUNT],
    ['and one more if they move up', (n) => n - SIZE, 2 * SEARCH + 4 * COUNT],
    ['or down', (n) => n + SIZE, 2 * SEARCH + 5 * COUNT],
  ])('%s', (_, change, most) => {
    const step = Memo.sortBy(fromCompare(counted(byValue.compare)))
    step(base)
    const items = [...base].slice(SIZE / 2, SIZE / 2 + COUNT)
    const edited = Sorted.upsertMany(items.map(([key, n]) => [key, change(n)] as const))(base)
    expect(callsOf(() => step(edited))).toBeLessThan(most)
    expect([...step(edited)]).toEqual([...Sorted.sortBy(byValue)(edited)])
  })
})

test('a change of values alone is found by comparing each changed key with its two neighbours', () => {
  const list = Sorted.fromItems(base, fromCompare(counted(S.Ord.compare)))
  const changed = [1, MAX_WIDTH - 1, SIZE / 2, SIZE - 2]
  const edited = changed.reduce((all, i) => Sorted.upsertAt(keyOf(i), -1)(all), list)
  const [before, after] = [list, edited].map((one) => inside(one) as SortedList<number>)
  const between = (most?: number) => changesBetween(before, after, most)
  expect(callsOf(between)).toBe(2 * changed.length)
  expect([between(8)?.map(({ start }) => start), between(7)]).toEqual([changed, undefined])
})

describe('map pairs the items of lists that share no node', () => {
  /** How many keys are put into a `Map`. */
  const entriesOf = (work: () => unknown) => {
    const spy = jest.spyOn(Map.prototype, 'set')
    work()
    const given = spy.mock.calls
    spy.mockRestore()
    return given.filter(([key]) => typeof key === 'string').length
  }

  test('with no work at all after an empty list, and little after a short one', () => {
    for (const size of [0, 5]) {
      const step = double()
      step(numbers(size, () => -1))
      expect(entriesOf(() => step(base))).toBe(size)
    }
  })

  test('with one entry of a Map for each key, and no call of its function', () => {
    const step = double()
    const reversed = Unsorted.reverse(Sorted.toUnsorted(base))
    step(base)
    calls = 0
    const entries = entriesOf(() => step(reversed))
    expect([calls, entries]).toEqual([0, SIZE])
  })
})
