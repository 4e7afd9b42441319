// Repeating programs of edits, slices, batches, searches and branches. Work is counted, never timed.
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { Unsorted } from 'fp-ts-string-list'
import { BATCH_PASS_COST, INDEXING_COST } from '../../../src/internal/keyIndex/tuning'
import { numbered, randomFrom, withPositions } from '../../support/arbitraries'
import { runs } from '../../support/effort'
import { workOf } from '../../support/work'

type Numbers = Unsorted.Unsorted<number>

const SIZE = 6000
const ITEMS = withPositions(numbered(SIZE))

/** A step's input: a key that no list has yet, and random numbers. */
interface Given {
  fresh: () => string
  random: (bound: number) => number
}

const orSame = (list: Numbers, result: O.Option<Numbers>) => O.getOrElse(() => list)(result)
const anyKey = (list: Numbers, { random }: Given) =>
  O.toUndefined(Unsorted.nth(random(Unsorted.size(list)))(list))?.[0] ?? ''
const batch = (count: number, { fresh }: Given) =>
  Array.from({ length: count }, () => [fresh(), count] as const)
const page = (count: number, given: Given): Numbers => Unsorted.fromItems(batch(count, given))

/** Each step, and the most keys that it names. A slice leaves a list of SIZE or less as it is. */
const STEPS = {
  has: [1, (list, { fresh }) => (Unsorted.has(fresh())(list), list)],
  hasFive: [5, (list, given) => (batch(5, given).map(([key]) => Unsorted.has(key)(list)), list)],
  insert: [1, (list, { fresh }) => Unsorted.insert(fresh(), 0)(list)],
  upsert: [1, (list, given) => Unsorted.upsertAt(anyKey(list, given), given.random(1e6))(list)],
  moveToEnd: [
    2,
    (list, given) =>
      Unsorted.append(given.fresh(), 0)(Unsorted.deleteAt(anyKey(list, given))(list)),
  ],
  append: [1, (list, { fresh }) => Unsorted.append(fresh(), 0)(list)],
  insertNth: [
    1,
    (list, { fresh, random }) =>
      orSame(list, Unsorted.insertNth(random(SIZE / 4), fresh(), 0)(list)),
  ],
  keepNewest: [0, (list) => Unsorted.takeRight(SIZE)(list)],
  keepOldest: [0, (list) => Unsorted.takeLeft(SIZE)(list)],
  keepHalf: [0, (list) => Unsorted.takeLeft(SIZE / 2)(list)],
  keepFifth: [0, (list) => Unsorted.takeRight(SIZE / 5)(list)],
  batchOf3: [3, (list, given) => Unsorted.insertMany(batch(3, given))(list)],
  batchOf33: [33, (list, given) => Unsorted.insertMany(batch(33, given))(list)],
  concatOneInFront: [1, (list, given) => Unsorted.concat(list)(page(1, given))],
  concat33InFront: [33, (list, given) => Unsorted.concat(list)(page(33, given))],
  concat33Behind: [33, (list, given) => Unsorted.concat(page(33, given))(list)],
} satisfies Record<string, [number, (list: Numbers, given: Given) => Numbers]>

/** A step reads one of three variables and writes one, so versions branch and are dropped. */
type Program = (readonly [target: number, step: keyof typeof STEPS, source: number])[]

const check = (program: Program) => {
  let count = 0
  const given = { fresh: () => `new${count++}`, random: randomFrom(1) }
  const lists = Array<Numbers>(3).fill(Unsorted.fromItems(ITEMS))
  /** How many items plain scans would look at, and how many keys the steps name. */
  const plain = { scanned: 0, keys: 0 }
  const repeat = (times: number) =>
    workOf(() => {
      for (let i = 0; i < times; i++) {
        for (const [target, name, source] of program) {
          const [keys, step] = STEPS[name]
          plain.keys += keys
          plain.scanned += Math.min(keys, BATCH_PASS_COST) * Unsorted.size(lists[source])
          lists[target] = step(lists[source], given)
        }
      }
    })

  // At no time has the work been more than three times that of plain scans.
  const total = { scanned: 0, indexed: 0 }
  for (let round = 0; round < 100; round++) {
    const { scanned, indexed } = repeat(INDEXING_COST * 0.6)
    total.scanned += scanned
    total.indexed += indexed
    // An edit of an indexed list hashes its own key, and a slice those of a few items.
    const built = Math.max(total.indexed - 3 * plain.keys, 0)
    expect(total.scanned + built * INDEXING_COST).toBeLessThanOrEqual(3 * plain.scanned)
    if (scanned === 0 && round > 0) break
  }

  // After that, a repetition costs what its keys do, whatever the size of the list.
  plain.keys = 0
  const { scanned, indexed } = repeat(100)
  expect(scanned).toBe(0)
  expect(indexed).toBeLessThanOrEqual(plain.keys * 10 + 2 * SIZE)
}

test.each<[string, Program]>([
  [
    'a sliding window',
    [
      [0, 'insert', 0],
      [0, 'insert', 0],
      [0, 'keepNewest', 0],
    ],
  ],
  [
    'requests that update a shared base',
    [
      [1, 'upsert', 0],
      [1, 'hasFive', 1],
    ],
  ],
  [
    'requests that append to a shared base',
    [
      [1, 'append', 0],
      [1, 'has', 1],
      [1, 'has', 1],
    ],
  ],
  [
    'requests that search a slice of a shared base',
    [
      [1, 'keepFifth', 0],
      [1, 'hasFive', 1],
    ],
  ],
  [
    'trials before each step',
    [
      [1, 'append', 0],
      [1, 'has', 1],
      [2, 'insertNth', 0],
      [2, 'has', 2],
      [0, 'append', 0],
    ],
  ],
  [
    'a search of the version before',
    [
      [1, 'insertNth', 0],
      [0, 'has', 0],
      [0, 'keepNewest', 1],
    ],
  ],
  ['batches of 33', [[0, 'batchOf33', 0]]],
  ...(['concatOneInFront', 'concat33InFront', 'concat33Behind'] as const).map(
    (step): [string, Program] => [
      `a feed, by ${step}`,
      [
        [0, step, 0],
        [0, 'hasFive', 0],
      ],
    ],
  ),
])('%s: scans end', (_, program) => {
  check(program)
})

test('any repeating program stops scanning, and never costs three times what scans would', () => {
  const variable = fc.nat(2)
  const step = fc.constantFrom(...(Object.keys(STEPS) as (keyof typeof STEPS)[]))
  fc.assert(
    fc.property(
      fc.array(fc.tuple(variable, step, variable), { minLength: 1, maxLength: 7 }),
      check,
    ),
    runs(100),
  )
})
