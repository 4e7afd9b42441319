// What `SortedRecord` has beyond fp-ts's behaviour.
import * as Id from 'fp-ts/Identity'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import { Order, Sorted, SortedRecord as R, Unsorted } from 'fp-ts-string-list'
import { numbered } from '../support/arbitraries'
import { someOf, spiedCalls } from '../support/helpers'

const record = R.fromRecord<string, number>({ b: 2, a: 1 })
const one = () => 1

test('fromSorted takes any order, and refuses a repeated key or one that fails', () => {
  const isShort = (key: string): key is string => key.length < 4
  const convert = (keys: string[]) => R.fromSorted(isShort)(Sorted.fromKeys(keys, Order.natural))
  expect(R.keys(someOf(convert(['v9', 'v10'])))).toEqual(['v10', 'v9'])
  expect([convert(['a', 'a']), convert(['a', 'long'])]).toEqual([O.none, O.none])
  expect(someOf(R.fromSorted(isShort)(record))).toBe(record)
})

test('values are in key order, and has works in a pipe too', () => {
  expect([R.values(record), R.has('a')(record), R.has('z')(record)]).toEqual([[1, 2], true, false])
})

test('an edit that changes nothing gives the same record', () => {
  const results = [
    R.upsertAt('a', 1)(record),
    R.deleteAt('z')(record),
    someOf(R.updateAt('a', 1)(record)),
    R.filter(() => true)(record),
    R.union(N.SemigroupSum)(R.empty)(record),
    R.getTraversable(Ord.reverse(S.Ord)).traverse(Id.Applicative)(record, (n) => n),
  ]
  expect(results.filter((result) => result !== record)).toEqual([])
})

test('string.Ord needs no sort', () => {
  const large = R.fromEntries(numbered(100).map((key) => [key, 1]))
  const sortsWith = (order: Ord.Ord<string>) =>
    spiedCalls(jest.spyOn(Array.prototype, 'sort'), () => R.collect(order)(one)(large))
  const comparisons = spiedCalls(jest.spyOn(S.Ord, 'compare'), () => R.collect(S.Ord)(one)(large))
  expect([comparisons, sortsWith(S.Ord), sortsWith(Ord.reverse(S.Ord))]).toEqual([0, 0, 1])
})

test('each function names itself when it is given a plain object for a record', () => {
  const TAKES_NO_RECORD = /^(singleton|from.*|get.*|invert)$/
  const LEADING: [RegExp, unknown[][]][] = [
    [/^(collect|reduce.*)$/, [[S.Ord], [one, one]]],
    [/^foldMap/, [[S.Ord], [N.MonoidSum], [one]]],
    [/^(traverse.*|wither|wilt)$/, [[O.Applicative], [one]]],
    [/^(union|intersection)$/, [[N.SemigroupSum], [record]]],
    [/^(isSubrecord|elem|diff)$/, [[N.Eq], [record]]],
    [/^(size|isEmpty|keys|values|to(?!Unf).*|compact|separate)$/, []],
    [/^(has|withPrefix)$/, [['a']]],
    [/Many$/, [[[]]]],
    [/^range$/, [[{}]]],
    [/^patch/, [[N.Eq], [[]]]],
    [/^mergeVersions/, [[N.Eq], [record, record, one]]],
    [/./, [[one, one]]],
  ]
  const functions = Object.entries(R).filter(
    ([name, f]) => typeof f === 'function' && !TAKES_NO_RECORD.test(name),
  )
  expect(functions.length).toBeGreaterThan(45)
  for (const [name, f] of functions) {
    const stages = [...(LEADING.find(([names]) => names.test(name))?.[1] ?? []), [{ a: 1 }]]
    expect(() =>
      stages.reduce<unknown>((g, given) => (g as (...all: unknown[]) => unknown)(...given), f),
    ).toThrow(
      new RegExp(
        `^SortedRecord.${name}: (record|first|before|ours) must be a SortedRecord, not an object$`,
      ),
    )
  }
})

const wrong = (value: unknown) => value as never

test.each<[string, () => unknown]>([
  [
    'size: record must be a SortedRecord, not an Unsorted list',
    () => R.size(wrong(Unsorted.empty())),
  ],
  ['size: record is a list in another order', () => R.size(wrong(Sorted.empty(Order.bytes)))],
  ['upsertAt: key must be a string', () => R.upsertAt(wrong(1), 1)(record)],
  ['modifyAt: f must be a function', () => R.modifyAt('a', wrong(1))(record)],
  ['filterMap: the result of f must be an Option', () => R.filterMap(wrong(one))(record)],
  ['reduce: order must be an Ord<string>', () => R.reduce(wrong(0))],
  ['reduceWithIndex: order must be an Ord<string>', () => R.reduceWithIndex(wrong(0))],
  ['reduceRight: order must be an Ord<string>', () => R.reduceRight(wrong(0))],
  ['reduceRightWithIndex: order must be an Ord<string>', () => R.reduceRightWithIndex(wrong(0))],
  ['foldMap: order must be an Ord<string>', () => R.foldMap(wrong({}))],
  ['foldMapWithIndex: order must be an Ord<string>', () => R.foldMapWithIndex(wrong({}))],
  ['collect: order must be an Ord<string>', () => R.collect(wrong(one))],
  ['union: second must be a SortedRecord', () => R.union(N.SemigroupSum)(wrong({}))(record)],
  ['difference: second must be a SortedRecord', () => R.difference(wrong({}))(record)],
  ['getFoldable: order must be an Ord<string>', () => R.getFoldable(wrong(undefined))],
  ['union: M must be a Magma', () => R.union(wrong(record))(record)(record)],
  ['getMonoid: S must be a Semigroup', () => R.getMonoid(wrong(null))],
  ['fromRecord: record must be a plain object', () => R.fromRecord(wrong(record))],
  [
    'fromFoldable: F must be a Foldable',
    () => R.fromFoldable(N.SemigroupSum, wrong({}) as typeof RA.Foldable),
  ],
  ['fromSorted: isKey must be a function', () => R.fromSorted(wrong(1))(record)],
])('misuse: %s', (message, call) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(`SortedRecord.${message}`)
})
