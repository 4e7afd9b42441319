// When a list gets its index, and that nothing else notices.
import * as IOE from 'fp-ts/IOEither'
import * as O from 'fp-ts/Option'
import { Owner, Policy, Unsorted } from 'fp-ts-string-list'
import {
  INDEXING_COST,
  MAX_INDEXED_SIZE,
  MIN_INDEXED_SIZE,
  MOST_ENTRIES,
  SHORT_SLICE,
} from '../../src/internal/keyIndex/tuning'
import { unwrap } from '../../src/internal/check/lists'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { indexIfDue, recordScan } from '../../src/internal/unsortedList/indexing'
import { numbered, withPositions } from '../support/arbitraries'
import { rightOf, someOf } from '../support/helpers'
import { checkInvariants, freshNodes, indexed, indexOfList, inside } from '../support/invariants'
import { numberedList } from '../support/lists'
import { workOf } from '../support/work'

type Numbers = Unsorted.Unsorted<number>

const SIZE = MAX_WIDTH * 60
const listOf = (size = SIZE) => numberedList(size)
const scan = (list: Unsorted.Unsorted<unknown>, times: number) => {
  for (let i = 0; i < times; i++) Unsorted.has('absent')(list)
}

const tooLargeToIndex = () => {
  let list = listOf(1)
  while (Unsorted.size(list) <= MAX_INDEXED_SIZE) list = Unsorted.concat(list)(list)
  return list
}

const expectSearchable = (list: Numbers) => {
  checkInvariants(list)
  const keys = Unsorted.keys(list)
  const firsts = new Map(withPositions(keys).reverse())
  expect(
    keys.filter((key) => O.toUndefined(Unsorted.indexOf(key)(list)) !== firsts.get(key)),
  ).toEqual([])
}

test('a list gets an index once scans have paid for it, across edits, and not if it is short', () => {
  let list = Unsorted.fromKeys(numbered(200))
  for (let i = 0; i < INDEXING_COST; i++) {
    list = Unsorted.prepend('new')(someOf(Unsorted.shift(list))[1])
    expect([Unsorted.lookupAll('absent')(list), indexOfList(list)]).toEqual([[], undefined])
  }
  expect(Unsorted.deleteAt('absent')(list)).toBe(list)
  expect(indexOfList(list)?.entries).toBe(200)
  const sizes = [MIN_INDEXED_SIZE - 1, MIN_INDEXED_SIZE]
  expect(sizes.map((size) => indexOfList(indexed(listOf(size)))?.entries)).toEqual([
    undefined,
    MIN_INDEXED_SIZE,
  ])
  const front = listOf(200)
  for (let i = 0; i < INDEXING_COST * 3; i++) Unsorted.has('key0000000')(front)
  expect(indexOfList(front)).toBeUndefined()
})

test.each<[string, (list: Numbers) => Numbers]>([
  ['an update', Unsorted.upsertAt('key0000100', -1)],
  ['a delete', Unsorted.deleteAt('key0000100')],
  ['a prepend', Unsorted.prepend('key0000100', -1)],
  ['an append', Unsorted.append('key0000100', -1)],
  ['a slice', (list) => Unsorted.dropLeft(7)(Unsorted.dropRight(7)(list))],
  ['a repeat of its end', (list) => Unsorted.concat(Unsorted.takeRight(MAX_WIDTH * 2)(list))(list)],
])('after %s, either version reuses the index of the other', (_, edit) => {
  for (const isEditedFirst of [true, false]) {
    const base = listOf()
    const [first, second] = isEditedFirst ? [edit(base), base] : [base, edit(base)]
    const items = [...second]
    indexed(first)
    const { indexed: added } = workOf(() => Unsorted.append('z', 0)(second))
    expect(indexOfList(second)).toBeDefined()
    expect(added).toBeLessThan(MAX_WIDTH * 7)
    expect([...second]).toEqual(items)
    expectSearchable(second)
  }
})

test('reuse ends when it has cost as much as the scans did, and the rest then pay for their own', () => {
  const base = listOf()
  const others = [1, 2, 3].map((n) => Unsorted.map((value: number) => value + n)(base))
  indexed(base)
  for (const other of others) scan(other, 1)
  expect(others.map((other) => indexOfList(other)?.entries)).toEqual([SIZE, undefined, undefined])
  expect(indexOfList(indexed(others[1]))?.entries).toBe(SIZE)
  expect(indexOfList(others[2])).toBeUndefined()

  const second = listOf()
  const near = numbered(100).map((key) => Unsorted.prepend(key, -1)(second))
  indexed(second)
  const { indexed: added } = workOf(() => near.map(Unsorted.append('z', 0)))
  expect(added).toBeGreaterThan(SIZE / 8)
  expect(added).toBeLessThan(SIZE / 2)
})

test('the scans of a slice index the list that it was cut from', () => {
  const base = listOf()
  const half = Unsorted.takeLeft(SIZE / 2)(base)
  scan(half, INDEXING_COST * 2 + 1)
  expect(indexOfList(half)).toBeUndefined()
  expect(indexOfList(Unsorted.takeLeft(SIZE / 2)(base))?.entries).toBe(SIZE)
})

test('a slice waits for the list that it was cut from, even if that has grown', () => {
  const short = listOf(SIZE / 2)
  scan(short, 1)
  const base = Unsorted.concat(listOf(SIZE / 2))(short)
  const half = Unsorted.takeLeft(SIZE / 2)(base)
  scan(half, INDEXING_COST * 2)
  expect(indexOfList(half)).toBeUndefined()
})

test.each([1, 33, SIZE / 20])('%i items joined to either end keep the index', (count) => {
  const list = Unsorted.dropLeft(SIZE / 9)(Unsorted.indexed(listOf(SIZE * 4)))
  const page = listOf(count)
  for (const joined of [Unsorted.concat(list)(page), Unsorted.concat(page)(list)]) {
    expect(indexOfList(joined)).toBeDefined()
    expectSearchable(joined)
  }
  expect([...Unsorted.concat(list)(page)]).toEqual([...page, ...list])
  expect([...Unsorted.concat(page)(list)]).toEqual([...list, ...page])
  expect(indexOfList(Unsorted.concat(list)(list))).toBeUndefined()
})

describe('a short list holds nothing of the index that a long relative builds later', () => {
  const LONG = SHORT_SLICE * MOST_ENTRIES * 2
  const expectApart = (short: Numbers, long: Numbers) => {
    expect(indexOfList(indexed(long))).toBeDefined()
    expect([indexOfList(short), inside(short).family?.built]).toEqual([undefined, undefined])
  }

  test.each<[string, (list: Numbers) => Numbers]>([
    ['a slice', Unsorted.takeLeft(50)],
    ['a filter', Unsorted.filterValues((n: number) => n < 50)],
    [
      'single deletes',
      (list) => {
        let rest = list
        while (Unsorted.size(rest) > 50) rest = someOf(Unsorted.pop(rest))[1]
        return Unsorted.detach(rest)
      },
    ],
  ])('if it was made by %s', (_, shorten) => {
    const long = listOf(LONG)
    scan(long, 1)
    expectApart(shorten(long), long)
  })

  test('if the long one grew from it', () => {
    const short = listOf(50)
    scan(short, 1)
    expectApart(
      short,
      numbered(LONG).reduce((list, key) => Unsorted.append(key, 0)(list), short),
    )
  })
})

test('a window that slides without a search keeps its index small', () => {
  let list = Unsorted.indexed(listOf(SHORT_SLICE))
  let most = 0
  for (let i = 0; i < SHORT_SLICE * 12; i++) {
    list = Unsorted.append(`new${i}`, i)(list)
    if (i % 50 === 0) list = Unsorted.takeRight(SHORT_SLICE)(list)
    most = Math.max(most, indexOfList(list)?.entries ?? Infinity)
  }
  expect(most).toBeGreaterThan(SHORT_SLICE * MOST_ENTRIES)
  expect(most).toBeLessThan(SHORT_SLICE * (MOST_ENTRIES + 3))
})

test('indexed builds the index at once and only once, at any size but the very largest', () => {
  for (const size of [0, 1, SIZE]) {
    const list = Unsorted.indexed(listOf(size))
    const index = indexOfList(list)
    expect([index?.entries, indexOfList(Unsorted.indexed(list)) === index]).toEqual([size, true])
    const longer = Unsorted.insert('z', 0)(Unsorted.concat(Unsorted.singleton('y', 0))(list))
    expect(workOf(() => Unsorted.has('absent')(longer)).scanned).toBe(0)
    expect(indexOfList(longer)?.entries).toBe(size + 2)
    expectSearchable(longer)
  }
  expect(indexOfList(Unsorted.indexed(tooLargeToIndex()))).toBeUndefined()
})

test('no amount of scanning indexes the very largest lists', () => {
  const list = indexIfDue(unwrap('Unsorted', tooLargeToIndex(), 'test'))
  recordScan(list, Infinity)
  expect(indexIfDue(list).index).toBeUndefined()
})

describe('indexing is invisible', () => {
  test('to the nodes that versions share', () => {
    const base = listOf()
    const before = Unsorted.upsertAt('key0000001', -1)(base)
    const after = Unsorted.upsertAt('key0000100', -1)(Unsorted.indexed(base))
    expect(freshNodes(after, before)).toBeLessThanOrEqual(2 * (inside(base).root.height + 1))
  })

  test('to an owner, which asks select only about the item that changed', () => {
    const select = jest.fn((n: number) => [n])
    const closed: number[] = []
    const policy = Policy.ownInside(select, (n) => IOE.fromIO(() => closed.push(n)))
    const owner = Owner.make(policy)(listOf())()
    const lease = rightOf(owner.retain())
    indexed(owner.read())
    select.mockClear()
    owner.adopt('key0000100', -1, Unsorted.upsertAt)()
    expect(select.mock.calls.length).toBeLessThan(MAX_WIDTH + 5)
    lease.release()
    expect(closed).toEqual([100])
    select.mockClear()
    owner.adopt('key0000101', -2, Unsorted.upsertAt)()
    expect(select.mock.calls.length).toBeLessThan(10)
    owner.close()
    expect([closed.length, new Set(closed).size]).toEqual([SIZE + 2, SIZE + 2])
  })

  test.each<[string, (during: () => void) => (list: Numbers) => Numbers]>([
    ['an update', (during) => Unsorted.alterAt('key0000007', () => (during(), O.some(-1)))],
    ['a delete', (during) => Unsorted.alterAt<number>('key0000007', () => (during(), O.none))],
    ['an insert', (during) => Unsorted.alterAt('new', () => (during(), O.some(-1)))],
    ['a map', (during) => Unsorted.map((n) => (during(), n === 7 ? -1 : n))],
    ['a filter', (during) => Unsorted.filterValues((n: number) => (during(), n !== 7))],
    ['a filter that keeps all', (during) => Unsorted.filterValues(() => (during(), true))],
  ])('to %s whose callback indexes the list', (_, step) => {
    const [plain, list] = [0, 1].map(() => Unsorted.append('last', 0)(listOf(100)))
    const expected = step(() => undefined)(plain)
    const result = step(() => Unsorted.indexed(list))(list)
    expect([[...result], result === list]).toEqual([[...expected], expected === plain])
    expectSearchable(result)
  })
})

test('the control: the counter of work sees a scan, a pass of a batch, and indexing', () => {
  const keys = numbered(SIZE).map((key) => `${key}?`)
  expect(workOf(() => Unsorted.has('absent')(listOf())).scanned).toBeGreaterThanOrEqual(SIZE)
  expect(workOf(() => Unsorted.deleteMany(keys)(listOf())).scanned).toBeGreaterThanOrEqual(SIZE)
  expect(workOf(() => Unsorted.indexed(listOf())).indexed).toBe(SIZE)
})
