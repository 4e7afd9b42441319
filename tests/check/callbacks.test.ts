// A missing callback or instance is a TypeError that names the function and the argument.
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import { MODULES } from '../support/helpers'

const missing = undefined as never

/** Calls a curried function with one array of arguments after another. */
const call = (f: unknown, ...stages: unknown[][]) =>
  stages.reduce((next, given) => (next as (...all: unknown[]) => unknown)(...given), f)

const F = 'f must be a function'

describe.each(MODULES)('%s', (name, L) => {
  const list = L.empty()
  const module = L as unknown as Record<string, unknown>
  const rows: [functions: string, message: string, ...stages: unknown[][]][] = [
    ['map mapWithIndex filterMap filterMapWithIndex partitionMap', F, [missing]],
    ['partitionMapWithIndex mapKeys flatMap collect findFirstMap groupBy', F, [null]],
    [
      'filter filterValues filterWithIndex partition partitionWithIndex',
      'predicate must be a function',
      [null],
    ],
    ['findFirst findLast findIndex', 'predicate must be a function', [missing]],
    ['some every takeLeftWhile dropLeftWhile spanLeft', 'predicate must be a function', [missing]],
    ['reduce reduceWithIndex reduceRight reduceRightWithIndex', F, [0]],
    ['modifyAt alterAt', F, ['a']],
    ['foldMap foldMapWithIndex', F, [N.MonoidSum], []],
    ['foldMap foldMapWithIndex', 'M must be a Monoid', [], [String]],
    [
      'foldMap foldMapWithIndex',
      'M must be a Monoid, which has `empty`',
      [N.SemigroupSum],
      [String],
    ],
    ['traverse traverseWithIndex wither wilt', F, [O.Applicative], []],
    ['traverse traverseWithIndex wither wilt', 'F must be an Applicative', [O.Functor], [O.some]],
    ['sequence', 'F must be an Applicative', []],
    ['dedupWith', 'S must be a Semigroup', []],
  ]

  test.each(rows)('%s: %s', (functions, message, ...stages) => {
    for (const fn of functions.split(' '))
      expect(() => call(module[fn], ...stages, [list])).toThrow(`${name}.${fn}: ${message}, not `)
  })

  test('instances', () => {
    expect(() => L.getEq(missing).equals(list, list)).toThrow(
      new TypeError(`${name}.getEq: E must be an Eq, not undefined`),
    )
    expect(() => L.getShow(missing).show(list)).toThrow(`${name}.getShow: S must be a Show`)
    const methods = Object.entries(L.Witherable).filter(([fn]) => /^(map|red|fil|par)/.test(fn))
    expect(methods).toHaveLength(14)
    for (const [fn, method] of methods)
      expect(() => call(method, [list])).toThrow(`${name}.${fn}: ${F}`)
  })

  test.each<[method: string, message: string, ...stages: unknown[][]]>([
    ['reduceRight', 'list must be', [missing, 0, String]],
    ['foldMap', 'list must be', [N.MonoidSum], [missing, String]],
    ['foldMap', 'M must be a Monoid', [missing], [list, String]],
    ['foldMap', F, [N.MonoidSum], [list, missing]],
    ['foldMapWithIndex', 'list must be', [N.MonoidSum], [missing, String]],
    ['foldMapWithIndex', 'M must be a Monoid', [missing], [list, String]],
    ['compact', 'list must be', [missing]],
    ['separate', 'list must be', [missing]],
  ])('the method %s of an instance: %s', (fn, message, ...stages) => {
    const methods = L.Witherable as unknown as Record<string, unknown>
    expect(() => call(methods[fn], ...stages)).toThrow(`${name}.${fn}: ${message}`)
  })
})

test('functions of two lists', () => {
  const list = Sorted.empty()
  for (const fn of ['unionWith', 'intersectionWith'] as const)
    expect(() => Sorted[fn](missing)(list)(list)).toThrow(`Sorted.${fn}: M must be a Magma`)
  expect(() => Sorted.diff(missing)(list)(list)).toThrow('Sorted.diff: E must be an Eq')
  expect(() => Sorted.patch(missing)([])(list)).toThrow('Sorted.patch: E must be an Eq')
  expect(() => Sorted.joinWith(missing)(list)(list)).toThrow(`Sorted.joinWith: ${F}`)
  expect(() => Unsorted.diff(missing)(Unsorted.empty())(Unsorted.empty())).toThrow(
    'Unsorted.diff: E must be an Eq',
  )
  expect(() => Unsorted.patch(missing)([])(Unsorted.empty())).toThrow(
    'Unsorted.patch: E must be an Eq',
  )
  expect(() => Sorted.getUnionMonoid(missing).concat(list, list)).toThrow(
    'Sorted.getUnionMonoid: S must be a Semigroup',
  )
})

test('groupBy reads each element once, and a getter may build another list meanwhile', () => {
  const words = ['d', 'b', 'c', 'a']
  let reads = 0
  const get = (i: number) => () => (reads++, Sorted.fromKeys(['z', 'y', 'x', 'w']), words[i])
  const source = words.map(() => '')
  for (const i of words.keys()) Object.defineProperty(source, i, { get: get(i) })
  for (const L of [Sorted, Unsorted as unknown as typeof Sorted])
    expect(L.toRecord(L.groupBy(String)(source))).toEqual({
      a: ['a'],
      b: ['b'],
      c: ['c'],
      d: ['d'],
    })
  expect(reads).toBe(8)
})
