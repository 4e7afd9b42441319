// Each call below is written once, and is run with fp-ts's `ReadonlyRecord` and with `SortedRecord`.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RR from 'fp-ts/ReadonlyRecord'
import * as RT from 'fp-ts/ReadonlyTuple'
import * as S from 'fp-ts/string'
import { Order, Sorted, SortedRecord } from 'fp-ts-string-list'
import { callMethods } from '../docs/migrating/instances'
import type { TypeClass } from '../docs/migrating/instances'
import {
  doubled,
  isShort,
  joined,
  logged,
  Logging,
  sideOf,
  tailOf,
} from '../docs/migrating/samples'
import { runs } from '../support/effort'
import { checkInvariants } from '../support/invariants'

type Module = typeof SortedRecord
type Entries = readonly (readonly [string, string])[]
type Make = <A = string>(f?: (value: string) => A) => SortedRecord.SortedRecord<string, A>

interface Input {
  readonly first: Make
  readonly second: Make
  readonly entries: Entries
  readonly key: string
  readonly value: string
  readonly ord: Ord.Ord<string>
}

/** It neither commutes nor associates. */
const MAGMA = { concat: (a: string, b: string) => joined(a, b) }
const byKey = (key: string, value: string) => key.length < value.length

const methodsOf =
  (instanceOf: (R: Module, input: Input) => object, ...classes: TypeClass[]) =>
  (R: Module, input: Input) =>
    classes.map((name) => callMethods(name, instanceOf(R, input), input.first))

const TRAVERSABLE: TypeClass[] = ['Functor', 'Foldable', 'Traversable']

const CALLS: Record<string, (R: Module, input: Input) => unknown> = {
  URI: (R) => Object.is(R.URI, R.Functor.URI),
  empty: (R) => R.empty,
  singleton: (R, i) => R.singleton(i.key, i.value),
  fromRecord: (R, i) => R.fromRecord(Object.fromEntries(i.entries)),
  fromEntries: (R, i) => R.fromEntries(i.entries),
  fromFoldable: (R, i) => R.fromFoldable(MAGMA, RA.Foldable)(i.entries),
  fromFoldableMap: (R, i) => R.fromFoldableMap(MAGMA, RA.Foldable)(i.entries.map(RT.swap), RT.swap),
  size: (R, i) => R.size(i.first()),
  isEmpty: (R, i) => R.isEmpty(i.first()),
  has: (R, i) => R.has(i.key, i.first()),
  lookup: (R, i) => R.lookup(i.key)(i.first()),
  elem: (R, i) => R.elem(S.Eq)(i.value)(i.first()),
  some: (R, i) => R.some(isShort)(i.first()),
  every: (R, i) => R.every(isShort)(i.first()),
  upsertAt: (R, i) => R.upsertAt(i.key, i.value)(i.first()),
  updateAt: (R, i) => R.updateAt(i.key, i.value)(i.first()),
  modifyAt: (R, i) => R.modifyAt(i.key, doubled)(i.first()),
  deleteAt: (R, i) => R.deleteAt(i.key)(i.first()),
  pop: (R, i) => R.pop(i.key)(i.first()),
  filter: (R, i) => R.filter(isShort)(i.first()),
  filterWithIndex: (R, i) => R.filterWithIndex(byKey)(i.first()),
  partition: (R, i) => R.partition(isShort)(i.first()),
  partitionWithIndex: (R, i) => R.partitionWithIndex(byKey)(i.first()),
  union: (R, i) => R.union(MAGMA)(i.second())(i.first()),
  intersection: (R, i) => R.intersection(MAGMA)(i.second())(i.first()),
  difference: (R, i) => R.difference(i.second())(i.first()),
  isSubrecord: (R, i) => R.isSubrecord(S.Eq)(i.second())(i.first()),
  map: (R, i) => R.map(doubled)(i.first()),
  mapWithIndex: (R, i) => R.mapWithIndex(joined)(i.first()),
  flap: (R, i) => R.flap(i.value)(i.first((a) => (b: string) => joined(a, b))),
  filterMap: (R, i) => R.filterMap(tailOf)(i.first()),
  filterMapWithIndex: (R, i) => R.filterMapWithIndex((k, a: string) => tailOf(k + a))(i.first()),
  partitionMap: (R, i) => R.partitionMap(sideOf)(i.first()),
  partitionMapWithIndex: (R, i) =>
    R.partitionMapWithIndex((k, a: string) => sideOf(k + a))(i.first()),
  compact: (R, i) => R.compact(i.first(tailOf)),
  separate: (R, i) => R.separate(i.first(sideOf)),
  reduce: (R, i) => R.reduce(i.ord)('', joined)(i.first()),
  reduceWithIndex: (R, i) => R.reduceWithIndex(i.ord)('', joined)(i.first()),
  reduceRight: (R, i) => R.reduceRight(i.ord)('', joined)(i.first()),
  reduceRightWithIndex: (R, i) => R.reduceRightWithIndex(i.ord)('', joined)(i.first()),
  foldMap: (R, i) => R.foldMap(i.ord)(S.Monoid)(doubled)(i.first()),
  foldMapWithIndex: (R, i) => R.foldMapWithIndex(i.ord)(S.Monoid)(joined)(i.first()),
  traverse: (R, i) => R.traverse(Logging)(logged(doubled))(i.first()),
  traverseWithIndex: (R, i) => R.traverseWithIndex(Logging)(logged(doubled))(i.first()),
  sequence: (R, i) => R.sequence(Logging)(i.first(logged(doubled))),
  wither: (R, i) => R.wither(Logging)(logged(tailOf))(i.first()),
  wilt: (R, i) => R.wilt(Logging)(logged(sideOf))(i.first()),
  keys: (R, i) => R.keys(i.first()),
  toRecord: (R, i) => R.toRecord(i.first()),
  toReadonlyArray: (R, i) => R.toReadonlyArray(i.first()),
  toEntries: (R, i) => R.toEntries(i.first()),
  toUnfoldable: (R, i) => R.toUnfoldable(RA.Unfoldable)(i.first()),
  collect: (R, i) => R.collect(i.ord)(joined)(i.first()),
  getEq: (R, i) => R.getEq(S.Eq).equals(i.first(), i.second()),
  getShow: (R, i) => R.getShow(i.ord)(S.Show).show(i.first()),
  getMonoid: (R, i) => [R.getMonoid(MAGMA).empty, R.getMonoid(MAGMA).concat(i.first(), i.second())],
  getUnionMonoid: (R, i) => [
    R.getUnionMonoid(MAGMA).empty,
    R.getUnionMonoid(MAGMA).concat(i.first(), i.second()),
  ],
  getUnionSemigroup: (R, i) => R.getUnionSemigroup(MAGMA).concat(i.first(), i.second()),
  getIntersectionSemigroup: (R, i) =>
    R.getIntersectionSemigroup(MAGMA).concat(i.first(), i.second()),
  getDifferenceMagma: (R, i) => R.getDifferenceMagma<string>().concat(i.first(), i.second()),
  Functor: methodsOf((R) => R.Functor, 'Functor'),
  FunctorWithIndex: methodsOf((R) => R.FunctorWithIndex, 'Functor', 'FunctorWithIndex'),
  Compactable: methodsOf((R) => R.Compactable, 'Compactable'),
  Filterable: methodsOf((R) => R.Filterable, 'Compactable', 'Filterable'),
  FilterableWithIndex: methodsOf((R) => R.FilterableWithIndex, 'Filterable', 'FilterableWithIndex'),
  getFoldable: methodsOf((R, i) => R.getFoldable(i.ord), 'Foldable'),
  getFoldableWithIndex: methodsOf(
    (R, i) => R.getFoldableWithIndex(i.ord),
    'Foldable',
    'FoldableWithIndex',
  ),
  getTraversable: methodsOf((R, i) => R.getTraversable(i.ord), ...TRAVERSABLE),
  getTraversableWithIndex: methodsOf(
    (R, i) => R.getTraversableWithIndex(i.ord),
    ...TRAVERSABLE,
    'FoldableWithIndex',
    'TraversableWithIndex',
  ),
  getWitherable: methodsOf(
    (R, i) => R.getWitherable(i.ord),
    ...TRAVERSABLE,
    'Filterable',
    'Witherable',
  ),
}

test("the calls are fp-ts's exports that are not deprecated, and ours are those and a few more", () => {
  const declarations = readFileSync(require.resolve('fp-ts/lib/ReadonlyRecord.d.ts'), 'utf8')
  const current = declarations
    .split('/**')
    .filter((part) => !part.includes('@deprecated'))
    .flatMap((part) => /^export declare (?:const|function) (\w+)/m.exec(part)?.[1] ?? [])
  const names = [...new Set(current)].sort()
  expect(Object.keys(CALLS).sort()).toEqual(names)
  const ofSorted =
    'values alterAt upsertMany deleteMany range withPrefix diff patch patchStrict invert mergeVersions mergeVersionsWith'
  expect(Object.keys(SortedRecord).sort()).toEqual(
    [...names, 'fromSorted', ...ofSorted.split(' ')].sort(),
  )
})

/**
 * fp-ts loses the key `__proto__` whenever it copies a record. So it gets this key in its place, which sorts the
 * same among the others and is as long.
 */
const STAND_IN = '__pROTO__'

const key = fc.constantFrom('', '__proto__', 'toString', '0', '9', '10', '-1', 'a', 'A', 'ab', 'é')
const value = fc.constantFrom('x', 'y', 'xy', 'zzz')
const entries = fc.array(fc.tuple(key, value), { maxLength: 9 })
const inputs = fc.record({
  entries,
  more: entries,
  isExtension: fc.boolean(),
  key,
  value,
  ord: fc.constantFrom(S.Ord, Ord.reverse(S.Ord), Order.natural),
})

/** Shows both kinds of record as their entries in key order. */
const shown = (result: unknown) =>
  JSON.stringify(result, function (this: Record<string, unknown>, name, converted: unknown) {
    const given = this[name]
    if (Sorted.is(given)) {
      checkInvariants(given)
      expect(Sorted.getOrder(given)).toBe(Order.codeUnits)
      return [...given]
    }
    const isObject = typeof given === 'object' && given !== null && !Array.isArray(given)
    return isObject ? Object.entries(given).sort(([a], [b]) => S.Ord.compare(a, b)) : converted
  })

test.each(Object.keys(CALLS))("%s gives what fp-ts's gives", (name) => {
  fc.assert(
    fc.property(inputs, (given) => {
      const run = (R: Module, proto: string) => {
        const spelt = (one: string) => (one === '__proto__' ? proto : one)
        const [own, more] = [given.entries, given.more].map((all) =>
          all.map(([k, a]) => [spelt(k), a] as const),
        )
        const makerOf =
          (all: Entries): Make =>
          <A>(f = (a: string) => a as A) =>
            R.fromRecord<string, A>(Object.fromEntries(all.map(([k, a]) => [k, f(a)])))
        const second = makerOf(given.isExtension ? [...own, ...more.slice(0, 1)] : more)
        return shown(
          CALLS[name](R, {
            ...given,
            key: spelt(given.key),
            entries: own,
            first: makerOf(own),
            second,
          }),
        )
      }
      const theirs = run(RR as unknown as Module, STAND_IN)
      expect(run(SortedRecord, '__proto__')).toBe(theirs.replaceAll('pROTO', 'proto'))
    }),
    runs(200),
  )
})
