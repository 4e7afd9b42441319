// The index of an unsorted list. Costs are counted in calls, never in time.
import assert from 'node:assert'
import fc from 'fast-check'
import { flow } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import { KeyIndex } from '../../src/internal/keyIndex/keyIndex'
import { labelsFrom, withLabel, withoutLabel } from '../../src/internal/keyIndex/labelSet'
import { labelsOf, trieOf, trieOfPositions, withSet } from '../../src/internal/keyIndex/trie'
import type { Trie } from '../../src/internal/keyIndex/trie'
import {
  BUCKET_WIDTH,
  FEW_ITEMS,
  LABEL_BITS,
  SHORT_SLICE,
} from '../../src/internal/keyIndex/tuning'
import { List } from '../../src/internal/list/list'
import type { Node } from '../../src/internal/tree/node'
import { numbered, randomFrom, withPositions } from '../support/arbitraries'
import { IS_FULL_RUN, runs } from '../support/effort'
import { someOf, spiedCalls } from '../support/helpers'
import { checkInvariants, freshNodes, indexed, indexOfList, inside } from '../support/invariants'

type Numbers = Unsorted.Unsorted<number>
type Items = readonly Item<number>[]
type Step = readonly [(list: Numbers) => Numbers, (items: Items) => Items]

const listOf = (keys: readonly string[]) => indexed(Unsorted.fromItems(withPositions(keys)))
const orSame = (f: (list: Numbers) => O.Option<Numbers>) => (list: Numbers) =>
  O.getOrElse(() => list)(f(list))
const rest = O.map(([, others]: readonly [unknown, Numbers]) => others)

const stepsFor = (key: string, n: number, at: number, few: number, items: Items): Step[] => {
  const [item, found] = [[key, n] as const, items.findIndex(([other]) => other === key)]
  const deleted = () => (found < 0 ? items : items.toSpliced(found, 1))
  const middle = items.length >> 1
  return [
    [Unsorted.append(key, n), () => [...items, item]],
    [Unsorted.prepend(key, n), () => [item, ...items]],
    [Unsorted.insert(key, n), () => (found < 0 ? [...items, item] : items)],
    [Unsorted.upsertAt(key, n), () => (found < 0 ? [...items, item] : items.with(found, item))],
    [Unsorted.deleteAt(key), deleted],
    [(list) => Unsorted.append(key, n)(Unsorted.deleteAt(key)(list)), () => [...deleted(), item]],
    [Unsorted.deleteAll(key), () => items.filter(([other]) => other !== key)],
    [orSame(Unsorted.insertNth(at, key, n)), () => items.toSpliced(at, 0, item)],
    [orSame(Unsorted.insertNth(middle, key, n)), () => items.toSpliced(middle, 0, item)],
    [orSame(Unsorted.deleteNth(at)), () => items.toSpliced(at, 1)],
    [
      orSame(Unsorted.swapDeleteNth(at)),
      () => (at < items.length ? items.with(at, items[items.length - 1]).slice(0, -1) : items),
    ],
    [orSame(flow(Unsorted.pop<number>, rest)), () => items.slice(0, -1)],
    [orSame(flow(Unsorted.shift<number>, rest)), () => items.slice(1)],
    [Unsorted.dropLeft(few), () => items.slice(few)],
    [Unsorted.dropRight(few), () => items.slice(0, Math.max(items.length - few, 0))],
    [Unsorted.map((value) => value + 1), () => items.map(([other, value]) => [other, value + 1])],
  ]
}

const mixes = (count: number) => {
  fc.assert(
    fc.property(fc.noBias(fc.integer()), fc.constantFrom(3, 40, 1000), (seed, distinct) => {
      const random = randomFrom(seed)
      const anyKey = () => `k${random(distinct)}`
      const first: Items = withPositions(Array.from({ length: random(300) }, anyKey))
      const versions = Array.from({ length: 4 }, () => ({
        list: indexed(Unsorted.fromItems(first)),
        items: first,
      }))
      for (let round = 0; round < 25; round++) {
        let { list, items } = versions[random(4)]
        // Runs of one edit use up the room between labels, and fill and empty the tail.
        const favourite = random(16)
        for (let n = random(favourite > 12 ? 3 : 70); n > 0; n--) {
          const steps = stepsFor(
            anyKey(),
            n,
            random(items.length + 1),
            random(FEW_ITEMS * 2),
            items,
          )
          const [edit, model] = steps[random(5) === 0 ? random(13) : favourite]
          ;[list, items] = [edit(list), model(items)]
          const wanted = anyKey()
          const position = items.findIndex(([key]) => key === wanted)
          assert.strictEqual(O.toUndefined(Unsorted.indexOf(wanted)(list)) ?? -1, position)
          assert.deepEqual(O.toUndefined(Unsorted.lookupWithKey(wanted)(list)), items[position])
          if (n % 8 === 0)
            assert.deepEqual(
              Unsorted.lookupAll(wanted)(list),
              items.filter(([key]) => key === wanted).map(([, value]) => value),
            )
        }
        assert.strictEqual(JSON.stringify(list), JSON.stringify(items))
        checkInvariants(list)
        versions[random(4)] = { list: indexed(list), items }
      }
    }),
    runs(count),
  )
}

test('searches agree with an array while versions branch and are edited everywhere', () => {
  mixes(40)
})

test('and they do when every key has one of two hashes', () => {
  const colliding = jest
    .spyOn(KeyIndex, 'hashOf')
    .mockImplementation((key) => key.charCodeAt(1) % 2)
  expect(
    spiedCalls(colliding, () => {
      mixes(5)
    }),
  ).toBeGreaterThan(0)
})

test('every edit of one item, and every slice that is long or keeps a quarter, hands on the index', () => {
  const items = withPositions(numbered(400))
  const base = listOf(numbered(400))
  const edits = stepsFor('key0000200', -1, 7, 300, items).slice(0, -1)
  for (const [edit] of [...edits, ...stepsFor('new', -1, 399, 1, items).slice(0, -1)]) {
    const next = edit(base)
    expect(indexOfList(next)).toBeDefined()
    expect(indexOfList(Unsorted.map(String)(Unsorted.append('z', 0)(next)))).toBeDefined()
  }
  expect(indexOfList(Unsorted.takeLeft(99)(base))).toBeUndefined()
  const long = Unsorted.indexed(Unsorted.fromKeys(numbered(SHORT_SLICE * 5)))
  expect(
    [SHORT_SLICE - 1, SHORT_SLICE].map((count) => indexOfList(Unsorted.takeLeft(count)(long))),
  ).toEqual([undefined, indexOfList(long)])
  expect(
    [FEW_ITEMS, FEW_ITEMS + 1].map((count) => indexOfList(Unsorted.dropLeft(count)(base))?.entries),
  ).toEqual([400 - FEW_ITEMS, 400])
})

test('map and a small batch go on from the index that searches made', () => {
  const base = listOf(numbered(400))
  expect(indexOfList(Unsorted.map(String)(base))).toBe(indexOfList(base))
  expect(Unsorted.map(Number)(base)).toBe(base)
  expect(
    Unsorted.upsertMany([
      ['key0000399', -1],
      ['key0000399', 399],
    ])(base),
  ).toBe(base)
})

test('a cache has one entry an item, and neither it nor a branch is ever indexed again', () => {
  const hash = jest.spyOn(KeyIndex, 'hashOf').mockImplementation((key) => Number(key.slice(3)))
  let list = listOf(numbered(100))
  const builds = spiedCalls(jest.spyOn(KeyIndex, 'of'), () => {
    for (const [i, fresh] of numbered(2000).entries()) {
      for (const key of [fresh, 'key0000000'])
        list = Unsorted.takeRight(100)(Unsorted.append(key, i)(Unsorted.deleteAt(key)(list)))
      assert(!Unsorted.has(fresh)(Unsorted.deleteAt(fresh)(list)))
    }
  })
  hash.mockRestore()
  expect([builds, indexOfList(list)?.entries]).toEqual([0, 100])
})

test('stale entries beyond the ends cost nothing, and those between pay for a new index', () => {
  const equal = listOf(Array<string>(900).fill('a'))
  const builds = (list: Numbers) =>
    spiedCalls(jest.spyOn(KeyIndex, 'of'), () => {
      for (let i = 0; i < 50; i++) assert(Unsorted.lookupAll('a')(list).length === 300)
    })
  const middle = Unsorted.takeLeft(300)(Unsorted.dropLeft(300)(equal))
  expect([builds(middle), indexOfList(middle)?.entries]).toEqual([0, 900])
  const refilled = numbered(100).reduce((list) => Unsorted.prepend('b', 0)(list), middle)
  expect(builds(refilled)).toBeGreaterThan(0)
  expect(indexOfList(refilled)?.entries).toBe(400)
})

test('a stale label does not stand for the item after it', () => {
  const list = Unsorted.dropLeft(300)(listOf(Array<string>(900).fill('a')))
  const longer = numbered(3).reduce(
    (so) => someOf(Unsorted.insertNth(0, 'b', 0)(Unsorted.prepend('a', -1)(so))),
    list,
  )
  const crowded = someOf(Unsorted.insertNth(1, 'a', -2)(longer))
  const refilled = Unsorted.dropLeft(1)(crowded)
  expect(Unsorted.lookupAll('a')(refilled)).toEqual(
    Unsorted.values(Unsorted.filter((key) => key === 'a')(refilled)),
  )
  checkInvariants(refilled)
})

test('a stale label in the gap that a deleted item left finds nothing', () => {
  const list = Unsorted.dropLeft(100)(listOf(Array<string>(400).fill('a')))
  const longer = Unsorted.prepend('b', 0)(Unsorted.prepend('b', 0)(list))
  expect(Unsorted.lookupAll('a')(someOf(Unsorted.deleteNth(1)(longer)))).toEqual(
    Unsorted.values(list),
  )
})

test('a stale label is harmless in a list that is all tail', () => {
  const cut = Unsorted.dropLeft(300)(listOf(numbered(400)))
  const emptied = numbered(100).reduce(
    (list) => Unsorted.dropLeft(1)(list),
    Unsorted.append('z', 0)(cut),
  )
  expect([Unsorted.has('key0000000')(emptied), Unsorted.has('z')(emptied)]).toEqual([false, true])
})

test('a key that is not a string is in no indexed list', () => {
  const [list, key] = [listOf(numbered(100)), null as never]
  expect([Unsorted.has(key)(list), Unsorted.lookupAll(key)(list)]).toEqual([false, []])
  expect(Unsorted.deleteAt(key)(list)).toBe(list)
})

test('deleteAll keeps an index, and without one it passes over the list once', () => {
  const keys = numbered(400).map((key, i) => (i % 4 === 1 ? 'a' : key))
  const others = keys.filter((key) => key !== 'a')
  const kept = Unsorted.deleteAll('a')(listOf(keys))
  expect([Unsorted.keys(kept), indexOfList(kept)?.entries]).toEqual([others, 300])
  const plain = Unsorted.fromKeys(keys)
  const versions = spiedCalls(jest.spyOn(List.prototype, 'next'), () => {
    expect(Unsorted.keys(Unsorted.deleteAll('a')(plain))).toEqual(others)
  })
  expect(versions).toBe(0)
})

test('a batch keeps the index if it is small beside the list, and not if it is large', () => {
  const entriesAfter = (count: number, size: number) =>
    indexOfList(Unsorted.deleteMany(numbered(count))(listOf(numbered(size))))?.entries
  expect([
    entriesAfter(FEW_ITEMS, FEW_ITEMS + 40),
    entriesAfter(40, 1000),
    entriesAfter(100, 1000),
  ]).toEqual([40, 960, undefined])
})

test('an edit in the middle leaves the tail and the other paths as they are', () => {
  const list = Unsorted.append('z', 0)(listOf(numbered(100)))
  expect(inside(Unsorted.upsertAt('key0000050', -1)(list)).tail).toBe(inside(list).tail)
  const plain = Unsorted.fromKeys(numbered(200))
  expect(freshNodes(someOf(Unsorted.insertNth(100, 'new')(plain)), plain)).toBeLessThanOrEqual(
    2 * (inside(plain).root.height + 1),
  )
})

test('many inserts at one place relabel few items each', () => {
  const count = IS_FULL_RUN || LABEL_BITS > 40 ? 1000 : 100
  let list = listOf(numbered(100))
  const relabelled = spiedCalls(jest.spyOn(KeyIndex.prototype, 'without'), () => {
    for (let i = 0; i < count; i++)
      list = someOf(Unsorted.insertNth(50 + (i >> 1), `new${i}`, i)(list))
  })
  checkInvariants(list)
  expect(relabelled).toBeGreaterThan(0)
  // Labels of few bits are soon all used up.
  expect(relabelled).toBeLessThan(count * (LABEL_BITS > 40 ? 15 : 200))
})

test('the trie splits as it grows and is one bucket again once it has shrunk', () => {
  const hashes = Array.from({ length: BUCKET_WIDTH * 40 }, (_, i) => i * 7)
  const add = (some: number[]) =>
    some.reduce((trie, hash) => withSet(trie, hash, -hash), trieOf([]))
  expect(
    [BUCKET_WIDTH, BUCKET_WIDTH + 1].map((count) => Array.isArray(add(hashes.slice(0, count)))),
  ).toEqual([true, false])
  const full = add(hashes)
  expect([labelsOf(full, 7), labelsOf(full, 8)]).toEqual([-7, undefined])
  const left = (count: number) =>
    hashes.slice(count).reduce((trie, hash) => withSet(trie, hash, undefined), full)
  expect(Array.isArray(left(BUCKET_WIDTH / 2 + 1))).toBe(false)
  expect(left(BUCKET_WIDTH / 2)).toHaveLength(BUCKET_WIDTH)
})

const widest = (trie: Trie): number =>
  'children' in trie ? Math.max(...trie.children.map(widest)) : trie.length / 2

test('a bucket is split until no part is over its width', () => {
  const of = (count: number) => trieOf(Array.from({ length: count }, (_, i) => [i, -i]).flat())
  expect(widest(of(BUCKET_WIDTH))).toBe(BUCKET_WIDTH)
  expect(widest(of(BUCKET_WIDTH * 40))).toBeLessThanOrEqual(BUCKET_WIDTH)
})

test('a bucket whose hashes agree in their low bits is split by the higher ones', () => {
  const hashes = Array.from({ length: BUCKET_WIDTH + 1 }, (_, i) => i << 8)
  const trie = trieOf(hashes.flatMap((hash, i) => [hash, i]))
  expect(hashes.map((hash) => labelsOf(trie, hash))).toEqual([...hashes.keys()])
})

test('a set has each label once, and one label needs no tree', () => {
  const two = withLabel(1, 2)
  expect([withLabel(1, 1), withoutLabel(two, 1)]).toEqual([1, 2])
  expect(withLabel(two, 2)).toBe(two)
  expect([...labelsFrom(two as Node<undefined>, 2)]).toEqual([2])
  const index = KeyIndex.of(inside(Unsorted.fromKeys(['a'])).root)
  expect(index.with(index.hash('a'), 0)).toBe(index)
})

test('each index has its own seed', () => {
  const indexes = Array.from({ length: 20 }, () => KeyIndex.of(inside(Unsorted.empty()).root))
  expect(new Set(indexes.map((index) => index.hash('a'))).size).toBeGreaterThan(5)
})

test('a trie of positions has each position under its hash, and is no wider or deeper than it need be', () => {
  const hashes = Array.from({ length: BUCKET_WIDTH * 40 }, (_, i) => (i % 3 === 0 ? 5 : i * 7))
  const trie = trieOfPositions(Int32Array.from(hashes))
  for (const hash of new Set(hashes)) {
    const set = labelsOf(trie, hash)
    expect(typeof set === 'object' ? [...labelsFrom(set, 0)] : [set]).toEqual(
      hashes.flatMap((other, i) => (other === hash ? [i] : [])),
    )
  }
  expect(widest(trie)).toBeLessThanOrEqual(BUCKET_WIDTH)
  expect(trieOfPositions(new Int32Array(BUCKET_WIDTH * 3))).toHaveLength(2)
})

test('a list keeps no evicted key or value within reach', () => {
  const reached = new Set<unknown>()
  const reach = (thing: unknown) => {
    if (reached.has(thing)) return
    reached.add(thing)
    if (thing instanceof List) [thing.root, thing.tail, thing.index, thing.family].forEach(reach)
    else if (typeof thing === 'object' && thing !== null) Object.values(thing).forEach(reach)
  }
  const all = numbered(600)
  let list = indexed(
    Sorted.toUnsorted(Sorted.fromItems(all.slice(0, 200).map((key) => [key, `of ${key}`]))),
  )
  for (const key of all.slice(200))
    list = Unsorted.takeRight(200)(Unsorted.insert(key, `of ${key}`)(list))
  reach(Unsorted.dropRight(100)(list))
  expect(all.filter((key) => reached.has(key) || reached.has(`of ${key}`))).toEqual(
    all.slice(400, 500),
  )
})
