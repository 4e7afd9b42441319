// Every operation, twice: on a list, and on a plain array.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as IO from 'fp-ts/IO'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import { foldOf, manyKeys } from '../support/arbitraries'
import { rightOf } from '../support/helpers'

export type Items = readonly Item<number>[]
export type AnyList = Sorted.Sorted<number> | Unsorted.Unsorted<number>

/** A list and its model. An unsorted one has no order. */
export interface Version {
  list: AnyList
  items: Items
  order?: Ord<string>
}

export interface Arguments {
  key: string
  otherKey: string
  value: number
  /** From -1 to one past the size. */
  position: number
  order: Ord<string>
  /** A second list of the same type. */
  other: Version
}

/** What the list gave, and what the model says. A `Made` on the right stands for a list. */
export type Check = readonly [actual: unknown, expected: unknown]

export class Made {
  constructor(
    readonly items: Items,
    readonly order: Ord<string> | undefined,
  ) {}
}

export const sortItems = (items: Items, order: Ord<string>) =>
  [...items].sort((a, b) => order.compare(a[0], b[0]))

const spliced = (items: Items, at: number, count: number, ...added: Items) => [
  ...items.slice(0, at),
  ...added,
  ...items.slice(at + count),
]

const SUBTRACTION = { concat: (a: number, b: number) => (a * 3 - b) % 1000 }

export const sharedOperations = ({ list: given, items, order }: Version, args: Arguments) => {
  const { key, value, position } = args
  const L = order === undefined ? (Unsorted as unknown as typeof Sorted) : Sorted
  const list = given as Sorted.Sorted<number>
  const made = (result: Items) => new Made(result, order)
  const same = (a: string, b: string) => (order === undefined ? a === b : order.compare(a, b) === 0)
  const at = items.findIndex((item) => same(item[0], key))
  const found = O.fromNullable(items[at])
  const withNew = (base: Items, item: Item<number>) =>
    order ? sortItems([...base, item], order) : [...base, item]
  const inserted = () => (at < 0 ? withNew(items, [key, value]) : items)
  const replaced = (next: number) => spliced(items, at, 1, [items[at][0], next])
  const deleted = () => (at < 0 ? items : spliced(items, at, 1))
  const count = Math.min(Math.max(position, 0), items.length)
  const exists = position >= 0 && position < items.length
  const want = (k: string, n: number) => (n + k.length) % (2 + (value % 40)) !== 0
  const wanted = () => items.filter(([k, n]) => want(k, n))
  const unwanted = () => items.filter(([k, n]) => !want(k, n))
  const bump = (n: number) => (n % 7 === 0 ? n + 1 : n)
  const bumped = (some: Items) => made(some.map(([k, n]) => [k, bump(n)]))
  const maybe = (n: number) => (n % 5 === 0 ? O.none : O.some(bump(n)))
  const side = (n: number) => (n % 5 === 0 ? E.left(bump(n)) : E.right(bump(n)))
  const somes = () => bumped(items.filter(([, n]) => n % 5 !== 0))
  const sides = () => ({ left: bumped(items.filter(([, n]) => n % 5 === 0)), right: somes() })
  const groups = () => {
    const all = new Map<unknown, Item<number>[]>()
    let run = 0
    items.forEach((item, i) => {
      if (i > 0 && !same(items[i - 1][0], item[0])) run++
      const id = order === undefined ? item[0] : run
      if (!all.get(id)?.push(item)) all.set(id, [item])
    })
    return [...all.values()]
  }
  const text = () => items.map(([k, n]) => `${k}${n}`)
  const fresh = manyKeys(value, value % 90)

  return {
    size: () => [
      [L.size(list), L.isEmpty(list), L.is(list)],
      [items.length, items.length === 0, true],
    ],
    clear: () => [L.clear(list), made([])],
    lookups: () => [
      [L.has(key)(list), L.lookup(key)(list), L.lookupWithKey(key)(list), L.indexOf(key)(list)],
      [
        at >= 0,
        pipe(
          found,
          O.map(([, n]) => n),
        ),
        found,
        at < 0 ? O.none : O.some(at),
      ],
    ],
    manyLookups: () => [
      fresh
        .concat(items.slice(-30).map(([k]) => k))
        .map((k) => O.toUndefined(L.indexOf(k)(list)) ?? -1),
      fresh
        .concat(items.slice(-30).map(([k]) => k))
        .map((k) => items.findIndex((item) => same(item[0], k))),
    ],
    lookupAll: () => [
      L.lookupAll(key)(list),
      items.filter(([k]) => same(k, key)).map(([, n]) => n),
    ],
    positions: () => [
      [L.head(list), L.last(list), L.nth(position)(list)],
      [items[0], items.at(-1), items[position]].map(O.fromNullable),
    ],
    insert: () => [L.insert(key, value)(list), made(inserted())],
    repeatedInsert: () => [
      fresh.reduce((all, k, i) => L.insert(k, i)(all), list),
      made(
        fresh.reduce(
          (all, k, i) => (all.some((item) => same(item[0], k)) ? all : withNew(all, [k, i])),
          items,
        ),
      ),
    ],
    upsertAt: () => [L.upsertAt(key, value)(list), made(at < 0 ? inserted() : replaced(value))],
    modifyAt: () => [
      L.modifyAt(key, bump)(list),
      at < 0 ? O.none : O.some(made(replaced(bump(items[at][1])))),
    ],
    alterAt: () => {
      const f = (old: O.Option<number>) => maybe(value + O.getOrElse(() => 0)(old))
      const next = f(
        pipe(
          found,
          O.map(([, n]) => n),
        ),
      )
      const expected = O.isNone(next)
        ? deleted()
        : at < 0
          ? withNew(items, [key, next.value])
          : replaced(next.value)
      return [L.alterAt(key, f)(list), made(expected)]
    },
    deleteAt: () => [L.deleteAt(key)(list), made(deleted())],
    deleteAll: () => [L.deleteAll(key)(list), made(items.filter(([k]) => !same(k, key)))],
    deleteEmpty: () => [L.deleteEmpty(list), made(items.filter(([k]) => k !== ''))],
    deleteNth: () => [
      L.deleteNth(position)(list),
      exists ? O.some(made(spliced(items, position, 1))) : O.none,
    ],
    repeatedDeleteNth: () => [
      fresh.reduce((all) => O.getOrElse(() => all)(L.deleteNth(count)(all)), list),
      made(spliced(items, count, fresh.length)),
    ],
    pop: () => [
      L.pop(list),
      items.length > 0 ? O.some([items.at(-1), made(items.slice(0, -1))]) : O.none,
    ],
    repeatedPop: () => [
      fresh.reduce((all) => O.toUndefined(L.pop(all))?.[1] ?? all, list),
      made(items.slice(0, Math.max(items.length - fresh.length, 0))),
    ],
    shift: () => [
      L.shift(list),
      items.length > 0 ? O.some([items[0], made(items.slice(1))]) : O.none,
    ],
    takeLeft: () => [L.takeLeft(position)(list), made(items.slice(0, count))],
    dropLeft: () => [L.dropLeft(position)(list), made(items.slice(count))],
    takeRight: () => [L.takeRight(position)(list), made(items.slice(items.length - count))],
    dropRight: () => [L.dropRight(position)(list), made(items.slice(0, items.length - count))],
    splitAt: () => [
      L.splitAt(position)(list),
      [made(items.slice(0, count)), made(items.slice(count))],
    ],
    filter: () => [L.filter(want)(list), made(wanted())],
    partition: () => [L.partition(want)(list), { left: made(unwanted()), right: made(wanted()) }],
    tests: () => [
      [L.some(want)(list), L.every(want)(list)],
      [wanted().length > 0, unwanted().length === 0],
    ],
    findFirst: () => [
      [
        L.findFirst((k, n: number) => !want(k, n))(list),
        L.findFirstMap((k, n: number) => (want(k, n) ? O.none : O.some(n)))(list),
      ],
      [O.fromNullable(unwanted()[0]), O.fromNullable(unwanted().at(0)?.[1])],
    ],
    dedup: () => [L.dedup(list), made(groups().map((group) => group[0]))],
    dedupWith: () => [
      L.dedupWith(SUBTRACTION)(list),
      made(
        groups().map((group) => [group[0][0], group.map(([, n]) => n).reduce(SUBTRACTION.concat)]),
      ),
    ],
    map: () => [L.map(bump)(list), bumped(items)],
    mapWithIndex: () => [
      L.mapWithIndex((k) => k.length)(list),
      made(items.map(([k]) => [k, k.length])),
    ],
    filterMap: () => [L.filterMap(maybe)(list), somes()],
    filterMapWithIndex: () => [
      L.filterMapWithIndex((k, n: number) => (want(k, n) ? O.some(n) : O.none))(list),
      made(wanted()),
    ],
    partitionMap: () => [L.partitionMap(side)(list), sides()],
    partitionMapWithIndex: () => [
      L.partitionMapWithIndex((k, n: number) => (want(k, n) ? E.right(n) : E.left(n)))(list),
      { left: made(unwanted()), right: made(wanted()) },
    ],
    compact: () => [L.compact(L.map(maybe)(list)), somes()],
    separate: () => [L.separate(L.map(side)(list)), sides()],
    traverse: () => [
      L.traverse(IO.Applicative)((n: number) => IO.of(bump(n)))(list)(),
      bumped(items),
    ],
    wither: () => [L.wither(IO.Applicative)((n: number) => IO.of(maybe(n)))(list)(), somes()],
    wilt: () => [L.wilt(IO.Applicative)((n: number) => IO.of(side(n)))(list)(), sides()],
    folds: () => [
      [
        L.reduceWithIndex('', (k, all, n: number) => `${all}${k}${n}`)(list),
        L.reduceRightWithIndex('', (k, n: number, all) => `${all}${k}${n}`)(list),
        L.foldMapWithIndex(S.Monoid)((k, n: number) => `${k}${n}`)(list),
        L.reduce('', (all, n: number) => `${all}${n},`)(list),
        L.reduceRight('', (n: number, all) => `${n},${all}`)(list),
        L.foldMap(S.Monoid)((n: number) => `${n},`)(list),
      ],
      [
        text().join(''),
        text().reverse().join(''),
        text().join(''),
        ...Array<string>(3).fill(items.map(([, n]) => `${n},`).join('')),
      ],
    ],
    conversions: () => [
      [
        L.keys(list),
        L.values(list),
        L.toReadonlyArray(list),
        [...L.reversed(list)],
        L.toRecord(list),
      ],
      [
        items.map(([k]) => k),
        items.map(([, n]) => n),
        items,
        [...items].reverse(),
        Object.fromEntries([...items].reverse()),
      ],
    ],
    detach: () => [L.detach(list), made(items)],
    equals: () => [
      L.getEq(N.Eq).equals(list, args.other.list as typeof list),
      JSON.stringify(items) === JSON.stringify(args.other.items),
    ],
  } satisfies Record<string, () => Check>
}

export const unsortedOperations = ({ list: given, items }: Version, args: Arguments) => {
  const { key, otherKey, value, position, order, other } = args
  const list = given as Unsorted.Unsorted<number>
  const made = (result: Items) => new Made(result, undefined)
  const fresh = manyKeys(value, value % 120).map((k, i) => [k, i] as const)
  const [from, anchor] = [key, otherKey].map((wanted) => items.findIndex(([k]) => k === wanted))
  const moved = (source: number, target: number) =>
    [source, target].every((at) => at >= 0 && at < items.length)
      ? O.some(made(spliced(spliced(items, source, 1), target, 0, items[source])))
      : O.none
  return {
    append: () => [Unsorted.append(key, value)(list), made([...items, [key, value]])],
    repeatedAppend: () => [
      fresh.reduce((all, [k, n]) => Unsorted.append(k, n)(all), list),
      made([...items, ...fresh]),
    ],
    prepend: () => [Unsorted.prepend(key, value)(list), made([[key, value], ...items])],
    concat: () => [
      Unsorted.concat(other.list as typeof list)(list),
      made([...items, ...other.items]),
    ],
    insertNth: () => [
      Unsorted.insertNth(position, key, value)(list),
      position < 0 || position > items.length
        ? O.none
        : O.some(made(spliced(items, position, 0, [key, value]))),
    ],
    swapDeleteNth: () => [
      Unsorted.swapDeleteNth(position)(list),
      position < 0 || position >= items.length
        ? O.none
        : O.some(made(spliced(items, position, 1, ...items.slice(-1)).slice(0, -1))),
    ],
    move: () => {
      const after = anchor === from ? from : anchor + Number(anchor < from)
      return [
        [position, { after: otherKey }].map((to) => Unsorted.move(key, to)(list)),
        [moved(from, position), anchor < 0 ? O.none : moved(from, after)],
      ]
    },
    moveNth: () => [Unsorted.moveNth(position, anchor)(list), moved(position, anchor)],
    insertBeside: () => [
      [Unsorted.insertBefore, Unsorted.insertAfter].map((insert) =>
        insert(otherKey, key, value)(list),
      ),
      [0, 1].map((offset) =>
        anchor < 0 ? O.none : O.some(made(spliced(items, anchor + offset, 0, [key, value]))),
      ),
    ],
    renameInPlace: () => [
      Unsorted.renameKey(key, otherKey)(list),
      from < 0 || (anchor >= 0 && anchor !== from)
        ? O.none
        : O.some(made(spliced(items, from, 1, [otherKey, items[from][1]]))),
    ],
    hunks: () => {
      const second = other.list as typeof list
      const hunks = Unsorted.diff(N.Eq)(second)(list)
      const patch = Unsorted.patch(N.Eq)
      return [
        [rightOf(patch(Unsorted.invert(hunks))(second)), rightOf(patch(hunks)(list))],
        [made(items), made(other.items)],
      ]
    },
    dedupAdjacent: () => [
      Unsorted.dedupAdjacent(list),
      made(items.filter(([k], i) => i === 0 || items[i - 1][0] !== k)),
    ],
    indexed: () => [Unsorted.indexed(list), made(items)],
    reverse: () => [Unsorted.reverse(list), made([...items].reverse())],
    sort: () => [Unsorted.sort(order)(list), new Made(sortItems(items, order), order)],
  } satisfies Record<string, () => Check>
}

export const sortedOperations = (
  { list: given, items, order = S.Ord }: Version,
  args: Arguments,
) => {
  const { key, otherKey, value } = args
  const list = given as Sorted.Sorted<number>
  const second = args.other.list as typeof list
  const others = sortItems(args.other.items, order)
  const made = (result: Items) => new Made(result, order)
  const sign = (item: Item<number>, k = key) => order.compare(item[0], k)
  const fold = foldOf(order)

  /** Each key of either list, with its items in both. */
  const runs = () => {
    const all: { before: Item<number>[]; after: Item<number>[] }[] = []
    const tagged = sortItems(
      [...items, ...others.map((item) => Object.assign([...item] as const, { second: true }))],
      order,
    )
    tagged.forEach((item, i) => {
      if (i === 0 || sign(tagged[i - 1], item[0]) !== 0) all.push({ before: [], after: [] })
      all[all.length - 1]['second' in item ? 'after' : 'before'].push([item[0], item[1]])
    })
    return all
  }
  const setOf = (pick: (before: Items, after: Items) => Items) =>
    made(runs().flatMap((run) => pick(run.before, run.after)))
  const combined = (before: Items, after: Items): Items =>
    before.map(([k, n]) => [k, SUBTRACTION.concat(n, after[0][1])])
  const prefix = key.slice(0, value % (key.length + 1))
  const tail = manyKeys(value, value % 60).map((k) => (items.at(-1)?.[0] ?? '') + k)

  return {
    insertDuplicate: () => [
      Sorted.insertDuplicate(key, value)(list),
      made(sortItems([...items, [key, value]], order)),
    ],
    insertAscending: () => {
      const added = sortItems(
        tail.map((k, i) => [k, i]),
        order,
      )
      const kept = added.filter(
        (item, i) => ![...items, ...added.slice(0, i)].some((old) => sign(old, item[0]) === 0),
      )
      return [
        added.reduce((all, [k, n]) => Sorted.insert(k, n)(all), list),
        made(sortItems([...items, ...kept], order)),
      ]
    },
    rank: () => [Sorted.rank(key)(list), items.filter((item) => sign(item) < 0).length],
    neighbours: () => [
      [Sorted.floor, Sorted.lower, Sorted.ceiling, Sorted.higher].map((query) => query(key)(list)),
      [
        items.filter((item) => sign(item) <= 0).at(-1),
        items.filter((item) => sign(item) < 0).at(-1),
        items.find((item) => sign(item) >= 0),
        items.find((item) => sign(item) > 0),
      ].map(O.fromNullable),
    ],
    withPrefix: () => [
      Sorted.withPrefix(prefix)(list),
      made(items.filter(([k]) => fold(k).startsWith(fold(prefix)))),
    ],
    longestPrefixOf: () => [
      Sorted.longestPrefixOf(key + otherKey)(list),
      O.fromNullable(
        items
          .filter(([k]) => fold(key + otherKey).startsWith(fold(k)))
          .sort((a, b) => b[0].length - a[0].length)[0],
      ),
    ],
    merge: () => [Sorted.merge(second)(list), setOf((a, b) => [...a, ...b])],
    union: () => [Sorted.union(second)(list), setOf((a, b) => (a.length > 0 ? a : b))],
    intersection: () => [
      Sorted.intersection(second)(list),
      setOf((a, b) => (b.length > 0 ? a : [])),
    ],
    subtract: () => [Sorted.subtract(second)(list), setOf((a, b) => (b.length > 0 ? [] : a))],
    unionWith: () => [
      Sorted.unionWith(SUBTRACTION)(second)(list),
      setOf((a, b) => (a.length > 0 && b.length > 0 ? combined(a, b) : [...a, ...b])),
    ],
    intersectionWith: () => [
      Sorted.intersectionWith(SUBTRACTION)(second)(list),
      setOf((a, b) => (b.length > 0 ? combined(a, b) : [])),
    ],
    diff: () => [
      Sorted.diff(N.Eq)(second)(list),
      runs()
        .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after))
        .map(({ before, after }) => ({
          _tag: before.length === 0 ? 'Added' : after.length === 0 ? 'Removed' : 'Updated',
          key: [...before, ...after][0][0],
          before,
          after,
        })),
    ],
    patch: () => {
      const changes = [...Sorted.diff(N.Eq)(second)(list)]
      return [
        rightOf(Sorted.patch(N.Eq)(value % 2 === 0 ? changes : changes.reverse())(list)),
        made(others),
      ]
    },
    patchStrict: () => {
      const changes = Sorted.diff(N.Eq)(second)(list)
      const patched = rightOf(Sorted.patchStrict(N.Eq)(changes)(list))
      const again = Sorted.patchStrict(N.Eq)(changes)(patched)
      return [
        [patched, E.isLeft(again) ? again.left.length : 0],
        [made(others), changes.length],
      ]
    },
    joinWith: () => [
      Sorted.joinWith((a: number, b: string, k) => (a + b.length + k.length) % 1000)(
        Sorted.map(String)(second),
      )(list),
      setOf((a, b) =>
        b.length > 0 ? a.map(([k, n]) => [k, (n + String(b[0][1]).length + k.length) % 1000]) : [],
      ),
    ],
    renameKey: () => {
      const to = value % 3 === 0 ? key.toUpperCase() : otherKey
      const [at, taken] = [key, to].map((k) => items.findIndex((item) => sign(item, k) === 0))
      return [
        Sorted.renameKey(key, to)(list),
        at < 0 || (taken >= 0 && taken !== at)
          ? O.none
          : O.some(made(sortItems(spliced(items, at, 1, [to, items[at][1]]), order))),
      ]
    },
    getOrder: () => [Sorted.getOrder(list) === order, true],
    toUnsorted: () => [Sorted.toUnsorted(list), new Made(items, undefined)],
  } satisfies Record<string, () => Check>
}
