// docs/migrating.md says that a function of fp-ts's maps or sets that has no row keeps its
// name and meaning. Each call below is written once, and is run with both libraries.
import * as RM from 'fp-ts/ReadonlyMap'
import * as RS from 'fp-ts/ReadonlySet'
import * as S from 'fp-ts/string'
import { Sorted } from 'fp-ts-string-list'
import { expectSameResults } from './compare'
import type { Input } from './compare'
import { callMethods, TYPE_CLASSES } from './instances'
import { entriesOf, SECTIONS, TABLES } from './page'
import { doubled, isShort, joined, keysOf, sideOf, tailOf } from './samples'
import { makeList, maker, makeMap } from './samples'
import type { Make } from './samples'

type Call = (L: typeof Sorted, make: Make, input: Input, makeSecond: Make) => unknown
type Calls = Readonly<Partial<Record<string, Call>>>

const SIZES: Calls = {
  size: (L, make) => L.size(make()),
  isEmpty: (L, make) => L.isEmpty(make()),
}

const ON_VALUES: Calls = {
  ...SIZES,
  ...Object.fromEntries(
    TYPE_CLASSES.map((name): [string, Call] => [name, (L, m) => callMethods(name, L[name], m)]),
  ),
  singleton: (L, _, i) => L.singleton(i.key, i.value),
  toReadonlyArray: (L, make) => L.toReadonlyArray(make()),
  keys: (L, make) => L.keys(make()),
  collect: (L, make) => L.collect(joined)(make()),
  lookup: (L, make, i) => L.lookup(i.key)(make()),
  lookupWithKey: (L, make, i) => L.lookupWithKey(i.key)(make()),
  upsertAt: (L, make, i) => L.upsertAt(i.key, i.value)(make()),
  modifyAt: (L, make, i) => L.modifyAt(i.key, doubled)(make()),
  deleteAt: (L, make, i) => L.deleteAt(i.key)(make()),
  map: (L, make) => L.map(doubled)(make()),
  mapWithIndex: (L, make) => L.mapWithIndex(joined)(make()),
  compact: (L, make) => L.compact(make(tailOf)),
  separate: (L, make) => L.separate(make(sideOf)),
  filterMap: (L, make) => L.filterMap(tailOf)(make()),
  partitionMap: (L, make) => L.partitionMap(sideOf)(make()),
  filterWithIndex: (L, make) => L.filterWithIndex((k, a: string) => k.length < a.length)(make()),
  partitionWithIndex: (L, make) =>
    L.partitionWithIndex((k, a: string) => k.length < a.length)(make()),
  filterMapWithIndex: (L, make) => L.filterMapWithIndex((k, a: string) => tailOf(k + a))(make()),
  partitionMapWithIndex: (L, make) =>
    L.partitionMapWithIndex((k, a: string) => sideOf(k + a))(make()),
  reduce: (L, make) => L.reduce('', joined)(make()),
  reduceRight: (L, make) => L.reduceRight('', joined)(make()),
  reduceWithIndex: (L, make) => L.reduceWithIndex('', joined)(make()),
  reduceRightWithIndex: (L, make) => L.reduceRightWithIndex('', joined)(make()),
  foldMap: (L, make) => L.foldMap(S.Monoid)(doubled)(make()),
  foldMapWithIndex: (L, make) => L.foldMapWithIndex(S.Monoid)(joined)(make()),
  getUnionMonoid: (L, make, i, makeSecond) => {
    const M = L.getUnionMonoid(S.Semigroup, i.order)
    return M.concat(M.concat(M.empty, make()), makeSecond())
  },
}

const ON_KEYS: Calls = {
  ...SIZES,
  insert: (L, make, i) => L.insert(i.key)(make<undefined>()),
  filter: (L, make) => L.filter(isShort)(make()),
  partition: (L, make) => L.partition(isShort)(make()),
  some: (L, make) => L.some(isShort)(make()),
  every: (L, make) => L.every(isShort)(make()),
  intersection: (L, make, _, makeSecond) => L.intersection(makeSecond())(make()),
  isSubset: (L, make, _, makeSecond) => L.isSubset(makeSecond())(make()),
}

const FOLDS = ['collect', 'reduce', 'reduceRight', 'foldMap']
const FOLDS_WITH_INDEX = ['reduceWithIndex', 'reduceRightWithIndex', 'foldMapWithIndex']

/** `takeOrd` lists the functions whose first argument is the `Eq` or `Ord` for keys. */
const MODULES = [
  {
    label: 'RM',
    module: RM,
    headings: TABLES.maps,
    calls: ON_VALUES,
    ours: makeList,
    theirs: makeMap,
    takeOrd: [
      ...FOLDS,
      ...FOLDS_WITH_INDEX,
      ...['keys', 'toReadonlyArray', 'lookup', 'lookupWithKey', 'upsertAt', 'modifyAt', 'deleteAt'],
    ],
    // This function takes the `Eq` beside its other argument.
    special: (i: Input) => ({
      getUnionMonoid: (values: typeof S.Semigroup) => RM.getUnionMonoid(i.ord, values),
    }),
  },
  {
    label: 'RS',
    module: RS,
    headings: TABLES.sets,
    calls: ON_KEYS,
    ours: maker((_, i) => Sorted.fromKeys(keysOf(i.first), i.order)),
    theirs: maker((_, i) => new Set(keysOf(i.first))),
    takeOrd: ['insert', 'intersection', 'isSubset'],
  },
]

const EXCEPTIONS = ['URI', 'readonlyMap']

test.each(EXCEPTIONS)('the page names %s as an exception', (name) => {
  expect(SECTIONS.get("From fp-ts's maps and sets")).toContain(`\`${name}\``)
})

test("every table but git's has its recipes tested", () => {
  const withTables = [...SECTIONS].filter(([, text]) => /^\|/m.test(text)).map(([name]) => name)
  expect(withTables).toEqual([...Object.values(TABLES).flat(), "From git's `string_list`"])
})

describe.each(MODULES)('$label', ({ label, module, headings, calls, takeOrd, ...sides }) => {
  const listed = [...entriesOf(headings).map(({ name }) => name), ...EXCEPTIONS, 'default']
  // Those that start with an underscore are internal to fp-ts.
  const unlisted = Object.entries<unknown>(module).filter(
    ([name]) => !name.startsWith('_') && !listed.includes(name),
  )

  test.each(unlisted.map(([name, real]) => ({ name, real })))(
    '$name has the same name and meaning',
    ({ name, real }) => {
      const call = calls[name]
      if (!call) throw new Error(`${label}.${name} needs a row on the page, or a call in this test`)
      const run = (L: object, makerOf: typeof makeList, i: Input) =>
        call(L as typeof Sorted, makerOf(i), i, makerOf({ ...i, first: i.second }))
      const given = (i: Input) =>
        takeOrd.includes(name) ? (real as (ord: Input['ord']) => unknown)(i.ord) : real
      expectSameResults(
        label,
        (i) => run(Sorted, sides.ours, i),
        (i) => run({ [name]: given(i), ...sides.special?.(i) }, sides.theirs, i),
      )
    },
  )
})
