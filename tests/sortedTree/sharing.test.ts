// Costs are counted in calls and in nodes, never in time.
import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import {
  keys,
  numbered,
  orderName,
  ORDERS,
  ordOf,
  randomFrom,
  withPositions,
} from '../support/arbitraries'
import { IS_FULL_RUN } from '../support/effort'
import { leftOf, rightOf } from '../support/helpers'
import { checkInvariants, freshNodes, inside } from '../support/invariants'

type List = Sorted.Sorted<number>

let calls = 0
const counting = ordOf((a, b) => (calls++, S.Ord.compare(a, b)))
const countingEq = { equals: (a: number, b: number) => (calls++, a === b) }

const callsOf = (work: () => unknown) => {
  calls = 0
  work()
  return calls
}

const listOf = (all: readonly string[]) => Sorted.fromItems(withPositions(all), counting)

const edited = (list: List, seed: number, count: number) => {
  const random = randomFrom(seed)
  return Array.from({ length: count }, (_, i) => {
    const key = O.toUndefined(Sorted.nth(random(Sorted.size(list)))(list))?.[0] ?? ''
    return [Sorted.deleteAt(key), Sorted.insertDuplicate(`${key}+`, -1), Sorted.upsertAt(key, -1)][
      i % 3
    ]
  }).reduce((version, edit) => edit(version), list)
}

const made = new Map<number, List>()
const sized = (size: number) => {
  const list = made.get(size) ?? listOf(numbered(size))
  made.set(size, list)
  return list
}
const [SMALL, LARGE] = IS_FULL_RUN || MAX_WIDTH > 4 ? [1000, 100_000] : [1000, 20_000]

describe.each([
  ['diff', Sorted.diff(countingEq)],
  ['union', Sorted.union<number>],
  ['intersection', Sorted.intersection],
  ['subtract', Sorted.subtract],
] as [string, (second: List) => (first: List) => unknown][])('%s', (_, operation) => {
  test('between versions 10 edits apart, a far longer list takes at most 3 times the calls', () => {
    const [few, many] = [SMALL, LARGE].map(sized).map((list) => {
      const other = edited(list, 1, 10)
      return callsOf(() => operation(other)(list))
    })
    expect(few).toBeGreaterThan(0)
    expect(many).toBeLessThanOrEqual(3 * few)
  })

  test('of unrelated lists is linear', () => {
    const other = listOf(numbered(1000).map((key, i) => (i % 2 === 0 ? key : `${key}+`)))
    expect(callsOf(() => operation(other)(sized(SMALL)))).toBeLessThan(3 * 2000)
  })
})

test.each(['merge', 'union', 'intersection', 'subtract'] as const)(
  '%s of a small list and a large one follows the small one',
  (name) => {
    const large = sized(LARGE)
    const few = listOf(Sorted.keys(large).filter((_, i) => i % 10_000 === 5000))
    const operation: (second: List) => (first: List) => List = Sorted[name]
    for (const [first, second] of [
      [few, large],
      [large, few],
    ]) {
      expect(callsOf(() => operation(second)(first))).toBeLessThan(10 * 50)
      expect(freshNodes(operation(second)(first), large)).toBeLessThan(
        10 * 4 * (inside(large).root.height + 1),
      )
    }
  },
)

test('patch, and a run of duplicates over many leaves, take a logarithmic number of calls', () => {
  const large = sized(LARGE)
  const changes = Sorted.diff(N.Eq)(edited(large, 1, 10))(large)
  expect(callsOf(() => Sorted.patch(countingEq)(changes)(large))).toBeLessThan(10 * 100)
  const run = listOf(Array<string>(20_000).fill('a').concat('b'))
  const longer = Sorted.insert('c', 0)(run)
  expect(callsOf(() => Sorted.diff(countingEq)(longer)(run))).toBeLessThan(200)
  expect(callsOf(() => Sorted.union(listOf(['a']))(run))).toBeLessThan(200)
})

test('sorting sorted input takes one comparison an item', () => {
  expect(callsOf(() => listOf(numbered(1000)))).toBeLessThan(1000)
})

test('slices, prefixes, joins and sparse changes share the nodes of the original', () => {
  const list = Sorted.fromItems(withPositions(numbered(20_000)))
  const levels = inside(list).root.height + 1
  const unsorted = Sorted.toUnsorted(list)
  expect(inside(unsorted).root).toBe(inside(list).root)
  for (const result of [
    Sorted.range({ gt: 'key0001234', lt: 'key0017777' })(list),
    Sorted.withPrefix('key001')(list),
    Sorted.filter((_, n: number) => n !== 7777)(list),
    Sorted.filterMap((n: number) => ({ _tag: 'Some', value: n === 7777 ? 0 : n }))(list),
    Sorted.map((n: number) => (n === 7777 ? 0 : n))(list),
    pipe(unsorted, Unsorted.dropLeft(777), Unsorted.concat(unsorted)),
  ]) {
    expect(freshNodes(result, list)).toBeLessThanOrEqual(4 * levels)
  }
})

test('equality passes over shared nodes', () => {
  const read = jest.fn(N.Eq.equals)
  const boxed = Sorted.map((n: number) => ({ n }))(sized(SMALL))
  const other = Sorted.upsertAt('key0000500', { n: 500 })(boxed)
  expect(
    Sorted.getEq<{ n: number }>({ equals: (a, b) => read(a.n, b.n) }).equals(boxed, other),
  ).toBe(true)
  expect(read).toHaveBeenCalledTimes(1)
})

describe('diff and patch', () => {
  const versions = fc
    .tuple(keys(MAX_WIDTH * 12), orderName, fc.integer(), fc.nat(12))
    .map(([all, name, seed, count]) => {
      const base = Sorted.fromItems(withPositions(all), ORDERS[name])
      return [base, edited(base, seed, count), edited(base, seed + 1, count)]
    })
  const rebuilt = (list: List) => Sorted.fromItems(list, Sorted.getOrder(list))
  const patch = Sorted.patch(N.Eq)
  const diff = Sorted.diff(N.Eq)

  test('patch(diff(b)(a))(a) is b, and patching b changes nothing', () => {
    fc.assert(
      fc.property(versions, ([, a, b]) => {
        expect(JSON.stringify(rightOf(patch(diff(b)(a))(a)))).toBe(JSON.stringify(b))
        expect(rightOf(patch(diff(b)(a))(b))).toBe(b)
        expect(rightOf(patch([...diff(b)(a), ...diff(a)(b)])(a))).toBe(a)
      }),
    )
  })

  test('skipping shared nodes gives what a walk over all items gives', () => {
    fc.assert(
      fc.property(versions, ([, a, b]) => {
        expect(diff(b)(a)).toEqual(diff(rebuilt(b))(a))
        for (const operation of [Sorted.union<number>, Sorted.intersection, Sorted.subtract]) {
          checkInvariants(operation(b)(a))
          expect(JSON.stringify(operation(b)(a))).toBe(JSON.stringify(operation(rebuilt(b))(a)))
        }
      }),
    )
  })

  test('a three-way merge gives the same from either side', () => {
    fc.assert(
      fc.property(versions, ([base, ours, theirs]) => {
        const [one, other] = [patch(diff(theirs)(base))(ours), patch(diff(ours)(base))(theirs)]
        expect(one._tag).toBe(other._tag)
        if (one._tag === 'Right') expect(JSON.stringify(one)).toBe(JSON.stringify(other))
      }),
    )
  })

  test('all conflicts are reported with what was found, and nothing is applied', () => {
    const base = Sorted.fromRecord({ a: 1, b: 2, c: 3 })
    const ours = Sorted.fromRecord({ a: 10, c: 3, d: 4 })
    const changes = diff(Sorted.fromRecord({ a: 11, b: 22, d: 4, e: 5 }))(base)
    expect(leftOf(patch(changes)(ours))).toEqual([
      { change: changes[0], found: [['a', 10]] },
      { change: changes[1], found: [] },
    ])
    expect(Sorted.toRecord(ours)).toEqual({ a: 10, c: 3, d: 4 })
  })

  test('a value is equal to itself whatever the Eq says, and the Eq decides for others', () => {
    const list = Sorted.fromRecord({ a: NaN, b: 1 })
    expect(Sorted.diff({ equals: () => false })(rebuilt(list))(list)).toEqual([])
    expect(Sorted.diff<number>({ equals: () => true })(Sorted.map(() => 0)(list))(list)).toEqual([])
  })
})
