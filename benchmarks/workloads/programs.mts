// Programs that start from an unsorted list without an index, and leave it to the library to build one.
// Times are for one step, or for one item where a list is filled.
import type { Item } from 'fp-ts-string-list'
import { Unsorted } from 'fp-ts-string-list'
import * as O from 'fp-ts/lib/Option.js'
import assert from 'node:assert'
import { serialKey } from '../harness/keys.mjs'
import type { Job, Workload } from './workload.mjs'
import { is } from './workload.mjs'

type List = Unsorted.Unsorted<number>

/**
 * The steps of one run. Each step scans the list once or more until it has an index, which takes 200 scans at
 * most. So one run before the timing brings a program to its steady state.
 */
const STEPS = 500
const BATCH_SIZE = 33

const itemsOf = (from: number, count: number, keyOf = serialKey): Item<number>[] =>
  Array.from({ length: count }, (_, i) => [keyOf(from + i), from + i])

const holds = (list: unknown, items: readonly Item<number>[]): void => {
  const actual = [...(list as List)]
  assert.strictEqual(actual.length, items.length)
  assert(
    items.every(([key, value], i) => actual[i][0] === key && actual[i][1] === value),
    'wrong items',
  )
}

const steady = (job: Job): Job => {
  job.verify(job.run(undefined))
  return job
}

/** Inserts ten ids, and trims the list to its size again. Each run goes on from the one before. */
const slidingWindow =
  (trim: (size: number, oldest: number) => (list: List) => List): Workload =>
  (_adapter, { size }) => {
    let list: List = Unsorted.fromItems(itemsOf(0, size))
    let next = size
    return steady({
      units: STEPS,
      run: () => {
        for (let step = 0; step < STEPS; step++) {
          for (let i = 0; i < 10; i++, next++) list = Unsorted.insert(serialKey(next), next)(list)
          list = trim(size, next - size)(list)
        }
        return list
      },
      verify: (result) => {
        holds(result, itemsOf(next - size, size))
      },
    })
  }

/** A stored key and its value, and a key that the list lacks. */
interface Request {
  readonly key: string
  readonly value: number
  readonly absent: string
}

/** Requests that are spread over the list. Each step says whether its searches gave the right answers. */
const requests =
  (stepOn: (base: List) => (request: Request) => boolean): Workload =>
  (_adapter, { size }) => {
    const step = stepOn(Unsorted.fromItems(itemsOf(0, size)))
    const all = Array.from({ length: STEPS }, (_, i): Request => {
      const value = (i * 7919) % size
      return { key: serialKey(value), value, absent: serialKey(size + i) }
    })
    return steady({ units: STEPS, run: () => all.every(step), verify: is(true) })
  }

const valueIn = (list: List, key: string): number | undefined =>
  O.toUndefined(Unsorted.lookup(key)(list))

/** Fills an empty list, so each run pays for its own indexing. */
const fill = (items: readonly Item<number>[], run: (empty: List) => List): Job => ({
  units: items.length,
  run: () => run(Unsorted.empty()),
  verify: (list) => {
    holds(list, items)
  },
})

/** A hash that mixes in two code units at a time can give these blocks the same effect under every seed. */
const BLOCKS = ['aaaa', 'a\u8061a\u8060']

/** 21 blocks give two million keys. */
const blockKey = (serial: number): string =>
  Array.from({ length: 21 }, (_, bit) => BLOCKS[(serial >> bit) & 1]).join('')

const FIRST = serialKey(0)

/** Joins a page to one end of a feed, cuts as much from the other end, and makes ten lookups. */
const feed =
  (pageSize: number, end: 'front' | 'back'): Workload =>
  (adapter, data) => {
    let next = data.size * 2
    return requests((base) => {
      let list = base
      return ({ absent }) => {
        const page = Unsorted.fromItems(itemsOf((next += pageSize), pageSize))
        list =
          end === 'front'
            ? Unsorted.dropRight(pageSize)(Unsorted.concat(list)(page))
            : Unsorted.dropLeft(pageSize)(Unsorted.concat(page)(list))
        const misses = Array.from({ length: 9 }, (_, i) => Unsorted.has(`${absent}?${i}`)(list))
        return valueIn(list, serialKey(next)) === next && !misses.includes(true)
      }
    })(adapter, data)
  }

export const PROGRAMS: Record<string, Workload> = {
  'program-takeRight': slidingWindow((size) => Unsorted.takeRight(size)),
  'program-dropLeftWhile': slidingWindow((_, oldest) =>
    Unsorted.dropLeftWhile((_key, value: number) => value < oldest),
  ),

  'program-upsert-on-base': requests((base) => ({ key, absent }) => {
    const list = Unsorted.upsertAt(key, -1)(base)
    const found = [key, absent, FIRST, `${key}?`, `${absent}?`].map((one) =>
      Unsorted.has(one)(list),
    )
    return found[0] && !found[1] && found[2] && !found[3] && !found[4]
  }),

  'program-append-on-base': requests((base) => ({ key, value, absent }) => {
    const list = Unsorted.append(absent, -1)(base)
    return valueIn(list, key) === value && valueIn(list, absent) === -1
  }),

  // Tries two edits, searches and drops their results, and then goes on from the same version.
  'program-try-edits': requests((base) => {
    let [list, stamp] = [base, 0]
    return ({ key, absent }) => {
      const [longer, shorter] = [Unsorted.append(absent, -1)(list), Unsorted.deleteAt(key)(list)]
      const isRight = valueIn(longer, absent) === -1 && !Unsorted.has(key)(shorter)
      list = Unsorted.upsertAt(key, --stamp)(list)
      return isRight
    }
  }),

  'program-feed-front': feed(1, 'front'),
  'program-feed-back': feed(33, 'back'),
  'program-feed-pages': feed(100, 'front'),

  'program-batches': (_adapter, { size }) => {
    const items = itemsOf(0, size)
    const batches = Array.from({ length: Math.ceil(size / BATCH_SIZE) }, (_, i) =>
      items.slice(i * BATCH_SIZE, (i + 1) * BATCH_SIZE),
    )
    return fill(items, (empty) =>
      batches.reduce((list, batch) => Unsorted.insertMany(batch)(list), empty),
    )
  },

  'program-colliding-keys': (_adapter, { size }) => {
    const items = itemsOf(0, size, blockKey)
    return fill(items, (empty) =>
      items.reduce((list, [key, value]) => Unsorted.insert(key, value)(list), empty),
    )
  },
}
