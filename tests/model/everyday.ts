// Batches, groups, spans and their kin, twice: on a list, and on a plain array.
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import { foldOf, manyKeys, randomFrom } from '../support/arbitraries'
import { rightOf } from '../support/helpers'
import { Made, sortItems } from './operations'
import type { Arguments, Check, Items, Version } from './operations'

type Alteration = (old: O.Option<number>) => O.Option<number>

/** One array an equal key, in the order of their first items. */
const groupsOf = (items: Items, order: Version['order']) => {
  const groups = new Map<string, Item<number>[]>()
  let first = ''
  for (const [i, item] of (order ? sortItems(items, order) : items).entries()) {
    if (i === 0 || !order || order.compare(first, item[0]) !== 0) first = item[0]
    if (!groups.get(first)?.push(item)) groups.set(first, [item])
  }
  return [...groups]
}

export const everydayOperations = ({ list: given, items, order }: Version, args: Arguments) => {
  const { key, value, position, other } = args
  const L = order === undefined ? (Unsorted as unknown as typeof Sorted) : Sorted
  const list = given as Sorted.Sorted<number>
  const second = other.list as typeof list
  const made = (result: Items) => new Made(order ? sortItems(result, order) : result, order)
  const same = (a: string, b: string) => (order === undefined ? a === b : order.compare(a, b) === 0)
  const random = randomFrom(value)

  /** Stored keys, some over and over, and new ones; a few, or more than a leaf holds. */
  const batch = () => {
    const count = random(2) === 0 ? random(6) : random(150)
    const fresh = manyKeys(value, count)
    const stored = () => items.at(random(items.length))?.[0] ?? key
    const pick = [stored, () => `${stored()}${random(3)}`, () => key, (i: number) => fresh[i]]
    const kinds = [random(4), random(4)]
    return fresh.map((_, i) => [pick[kinds[random(2)]](i), random(4)] as const)
  }
  const oneByOne = (edits: readonly Item<Alteration>[]) => {
    const all = [...items]
    for (const [k, f] of edits) {
      const at = all.findIndex((item) => same(item[0], k))
      const next = f(at < 0 ? O.none : O.some(all[at][1]))
      if (O.isSome(next)) all[at < 0 ? all.length : at] = [at < 0 ? k : all[at][0], next.value]
      else if (at >= 0) all.splice(at, 1)
    }
    return made(all)
  }
  const batchOf = (run: (edits: Items) => unknown, f: (n: number) => Alteration) => (): Check => {
    const edits = batch()
    return [run(edits), oneByOne(edits.map(([k, n]) => [k, f(n)]))]
  }
  const alteration = (n: number): Alteration =>
    [() => O.none, () => O.some(n), O.map((old: number) => old + 1), O.alt(() => O.some(7))][n]

  const test = (k: string, n: number) => (n + k.length) % (2 + (value % 90)) !== 0
  const failing = () => items.findIndex(([k, n]) => !test(k, n))
  const leading = () => (failing() < 0 ? items.length : failing())
  const passed = (passes: boolean) => made(items.filter(([k, n]) => test(k, n) === passes))
  const rename = (k: string, n: number) => (n % 9 === value % 12 ? `${n % 3}${k}` : k)
  const spread = (k: string, n: number): Items =>
    n % 9 === value % 12 ? [[k, 1] as const, [key, n] as const].slice(n % 3) : [[k, n]]
  const valuesByKey = (some: Items) =>
    groupsOf(some, order).map(([k, all]) => [k, all.map(([, n]) => n)])
  const isIn = (some: Items) => (item: Item<number>) => some.some(([k]) => same(k, item[0]))
  const few = items.slice(0, 100)

  return {
    singleton: () => [[L.singleton(key, value, order)], [made([[key, value]])]],
    fromEntries: () => {
      const all = [...items, ...batch()]
      const expected = groupsOf(all, order).map(
        ([k, some]) => [k, some[some.length - 1][1]] as const,
      )
      return [[L.fromEntries(all, order)], [made(expected)]]
    },
    group: () => [[...L.group(list)], valuesByKey(items)],
    groupBy: () => {
      const keyOf = (n: number) => `${n % 7}${'aA'[n % 2]}`
      const numbers = items.map(([, n]) => n)
      return [[...L.groupBy(keyOf, order)(numbers)], valuesByKey(numbers.map((n) => [keyOf(n), n]))]
    },
    insertMany: batchOf(
      (edits) => L.insertMany(edits)(list),
      (n) => O.alt(() => O.some(n)),
    ),
    upsertMany: batchOf(
      (edits) => L.upsertMany(edits)(list),
      (n) => () => O.some(n),
    ),
    deleteMany: batchOf(
      (edits) => L.deleteMany(edits.map(([k]) => k))(list),
      () => () => O.none,
    ),
    alterMany: batchOf(
      (edits) => L.alterMany(edits.map(([k, n]) => [k, alteration(n)]))(list),
      alteration,
    ),
    mapKeys: () => [L.mapKeys(rename)(list), made(items.map(([k, n]) => [rename(k, n), n]))],
    flatMap: () => [L.flatMap(spread)(list), made(items.flatMap(([k, n]) => spread(k, n)))],
    collect: () => [
      L.collect((k, n: number) => `${k}${n}`)(list),
      items.map(([k, n]) => `${k}${n}`),
    ],
    filterWithIndex: () => [L.filterWithIndex(test)(list), passed(true)],
    partitionWithIndex: () => [
      L.partitionWithIndex(test)(list),
      { left: passed(false), right: passed(true) },
    ],
    filterValues: () => [
      L.filterValues((n: number) => test('', n))(list),
      made(items.filter(([, n]) => test('', n))),
    ],
    sortBy: () => {
      const compare = (a: Item<number>, b: Item<number>) => N.Ord.compare(a[1] % 5, b[1] % 5)
      return [
        L.sortBy({ equals: () => false, compare })(list),
        new Made(items.toSorted(compare), undefined),
      ]
    },
    takeLeftWhile: () => [L.takeLeftWhile(test)(list), made(items.slice(0, leading()))],
    dropLeftWhile: () => [L.dropLeftWhile(test)(list), made(items.slice(leading()))],
    spanLeft: () => [
      L.spanLeft(test)(list),
      { init: made(items.slice(0, leading())), rest: made(items.slice(leading())) },
    ],
    findIndexAndLast: () => [
      [
        L.findIndex((k, n: number) => !test(k, n))(list),
        L.findLast((k, n: number) => !test(k, n))(list),
      ],
      [
        failing() < 0 ? O.none : O.some(failing()),
        O.fromNullable(items.findLast(([k, n]) => !test(k, n))),
      ],
    ],
    chunksOf: () => {
      const size = Math.max(position, 1)
      const count = Math.ceil(few.length / size)
      return [
        L.chunksOf(position)(L.takeLeft(100)(list)),
        Array.from({ length: count }, (_, i) => made(few.slice(i * size, (i + 1) * size))),
      ]
    },
    isSubset: () => [
      [L.isSubset(second)(L.takeLeft(100)(list)), L.isSubset(list)(L.dropLeft(position)(list))],
      [few.every(isIn(other.items)), true],
    ],
  } satisfies Record<string, () => Check>
}

export const unsortedSetOperations = ({ list: given, items }: Version, { other }: Arguments) => {
  const [list, second] = [given, other.list] as Unsorted.Unsorted<number>[]
  const where = (some: Items, others: Items, present: boolean) => {
    const keys = new Set(others.map(([k]) => k))
    return some.filter(([k]) => keys.has(k) === present)
  }
  const made = (result: Items) => new Made(result, undefined)
  return {
    unsortedUnion: () => [
      Unsorted.union(second)(list),
      made([...items, ...where(other.items, items, false)]),
    ],
    unsortedIntersection: () => [
      Unsorted.intersection(second)(list),
      made(where(items, other.items, true)),
    ],
    unsortedSubtract: () => [
      Unsorted.subtract(second)(list),
      made(where(items, other.items, false)),
    ],
  } satisfies Record<string, () => Check>
}

export const sortedRangeOperations = (
  { list: given, items, order = S.Ord }: Version,
  args: Arguments,
) => {
  const { key, otherKey, value } = args
  const [list, second] = [given, args.other.list] as Sorted.Sorted<number>[]
  const made = (result: Items) => new Made(result, order)
  const [gt, gte, lt, lte] = [key, otherKey, otherKey, key].map((k, bit) =>
    ((value % 20 < 16 ? value % 20 : 2) >> bit) & 1 ? k : undefined,
  )
  const bounds = { gt, gte, lt, lte }
  const within = ([k]: Item<number>) =>
    (gt === undefined || order.compare(k, gt) > 0) &&
    (gte === undefined || order.compare(k, gte) >= 0) &&
    (lt === undefined || order.compare(k, lt) < 0) &&
    (lte === undefined || order.compare(k, lte) <= 0)

  return {
    range: () => [Sorted.range(bounds)(list), made(items.filter(within))],
    deleteRange: () => [
      Sorted.deleteRange(bounds)(list),
      made(items.filter((item) => !within(item))),
    ],
    iterate: () => [
      [[...Sorted.iterate(bounds)(list)], [...Sorted.iterateBack(bounds)(list)]],
      [items.filter(within), items.filter(within).reverse()],
    ],
    children: () => {
      const [prefix, separator] = [
        key.slice(0, value % 3),
        ['/', 'a', '00', key.slice(-1) || '/'][value % 4],
      ]
      const fold = foldOf(order)
      const inside = items.filter(([k]) => fold(k).startsWith(fold(prefix)))
      const childOf = (k: string) => {
        const at = k.indexOf(separator, prefix.length)
        return at < 0 ? k : k.slice(0, at + separator.length)
      }
      const groups = groupsOf(
        inside.map(([k], i) => [childOf(k), i]),
        order,
      )
      return [
        [...Sorted.children(prefix, separator)(list)],
        groups.map(([k, some]) => [k, made(some.map(([, i]) => inside[i]))]),
      ]
    },
    invert: () => {
      const after = Sorted.fromItems(second, order)
      const undo = Sorted.invert(Sorted.diff(N.Eq)(after)(list))
      return [
        [undo, rightOf(Sorted.patch(N.Eq)(undo)(after))],
        [Sorted.diff(N.Eq)(list)(after).toReversed(), made(items)],
      ]
    },
  } satisfies Record<string, () => Check>
}
