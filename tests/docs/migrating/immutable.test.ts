// The rows of docs/migrating.md for Immutable.js.
import { flow, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RT from 'fp-ts/ReadonlyTuple'
import * as S from 'fp-ts/string'
import * as I from 'immutable'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import { testTables } from './compare'
import type { Input, Items, Recipe } from './compare'
import { TABLES } from './page'
import { both, keysOf } from './samples'

const entries = (items: Items) => items.map(([key, value]): [string, string] => [key, value])
const marked = (value = 'new') => `${value}!`
const alteration = flow(O.toUndefined<string>, marked, O.some)

/** Each library's types for one kind of order. The functions that are used here are in both modules. */
const KINDS = [
  {
    L: Sorted as unknown as typeof Unsorted,
    mapName: 'Map',
    setName: 'Set',
    mapOf: (items: Items) => I.Map(entries(items)),
    setOf: (items: Items) => I.Set(keysOf(items)),
    // A `Map` or `Set` has no defined order, so its contents are sorted for the comparison.
    itemsOf: (map: I.Map<string, string>) => [...map.sortBy((_, key) => key)],
    elementsOf: (keys: Iterable<string>) => [...keys].sort(),
  },
  {
    L: Unsorted,
    mapName: 'OrderedMap',
    setName: 'OrderedSet',
    mapOf: (items: Items) => I.OrderedMap(entries(items)),
    setOf: (items: Items) => I.OrderedSet(keysOf(items)),
    itemsOf: (map: I.Map<string, string>) => [...map],
    elementsOf: (keys: Iterable<string>) => [...keys],
  },
]

const ofMaps = ({ L, mapName, mapOf, itemsOf }: (typeof KINDS)[number]): Recipe[] => {
  const [list, list2] = both((items) => L.fromItems(items))
  const [map, map2] = both<I.Map<string, string>>(mapOf)
  const real = (name: string, run: (i: Input) => unknown) => ({ [`${mapName}.${name}`]: run })
  const edit = (name: string, run: (i: Input) => I.Map<string, string>) =>
    real(name, flow(run, itemsOf))
  return [
    ['fromEntries', (i) => L.fromEntries(i.items), edit(mapName, (i) => mapOf(i.items))],
    [
      'lookup(k)',
      (i) => O.toUndefined(L.lookup(i.key)(list(i))),
      real('get', (i) => map(i).get(i.key)),
    ],
    [
      'upsertAt(k, a)',
      (i) => L.upsertAt(i.key, i.value)(list(i)),
      edit('set', (i) => map(i).set(i.key, i.value)),
    ],
    [
      'alterAt(k, f)',
      (i) => L.alterAt(i.key, alteration)(list(i)),
      edit('update', (i) => map(i).update(i.key, marked)),
    ],
    ['deleteAt(k)', (i) => L.deleteAt(i.key)(list(i)), edit('delete', (i) => map(i).delete(i.key))],
    [
      'deleteMany(keys)',
      (i) => L.deleteMany(keysOf(i.items))(list(i)),
      edit('deleteAll', (i) => map(i).deleteAll(keysOf(i.items))),
    ],
    [
      'filter((key, value) => …)',
      (i) => L.filter((key, value: string) => key.length < value.length)(list(i)),
      edit('filter', (i) => map(i).filter((value, key) => key.length < value.length)),
    ],
    [
      'pipe(a, upsertMany(b))',
      (i) => pipe(list(i), L.upsertMany(list2(i))),
      edit('merge', (i) => map(i).merge(map2(i))),
    ],
    [
      'insertMany, upsertMany, deleteMany, alterMany',
      (i) =>
        pipe(
          list(i),
          L.insertMany(i.items),
          L.upsertMany(i.second),
          L.deleteMany([i.key]),
          L.alterMany(keysOf(i.items).map((key) => [key, alteration] as const)),
        ),
      edit('withMutations', (i) =>
        map(i).withMutations((draft) => {
          for (const [key, value] of i.items) if (!draft.has(key)) draft.set(key, value)
          for (const [key, value] of i.second) draft.set(key, value)
          draft.delete(i.key)
          for (const [key] of i.items) draft.update(key, marked)
        }),
      ),
    ],
    [
      'getEq(E)',
      (i) => L.getEq(S.Eq).equals(list(i), list2(i)),
      real('is', (i) => I.is(map(i), map2(i))),
    ],
    [
      'toRecord',
      (i) => L.toRecord(list(i)),
      { ...real('toJS', (i) => map(i).toJS()), ...real('toObject', (i) => map(i).toObject()) },
    ],
  ]
}

const ofSets = ({ L, setName, setOf, elementsOf }: (typeof KINDS)[number]): Recipe[] => {
  const [list, list2] = both((items) => L.fromKeys(keysOf(items)))
  const [set, set2] = both<I.Set<string>>(setOf)
  const real = (name: string, run: (i: Input) => Iterable<string>) => ({
    [`${setName}.${name}`]: flow(run, elementsOf),
  })
  return [
    [
      'fromKeys, then dedup',
      (i) => pipe(L.fromKeys(keysOf(i.items)), L.dedup, L.keys),
      real(setName, (i) => setOf(i.items)),
    ],
    [
      'insert(k)',
      (i) => pipe(list(i), L.insert(i.key), L.keys),
      real('add', (i) => set(i).add(i.key)),
    ],
    [
      'deleteAt(k)',
      (i) => pipe(list(i), L.deleteAt(i.key), L.keys),
      real('delete', (i) => set(i).delete(i.key)),
    ],
    [
      'pipe(a, intersection(b))',
      (i) => pipe(list(i), L.intersection(list2(i)), L.keys),
      real('intersect', (i) => set(i).intersect(set2(i))),
    ],
    [
      'keys',
      flow(list, L.keys),
      { ...real('toJS', (i) => set(i).toJS()), ...real('toArray', (i) => set(i).toArray()) },
    ],
  ]
}

const pairs = (i: Input) => Unsorted.fromItems(i.first)
const orderedMap = (i: Input) => I.OrderedMap(entries(i.first))
const valueOf = flow(O.map(RT.snd<string, string>), O.toUndefined)

const OF_ORDERED_MAPS: Recipe[] = [
  [
    'head, last',
    flow(pairs, Unsorted.head, valueOf),
    { 'OrderedMap.first': (i) => orderedMap(i).first() },
  ],
  [
    'head, last',
    flow(pairs, Unsorted.last, valueOf),
    { 'OrderedMap.last': (i) => orderedMap(i).last() },
  ],
  [
    'dropRight(1)',
    flow(pairs, Unsorted.dropRight(1)),
    { 'OrderedMap.butLast': (i) => [...orderedMap(i).butLast()] },
  ],
  [
    'dropLeft(1)',
    flow(pairs, Unsorted.dropLeft(1)),
    { 'OrderedMap.rest': (i) => [...orderedMap(i).rest()] },
  ],
  [
    'sort()',
    flow(pairs, Unsorted.sort()),
    { 'OrderedMap.sortBy': (i) => [...orderedMap(i).sortBy((_, key) => key)] },
  ],
  [
    'toReadonlyArray',
    flow(pairs, Unsorted.toReadonlyArray),
    { 'OrderedMap.toArray': (i) => orderedMap(i).toArray() },
  ],
]

const strings = (i: Input) => Unsorted.fromKeys(keysOf(i.items))
const theirList = (i: Input) => I.List(keysOf(i.items))

const OF_LISTS: Recipe[] = [
  ['fromKeys', flow(strings, Unsorted.keys), { 'List.List': (i) => [...theirList(i)] }],
  [
    'nth(i)',
    (i) => pipe(strings(i), Unsorted.nth(Math.abs(i.position)), O.map(RT.fst), O.toUndefined),
    { 'List.get': (i) => theirList(i).get(Math.abs(i.position)) },
  ],
  [
    'append(k)',
    (i) => pipe(strings(i), Unsorted.append(i.key), Unsorted.keys),
    { 'List.push': (i) => [...theirList(i).push(i.key)] },
  ],
  [
    'dropRight(1)',
    flow(strings, Unsorted.dropRight(1), Unsorted.keys),
    {
      'List.pop': (i) => [...theirList(i).pop()],
      'List.butLast': (i) => [...theirList(i).butLast()],
    },
  ],
  [
    'dropLeft(1)',
    flow(strings, Unsorted.dropLeft(1), Unsorted.keys),
    {
      'List.shift': (i) => [...theirList(i).shift()],
      'List.rest': (i) => [...theirList(i).rest()],
    },
  ],
  [
    'keys',
    flow(strings, Unsorted.keys),
    { 'List.toJS': (i) => theirList(i).toJS(), 'List.toArray': (i) => theirList(i).toArray() },
  ],
]

testTables(TABLES.immutable, [
  ...KINDS.flatMap(ofMaps),
  ...KINDS.flatMap(ofSets),
  ...OF_ORDERED_MAPS,
  ...OF_LISTS,
])
