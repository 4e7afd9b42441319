// The rows of docs/migrating.md for fp-ts's maps.
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RM from 'fp-ts/ReadonlyMap'
import * as S from 'fp-ts/string'
import { Order, Sorted } from 'fp-ts-string-list'
import { testTables } from './compare'
import type { Input, Recipe } from './compare'
import { callMethods } from './instances'
import type { TypeClass } from './instances'
import { TABLES } from './page'
import { both, isShort, makeList, makeMap } from './samples'

const [list, list2] = both((items, i) => Sorted.fromItems(items, i.order))
const [map, map2] = both((items) => new Map(items))

const difference = (i: Input) =>
  pipe(list(i), Sorted.subtract(list2(i)), Sorted.union(pipe(list2(i), Sorted.subtract(list(i)))))

const isSubmap = (i: Input) =>
  pipe(
    list(i),
    Sorted.every((k, a) => O.elem(S.Eq)(a, Sorted.lookup(k)(list2(i)))),
  )

const intersection = (i: Input) => Sorted.intersectionWith(S.Semigroup)(list2(i))(list(i))
const prefixer = (prefix: string) => (text: string) => prefix + text

type GetInstance = (ord: Input['ord']) => object

const instance = (name: TypeClass, ofMaps: GetInstance): Recipe => [
  'the constant without get',
  (i) => callMethods(name, Sorted[name], makeList(i)),
  {
    [`RM.get${name}`]: (i) => callMethods(name, ofMaps(i.ord), makeMap(i)),
  },
]

const FUNCTIONS: Recipe[] = [
  ['empty()', (i) => Sorted.empty(i.order), { 'RM.empty': () => RM.empty }],
  [
    'fromEntries',
    (i) => Sorted.fromEntries(map(i), i.order),
    { 'RM.fromMap': (i) => RM.fromMap(map(i)) },
  ],
  [
    'fromItems, then dedupWith(M)',
    (i) => pipe(Sorted.fromItems(i.items, i.order), Sorted.dedupWith(S.Semigroup)),
    {
      'RM.fromFoldable': (i) => RM.fromFoldable(i.ord, S.Semigroup, RA.Foldable)(i.items),
    },
  ],
  [
    'has(k)',
    (i) => Sorted.has(i.key)(list(i)),
    {
      'RM.member': (i) => RM.member(i.ord)(i.key)(map(i)),
    },
  ],
  [
    'some((_, b) => E.equals(a, b))',
    (i) => Sorted.some((_, b: string) => S.Eq.equals(i.value, b))(list(i)),
    {
      'RM.elem': (i) => RM.elem(S.Eq)(i.value)(map(i)),
    },
  ],
  [
    'upsertAt',
    (i) => Sorted.upsertAt(i.key, i.value)(list(i)),
    {
      /* eslint-disable @typescript-eslint/no-deprecated */
      'RM.insertAt': (i) => RM.insertAt(i.ord)(i.key, i.value)(map(i)),
      /* eslint-enable @typescript-eslint/no-deprecated */
    },
  ],
  [
    'modifyAt(k, () => a)',
    (i) =>
      pipe(
        list(i),
        Sorted.modifyAt(i.key, () => i.value),
      ),
    {
      'RM.updateAt': (i) => RM.updateAt(i.ord)(i.key, i.value)(map(i)),
    },
  ],
  [
    'lookup(k) and deleteAt(k)',
    (i) =>
      pipe(
        list(i),
        Sorted.lookup(i.key),
        O.map((a) => [a, Sorted.deleteAt(i.key)(list(i))]),
      ),
    { 'RM.pop': (i) => RM.pop(i.ord)(i.key)(map(i)) },
  ],
  [
    'filterValues(p)',
    (i) => Sorted.filterValues(isShort)(list(i)),
    {
      'RM.filter': (i) => RM.filter(isShort)(map(i)),
    },
  ],
  [
    'the same, with (_, a) => p(a)',
    (i) => Sorted.partition((_, a: string) => isShort(a))(list(i)),
    {
      'RM.partition': (i) => RM.partition(isShort)(map(i)),
    },
  ],
  [
    'map((f) => f(a))',
    (i) =>
      pipe(
        list(i),
        Sorted.map(prefixer),
        Sorted.map((f) => f(i.value)),
      ),
    {
      'RM.flap': (i) => pipe(map(i), RM.map(prefixer), RM.flap(i.value)),
    },
  ],
  [
    'unionWith(M)',
    (i) => Sorted.unionWith(S.Semigroup)(list2(i))(list(i)),
    {
      'RM.union': (i) => RM.union(i.ord, S.Semigroup)(map2(i))(map(i)),
    },
  ],
  [
    'intersectionWith(M)',
    intersection,
    {
      'RM.intersection': (i) => RM.intersection(i.ord, S.Semigroup)(map2(i))(map(i)),
    },
  ],
  [
    'subtract both ways, then union',
    difference,
    {
      'RM.difference': (i) => RM.difference(i.ord)(map2(i))(map(i)),
    },
  ],
  [
    'every((k, a) => O.elem(E)(a, lookup(k)(b)))',
    isSubmap,
    {
      'RM.isSubmap': (i) => RM.isSubmap(i.ord, S.Eq)(map2(i))(map(i)),
    },
  ],
  [
    'values, then ReadonlyArray.sort(O)',
    (i) => pipe(list(i), Sorted.values, RA.sort(S.Ord)),
    { 'RM.values': (i) => RM.values(S.Ord)(map(i)) },
  ],
  [
    'toReadonlyArray',
    (i) => Sorted.toReadonlyArray(list(i)),
    {
      'RM.toUnfoldable': (i) => RM.toUnfoldable(i.ord, RA.Unfoldable)(map(i)),
    },
  ],
  ['new Map(list)', (i) => new Map(list(i)), { 'RM.toMap': (i) => RM.toMap(map(i)) }],
]

const INSTANCES: Recipe[] = [
  [
    'equal sizes, and the recipe for isSubmap',
    (i) => Sorted.size(list(i)) === Sorted.size(list2(i)) && isSubmap(i),
    {
      'RM.getEq': (i) => RM.getEq(i.ord, S.Eq).equals(map(i), map2(i)),
    },
  ],
  [
    "fp-ts's, on new Map(list)",
    (i) => RM.getShow(S.Show, S.Show).show(new Map(list(i))),
    { 'RM.getShow': (i) => RM.getShow(S.Show, S.Show).show(map(i)) },
  ],
  [
    'getUnionMonoid(S)',
    (i) => Sorted.getUnionMonoid(S.Semigroup, i.order).concat(list(i), list2(i)),
    {
      'RM.getMonoid': (i) => RM.getMonoid(i.ord, S.Semigroup).concat(map(i), map2(i)),
      'RM.getUnionSemigroup': (i) =>
        RM.getUnionSemigroup(i.ord, S.Semigroup).concat(map(i), map2(i)),
    },
  ],
  [
    '{ concat: (a, b) => intersectionWith(S)(b)(a) }',
    intersection,
    {
      'RM.getIntersectionSemigroup': (i) =>
        RM.getIntersectionSemigroup(i.ord, S.Semigroup).concat(map(i), map2(i)),
    },
  ],
  [
    'subtract both ways, then union',
    difference,
    {
      'RM.getDifferenceMagma': (i) => RM.getDifferenceMagma(i.ord)().concat(map(i), map2(i)),
    },
  ],
  instance('FunctorWithIndex', RM.getFunctorWithIndex),
  instance('FilterableWithIndex', RM.getFilterableWithIndex),
  instance('Foldable', RM.getFoldable),
  instance('FoldableWithIndex', RM.getFoldableWithIndex),
  instance('Traversable', RM.getTraversable),
  instance('TraversableWithIndex', RM.getTraversableWithIndex),
  instance('Witherable', RM.getWitherable),
]

testTables(TABLES.maps, [...FUNCTIONS, ...INSTANCES], { RM })

test("getEq tells spellings apart, where fp-ts's with a caseless Eq does not", () => {
  const [upper, lower] = ['Host', 'host'].map((k) => Sorted.singleton(k, 1, Order.caseInsensitive))
  expect(Sorted.getEq(N.Eq).equals(upper, lower)).toBe(false)
  expect(RM.getEq(Order.caseInsensitive, N.Eq).equals(new Map(upper), new Map(lower))).toBe(true)
})
