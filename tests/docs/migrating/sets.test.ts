// The rows of docs/migrating.md for fp-ts's sets.
import { flow, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RS from 'fp-ts/ReadonlySet'
import * as Semigroup from 'fp-ts/Semigroup'
import * as Separated from 'fp-ts/Separated'
import * as S from 'fp-ts/string'
import { Sorted } from 'fp-ts-string-list'
import { testTables } from './compare'
import type { Input, Recipe } from './compare'
import { TABLES } from './page'
import { both, doubled, joined, keysOf, sideOf, tailOf, withoutValues } from './samples'

const [list, list2] = both((items, i) => Sorted.fromKeys(keysOf(items), i.order))
const [set, set2] = both((items) => new Set(keysOf(items)))

/** Of two equal results, both libraries keep the first. So the set must have the list's order. */
const setInOrder = (i: Input) => new Set(RA.sort(i.ord)(keysOf(i.first)))

const distinct = (i: Input) => (keys: Iterable<string>) =>
  Sorted.dedup(Sorted.fromKeys(keys, i.order))
const flatMapped = (i: Input, f: (key: string) => Iterable<string>) =>
  pipe(
    list(i),
    Sorted.flatMap((key) => withoutValues(f(key))),
    Sorted.dedup,
  )

const initialOf = (key: string) => key.slice(0, 1)
const lettersOf = (key: string) => new Set(key)
const options = (i: Input) => keysOf(i.items).map(tailOf)
const eithers = (i: Input) => keysOf(i.items).map(sideOf)

const RECIPES: Recipe[] = [
  ['empty()', (i) => Sorted.empty(i.order), { 'RS.empty': () => RS.empty }],
  [
    'fromKeys([k])',
    (i) => Sorted.fromKeys([i.key]),
    { 'RS.singleton': (i) => RS.singleton(i.key) },
  ],
  ['fromKeys, then dedup', (i) => distinct(i)(set(i)), { 'RS.fromSet': (i) => RS.fromSet(set(i)) }],
  [
    'fromKeys, then dedup',
    (i) => distinct(i)(keysOf(i.items)),
    {
      // eslint-disable-next-line @typescript-eslint/no-deprecated
      'RS.fromArray': (i) => RS.fromArray(i.ord)(keysOf(i.items)),
      'RS.fromReadonlyArray': (i) => RS.fromReadonlyArray(i.ord)(keysOf(i.items)),
    },
  ],
  ['has', (i) => Sorted.has(i.key)(list(i)), { 'RS.elem': (i) => RS.elem(i.ord)(i.key)(set(i)) }],
  [
    'deleteAt',
    (i) => Sorted.deleteAt(i.key)(list(i)),
    { 'RS.remove': (i) => RS.remove(i.ord)(i.key)(set(i)) },
  ],
  [
    'deleteAt(k) if has(k), or else insert(k)',
    (i) =>
      Sorted.has(i.key)(list(i)) ? Sorted.deleteAt(i.key)(list(i)) : Sorted.insert(i.key)(list(i)),
    { 'RS.toggle': (i) => RS.toggle(i.ord)(i.key)(set(i)) },
  ],
  [
    'mapKeys, then dedup',
    (i) => pipe(list(i), Sorted.mapKeys(initialOf), Sorted.dedup),
    { 'RS.map': (i) => RS.map(i.ord)(initialOf)(setInOrder(i)) },
  ],
  [
    'flatMap, then dedup',
    (i) => flatMapped(i, lettersOf),
    { 'RS.chain': (i) => RS.chain(i.ord)(lettersOf)(setInOrder(i)) },
  ],
  [
    'flatMap, then dedup',
    (i) =>
      flatMapped(
        i,
        flow(
          tailOf,
          O.match(() => [], RA.of),
        ),
      ),
    { 'RS.filterMap': (i) => RS.filterMap(i.ord)(tailOf)(setInOrder(i)) },
  ],
  [
    'flatMap for each side, then dedup',
    (i) => ({
      left: flatMapped(i, (key) => RA.lefts([sideOf(key)])),
      right: flatMapped(i, (key) => RA.rights([sideOf(key)])),
    }),
    { 'RS.partitionMap': (i) => RS.partitionMap(i.ord, i.ord)(sideOf)(setInOrder(i)) },
  ],
  [
    "ReadonlyArray's, then fromKeys and dedup",
    (i) => pipe(options(i), RA.compact, distinct(i)),
    { 'RS.compact': (i) => RS.compact(i.ord)(new Set(options(i))) },
  ],
  [
    "ReadonlyArray's, then fromKeys and dedup",
    (i) => pipe(eithers(i), RA.separate, Separated.bimap(distinct(i), distinct(i))),
    { 'RS.separate': (i) => RS.separate(i.ord, i.ord)(new Set(eithers(i))) },
  ],
  [
    'the …WithIndex forms',
    (i) => Sorted.reduceWithIndex('', (key, total) => joined(total, key))(list(i)),
    { 'RS.reduce': (i) => RS.reduce(i.ord)('', (total, key) => joined(total, key))(set(i)) },
  ],
  [
    'the …WithIndex forms',
    (i) => Sorted.reduceRightWithIndex('', (key, _, total) => joined(key, total))(list(i)),
    {
      'RS.reduceRight': (i) =>
        RS.reduceRight(i.ord)('', (key, total) => joined(key, total))(set(i)),
    },
  ],
  [
    'the …WithIndex forms',
    (i) => Sorted.foldMapWithIndex(S.Monoid)(doubled)(list(i)),
    { 'RS.foldMap': (i) => RS.foldMap(i.ord, S.Monoid)(doubled)(set(i)) },
  ],
  [
    'union(a)(b)',
    (i) => Sorted.union(list(i))(list2(i)),
    { 'RS.union': (i) => RS.union(i.ord)(set2(i))(set(i)) },
  ],
  [
    'subtract',
    (i) => Sorted.subtract(list2(i))(list(i)),
    { 'RS.difference': (i) => RS.difference(i.ord)(set2(i))(set(i)) },
  ],
  [
    'keys',
    (i) => Sorted.keys(list(i)),
    { 'RS.toReadonlyArray': (i) => RS.toReadonlyArray(i.ord)(set(i)) },
  ],
  [
    'new Set(keys(list))',
    (i) => new Set(Sorted.keys(list(i))),
    { 'RS.toSet': (i) => RS.toSet(set(i)) },
  ],
  [
    'isSubset both ways',
    (i) => Sorted.isSubset(list2(i))(list(i)) && Sorted.isSubset(list(i))(list2(i)),
    { 'RS.getEq': (i) => RS.getEq(i.ord).equals(set(i), set2(i)) },
  ],
  [
    "fp-ts's, on new Set(keys(list))",
    (i) => RS.getShow(S.Show).show(new Set(Sorted.keys(list(i)))),
    { 'RS.getShow': (i) => RS.getShow(S.Show).show(set(i)) },
  ],
  [
    'getUnionMonoid(Semigroup.first())',
    (i) => Sorted.getUnionMonoid(Semigroup.first<undefined>(), i.order).concat(list(i), list2(i)),
    {
      'RS.getUnionMonoid': (i) => RS.getUnionMonoid(i.ord).concat(set(i), set2(i)),
      'RS.getUnionSemigroup': (i) => RS.getUnionSemigroup(i.ord).concat(set(i), set2(i)),
    },
  ],
  [
    '{ concat: (a, b) => intersection(b)(a) }',
    (i) => Sorted.intersection(list2(i))(list(i)),
    {
      'RS.getIntersectionSemigroup': (i) =>
        RS.getIntersectionSemigroup(i.ord).concat(set(i), set2(i)),
    },
  ],
  [
    '{ concat: (a, b) => subtract(b)(a) }',
    (i) => Sorted.subtract(list2(i))(list(i)),
    { 'RS.getDifferenceMagma': (i) => RS.getDifferenceMagma(i.ord).concat(set(i), set2(i)) },
  ],
]

testTables(TABLES.sets, RECIPES, { RS })
