// `sortBy`, `indexBy` and `stable` give what plain code gives, on any versions and in any order of calls.
import assert from 'node:assert'
import fc from 'fast-check'
import * as N from 'fp-ts/number'
import { contramap, fromCompare } from 'fp-ts/Ord'
import { Memo, Order, Sorted, Unsorted } from 'fp-ts-string-list'
import type { AnyList, Item } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { manyKeys, ORDERS, randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { someOf } from '../support/helpers'
import { checkInvariants } from '../support/invariants'
import { byValue, keyOf, numbers } from './fixtures'

type Numbers = Sorted.Sorted<number>

const json = (value: unknown) => JSON.stringify(value)
const order = fc.constantFrom(...Object.values(ORDERS))

/** Branching versions, with repeated keys, large changes, a change of order, and undo and redo. */
const versions = fc.tuple(fc.nat(), order, order).map(([seed, first, second]) => {
  const random = randomFrom(seed)
  const keys = manyKeys(seed, MAX_WIDTH * 6).map((key, i) => (i % 2 ? key : `${key}${i}`))
  const item = () => [keys[random(keys.length)], random(40)] as const
  const all: Numbers[] = [
    Sorted.fromItems(Array.from({ length: random(keys.length) }, item), first),
  ]
  const edits: (() => (list: Numbers) => Numbers)[] = [
    () => Sorted.upsertMany([item(), item()]),
    () => Sorted.upsertAt(...item()),
    () => Sorted.insertDuplicate(...item()),
    () => Sorted.deleteAt(item()[0]),
    () => Sorted.dropLeft(random(5)),
    () => Sorted.map((n) => (n % 5 === 0 ? n + 5 : n)),
    () => (list) => Sorted.fromItems(list, random(3) ? first : second),
    () => (list) => list,
  ]
  while (all.length < 25)
    all.push(edits[random(edits.length)]()(all[random(3) ? all.length - 1 : random(all.length)]))
  return all
})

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
      let last: Sorted.Sorted<Numbers> = Sorted.empty()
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
        for (const [name, group] of groups) {
          checkInvariants(group)
          assert(Sorted.getOrder(group) === Sorted.getOrder(list))
          const isUnchanged = (old: Numbers) =>
            json(old) === json(group) && Sorted.getOrder(old) === Sorted.getOrder(group)
          const old = Sorted.lookupAll(name)(last).find(isUnchanged)
          assert(
            seen.has(list) || (old ?? group) === group,
            'an unchanged group keeps its identity',
          )
        }
        seen.set(list, (last = groups))
      }
    }),
    runs(60),
  )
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
