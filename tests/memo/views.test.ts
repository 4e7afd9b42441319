// `sortBy`, `indexBy` and `stable` give what plain code gives, on any versions and in any order of calls.
import assert from 'node:assert'
import fc from 'fast-check'
import * as N from 'fp-ts/number'
import { contramap, fromCompare } from 'fp-ts/Ord'
import { Memo, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { AnyList, Item } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { someOf } from '../support/helpers'
import { checkInvariants } from '../support/invariants'
import { byValue, keyOf, numbers, order, versions, type Numbers } from './fixtures'

const json = (value: unknown) => JSON.stringify(value)

test.each<[string, (item: Item<number>) => number]>([
  ['by value', ([, n]) => n],
  ['when nearly all values tie', ([, n]) => +(n === 0)],
  ['by key and value', ([key, n]) => (key.length * n) % 7],
])('sortBy, %s', (_, column) => {
  const byColumn = contramap(column)(N.Ord)
  fc.assert(
    fc.property(versions, (all) => {
      const step = Memo.sortBy(byColumn)
      const results = all.map((list, i) => {
        const result = step(list)
        checkInvariants(result)
        assert.strictEqual(json(result), json(Sorted.sortBy(byColumn)(list)))
        return i % 3 === 0 ? Unsorted.indexed(result) : result
      })
      assert(all.every((list, i) => step(list) === results[i]))
    }),
    runs(100),
  )
})

const NAMES = ['a', 'A', 'b', 'bb', 'B', '', '10', '9']

test.each<[string, (key: string, n: number) => string | string[]]>([
  ['one name', (_, n) => NAMES[n % 8]],
  [
    'none or several',
    (key, n) => [n, n >> 1, key.length, n].slice(0, n % 5).map((i) => NAMES[i % 8]),
  ],
])('indexBy, with %s for each item', (_, f) => {
  fc.assert(
    fc.property(versions, order, (all, ofNames) => {
      const step = Memo.indexBy(f, ofNames)
      const seen = new Map<Numbers, Sorted.Sorted<Numbers>>()
      for (const list of all) {
        const namesOf = (item: Item<number>) => [f(...item)].flat()
        const expected = [...list]
          .flatMap(namesOf)
          .filter((name, i, names) => names.findIndex((one) => ofNames.equals(one, name)) === i)
          .sort(ofNames.compare)
          .map((name) => [
            name,
            [...list].filter((item) => namesOf(item).some((one) => ofNames.equals(one, name))),
          ])
        const groups = step(list)
        assert.strictEqual(json(groups), json(expected))
        assert(Sorted.getOrder(groups) === ofNames && (seen.get(list) ?? groups) === groups)
        checkInvariants(groups)
        for (const group of Sorted.values(groups)) {
          checkInvariants(group)
          assert(Sorted.getOrder(group) === Sorted.getOrder(list))
        }
        seen.set(list, groups)
      }
    }),
    runs(60),
  )
})

test('a group that has not changed since the previous version keeps its identity', () => {
  const random = randomFrom(2)
  const step = Memo.indexBy((_, n: number) => `${n % 20}`)
  let list = numbers(MAX_WIDTH * 6)
  for (let i = 0; i < 200; i++) {
    const before = step(list)
    const edits = Array.from(
      { length: [1, 3, 30][i % 3] },
      () => [keyOf(random(MAX_WIDTH * 7)), random(5)] as const,
    )
    list = Sorted.upsertMany<number>(edits)(i % 10 === 0 ? Sorted.fromItems(list) : list)
    for (const [name, group] of step(list)) {
      const old = Sorted.lookupAll(name)(before).at(0)
      expect(group === old).toBe(json(group) === json(old))
    }
  }
})

test('a list with the same items gives the same result, however it was built', () => {
  const list = numbers(100)
  for (const step of [Memo.sortBy(byValue), Memo.indexBy((_, n: number) => `${n % 3}`)] as ((
    list: Numbers,
  ) => unknown)[])
    expect(step(list) === step(Sorted.fromItems(list))).toBe(true)
  const byParity = Memo.indexBy((_, n: number) => (n < 50 ? [] : 'large'))
  expect(byParity(list) === byParity(Sorted.map((n: number) => (n < 50 ? -1 : n))(list))).toBe(true)
})

test('under an order that contradicts itself, sortBy loses no item', () => {
  const random = randomFrom(1)
  const step = Memo.sortBy(fromCompare<Item<number>>(() => (random(3) - 1) as 0))
  let list = numbers(MAX_WIDTH * 3)
  for (let i = 0; i < 50; i++) {
    list = Sorted.upsertAt(keyOf(random(MAX_WIDTH * 3)), -i)(list)
    expect(json(Unsorted.sort()(step(list)))).toBe(json(list))
  }
})

test.each<[string, (a: number, b: number) => 1 | -1]>([
  ['a > b ? 1 : -1', (a, b) => (a > b ? 1 : -1)],
  ['a < b ? -1 : 1', (a, b) => (a < b ? -1 : 1)],
])('under the comparator %s, sortBy keeps equal items in list order', (_, compare) => {
  fc.assert(
    fc.property(versions, (all) => {
      const step = Memo.sortBy<number>({ ...byValue, compare: (a, b) => compare(a[1], b[1]) })
      for (const list of all)
        assert.strictEqual(json(step(list)), json(Sorted.sortBy(byValue)(list)))
    }),
    runs(30),
  )
})

test.each([NaN, undefined as never])('sortBy is in order again once %s has gone', (odd) => {
  const random = randomFrom(5)
  const size = MAX_WIDTH * 3
  for (let round = 0; round < 30; round++) {
    const step = Memo.sortBy(byValue)
    const spoilt = [keyOf(random(size)), keyOf(random(size))]
    let list = numbers(size, () => random(1000))
    const edit = (key: string, n: number) => step((list = Sorted.upsertAt(key, n)(list)))
    if (round % 2 === 0) step(list)
    for (const key of spoilt) edit(key, odd)
    for (let i = 0; i < 30; i++) edit(keyOf(size + i), random(1000))
    for (const key of spoilt) edit(key, random(1000))
    expect(json(step(list))).toBe(json(Sorted.sortBy(byValue)(list)))
  }
})

test('so it is if the first list had the NaN, wherever that stood', () => {
  const values = [5, 1, 4, 2, 6, 3, 0]
  for (const at of values.keys()) {
    const step = Memo.sortBy(byValue)
    const spoilt = numbers(values.length, (i) => (i === at ? NaN : values[i]))
    const mended = Sorted.upsertAt(keyOf(at), values[at])(spoilt)
    step(spoilt)
    expect(Unsorted.values(step(mended))).toEqual([0, 1, 2, 3, 4, 5, 6])
  }
})

test.each([[['b']], [['a']], [[]]])(
  'indexBy takes a row out of its groups, although it was changed in place to %j',
  (tags) => {
    const step = Memo.indexBy((_, row: { tags: string[] }) => row.tags)
    const groupsOf = (list: Sorted.Sorted<{ tags: string[] }>) => Sorted.keys(step(list))
    const row = { tags: ['a', 'c'] }
    const list = Sorted.fromRecord({ row })
    groupsOf(list)
    row.tags.splice(0, 2, ...tags)
    const stored = Sorted.upsertAt('row', { ...row })(list)
    expect([groupsOf(stored), groupsOf(Sorted.deleteAt('row')(stored))]).toEqual([tags, []])
  },
)

test('bisect counts the leading items that satisfy a predicate', () => {
  for (const size of [0, 1, MAX_WIDTH, MAX_WIDTH ** 2 + 3]) {
    const list = Unsorted.append(keyOf(size), size)(Sorted.toUnsorted(numbers(size)))
    for (let count = 0; count <= size + 1; count += count < 60 || count > size - 60 ? 1 : 37) {
      const predicate = jest.fn((key: string, n: number) => n < count && key === keyOf(n))
      expect(Unsorted.bisect(predicate)(list)).toBe(count)
      expect(predicate.mock.calls.length).toBeLessThan(2 * Math.log2(size + 1) + 3)
    }
  }
  expect(Unsorted.bisect(() => true)(Unsorted.empty())).toBe(0)
})

describe('stable', () => {
  const files = Sorted.fromRecord({ 'docs/a': NaN, 'docs/b': 0, 'src/c': 1 })

  test('gives the last list until its items change', () => {
    const f = jest.fn(Sorted.withPrefix('docs/')<number>)
    const step = Memo.stable(f)
    const first = step(files)
    const lists = [
      Sorted.upsertAt('src/c', 2)(files),
      Sorted.fromItems(files),
      Sorted.upsertAt('docs/b', -0)(files),
      files,
    ]
    expect(lists.map((list) => step(list) === first)).toEqual([true, true, false, true])
    expect(f).toHaveBeenCalledTimes(4)
  })

  test('tells lists of another type or order apart', () => {
    const step = Memo.stable((list: AnyList<number>) => list)
    const lists = [
      files,
      Sorted.toUnsorted(files),
      Sorted.fromItems(files),
      Sorted.fromItems(files, Order.bytes),
    ]
    expect(lists.every((list) => step(list) === list)).toBe(true)
  })

  test('remembers any other result by its list', () => {
    const step = Memo.stable(Sorted.values<number>)
    const first = step(files)
    const rest = someOf(Sorted.pop(files))[1]
    expect([step(rest), step(files) === first]).toEqual([[NaN, 0], true])
  })
})
