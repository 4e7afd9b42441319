// Each call site chooses by hand whether to count its scans, and whether to apply the rule of indexing.
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Unsorted } from 'fp-ts-string-list'
import { INDEXING_COST } from '../../src/internal/keyIndex/tuning'
import { indexOfList } from '../support/invariants'
import { numberedList } from '../support/lists'

type Numbers = Unsorted.Unsorted<number>

const SIZE = 2000
const [NEAR_END, LAST] = Unsorted.keys(numberedList(SIZE)).slice(-2)
const shifted = Unsorted.dropLeft(1)(numberedList(SIZE))
const hunks = Unsorted.diff(N.Eq)(Unsorted.deleteAt(NEAR_END)(shifted))(shifted)

const SEARCHES: Record<string, (list: Numbers) => unknown> = {
  has: Unsorted.has(LAST),
  lookup: Unsorted.lookup(LAST),
  lookupWithKey: Unsorted.lookupWithKey(LAST),
  lookupAll: Unsorted.lookupAll(LAST),
  indexOf: Unsorted.indexOf(LAST),
  insert: Unsorted.insert('new', 0),
  upsertAt: Unsorted.upsertAt(LAST, 0),
  modifyAt: Unsorted.modifyAt(LAST, (n: number) => n + 1),
  alterAt: Unsorted.alterAt<number>(LAST, () => O.none),
  deleteAt: Unsorted.deleteAt(LAST),
  deleteAll: Unsorted.deleteAll(LAST),
  move: Unsorted.move(LAST, 0),
  insertBefore: Unsorted.insertBefore(LAST, 'new', 0),
  insertAfter: Unsorted.insertAfter(LAST, 'new', 0),
  renameKey: Unsorted.renameKey(LAST, 'new'),
  insertMany: Unsorted.insertMany([['new', 0]]),
  upsertMany: Unsorted.upsertMany([[LAST, 0]]),
  deleteMany: Unsorted.deleteMany([LAST]),
  alterMany: Unsorted.alterMany<number>([[LAST, () => O.none]]),
  patch: Unsorted.patch(N.Eq)(hunks),
}

test.each(Object.entries(SEARCHES))('%s alone gets a list its index', (_, search) => {
  const list = numberedList(SIZE)
  for (let i = 0; i < INDEXING_COST + 2; i++) search(list)
  expect(indexOfList(list)).toBeDefined()
})

test('the table has every function that takes a key and reads the index', () => {
  const list = Unsorted.indexed(numberedList(SIZE))
  const labels = jest.spyOn(
    Object.getPrototypeOf(indexOfList(list)) as { labels: () => unknown },
    'labels',
  )
  const ARGUMENTS = [
    [LAST, 'new', 0],
    [LAST, 0],
    [LAST, () => O.none],
    [[LAST]],
    [[[LAST, () => O.none]]],
  ]
  const searching = Object.entries(Unsorted).filter(([, f]) =>
    ARGUMENTS.some((given) => {
      labels.mockClear()
      try {
        ;(f as (...all: unknown[]) => (list: Numbers) => unknown)(...given)(list)
      } catch {
        return false
      }
      return labels.mock.calls.length > 0
    }),
  )
  labels.mockRestore()
  // `append` and `prepend` only add to the index, and `patch` takes no key.
  expect([...searching.map(([name]) => name), 'patch'].sort()).toEqual(
    [...Object.keys(SEARCHES), 'append', 'prepend'].sort(),
  )
})
