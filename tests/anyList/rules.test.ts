// The rules that hold for every function.
import assert from 'node:assert'
import { inspect } from 'node:util'
import { expect as typedExpect } from '@jest/globals'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Order, Sorted, Testing, Text, Unsorted } from 'fp-ts-string-list'
import { numbered, withPositions } from '../support/arbitraries'
import { testInFull } from '../support/effort'
import { MODULES, someOf } from '../support/helpers'

const wrong = (value: unknown) => value as never

describe.each(MODULES)('%s', (name, L) => {
  const list = L.fromRecord({ a: 1, b: 2, c: 3 })
  const foreign = (name === 'Sorted' ? Unsorted : Sorted).fromKeys(['a'])
  const NO_LIST = /^(empty|singleton|from.*|groupBy|is|invert|get(Eq|Show|(Union)?Monoid))$/

  test('every function refuses the other list type, and names both types and itself', () => {
    const functions = Object.entries(L).filter(
      ([fn, value]) => typeof value === 'function' && !NO_LIST.test(fn),
    )
    expect(functions.length).toBeGreaterThan(60)
    for (const [fn, value] of functions) {
      const applyAll = () => {
        const leading: unknown[] =
          { sort: [Order.bytes], alterMany: [[]], patch: [N.Eq, []], patchStrict: [N.Eq, []] }[
            fn
          ] ?? []
        for (let f: unknown = value; typeof f === 'function';)
          f = (f as (given: unknown) => unknown)(leading.shift() ?? foreign)
      }
      expect(applyAll).toThrow(TypeError)
      expect(applyAll).toThrow(
        new RegExp(
          `^${name}\\.${fn}: \\w+ must be an? ${name} list, not an? (?!${name})\\w+ list$`,
        ),
      )
    }
    expect([L.is(list), L.is(foreign), L.is(null), L.is({ kind: name })]).toEqual([
      true,
      false,
      false,
      false,
    ])
  })

  test.each([
    [() => L.insert(wrong(1), 1)(list), 'insert: key must be a string, not a number'],
    [() => L.upsertAt(wrong(null), 1)(list), 'upsertAt: key must be a string, not null'],
    [
      () => L.alterAt(wrong({}), () => O.some(1))(list),
      'alterAt: key must be a string, not an object',
    ],
    [() => L.fromKeys('abc'), 'fromKeys: keys must be a collection of keys, not a string'],
    [
      () => L.fromKeys(wrong(undefined)),
      'fromKeys: keys must be a collection of keys, not undefined',
    ],
    [() => L.fromKeys(['a', wrong(1)]), 'fromKeys: keys[1] must be a string, not a number'],
    [
      () => L.fromItems(wrong(['ab'])),
      'fromItems: items[0] must be a [key, value] pair, not a string',
    ],
    [
      () => L.fromItems([[wrong(1), 1]]),
      'fromItems: the key of items[0] must be a string, not a number',
    ],
    [
      () => L.fromRecord(wrong(new Map())),
      'fromRecord: record must be a plain object, not an object',
    ],
    [() => L.fromRecord(wrong(['a'])), 'fromRecord: record must be a plain object, not an array'],
    [() => L.singleton(wrong(1), 1), 'singleton: key must be a string, not a number'],
    [() => L.deleteMany('abc'), 'deleteMany: keys must be a collection of keys, not a string'],
    [
      () => L.upsertMany(wrong({ a: 1 })),
      'upsertMany: items must be a collection of items, not an object',
    ],
    [
      () => L.alterMany<number>(wrong([['a', 1]]))(list),
      'alterMany: the function of items[0] must be a function, not a number',
    ],
    [
      () => L.mapKeys(() => wrong(1))(list),
      'mapKeys: the result of f must be a string, not a number',
    ],
    [
      () => L.groupBy(() => wrong(1))('abc'),
      'groupBy: the result of f must be a string, not a number',
    ],
    [
      () => L.flatMap(() => wrong(null))(list),
      'flatMap: the result of f must be a collection of items, not null',
    ],
    [
      () => L.sortBy<number>(wrong(() => 0))(list),
      'sortBy: order must be an Ord of items, not a function',
    ],
    [
      () => L.size(wrong([])),
      `size: list must be ${name === 'Sorted' ? 'a' : 'an'} ${name} list, not an array`,
    ],
  ])('misuse %# is a TypeError that names the function and the argument', (call, message) => {
    expect(call).toThrow(new TypeError(`${name}.${message}`))
  })

  test('deleteAll refuses a collection of keys', () => {
    expect(() => L.deleteAll(wrong(['a']))(list)).toThrow(
      `${name}.deleteAll: key must be one key (for several, use deleteMany), not an array`,
    )
  })

  test('a key that is not a string is absent', () => {
    const digits = L.fromKeys(['1', 'null', 'undefined', ...numbered(100)])
    for (const key of [1, null, undefined].flatMap((one) => Array<never>(20).fill(wrong(one)))) {
      expect([
        L.has(key)(digits),
        L.lookup(key)(digits),
        L.indexOf(key)(digits),
        L.lookupAll(key)(digits),
      ]).toEqual([false, O.none, O.none, []])
      expect(L.deleteAll(key)(L.deleteAt(key)(digits))).toBe(digits)
    }
  })

  test.each([-1, 0.5, NaN, 3, Infinity, wrong('1')])('position %p gives none', (position) => {
    expect([L.nth(position)(list), L.deleteNth(position)(list)]).toEqual([O.none, O.none])
  })

  test.each([
    [-1, 0],
    [NaN, 0],
    [1.9, 1],
    [9, 3],
    [Infinity, 3],
    [-Infinity, 0],
  ])('count %p is %p', (count, size) => {
    expect(
      [L.takeLeft, L.takeRight, L.dropLeft, L.dropRight].map((f) => L.size(f(count)(list))),
    ).toEqual([size, size, 3 - size, 3 - size])
  })

  test.each([
    [0, 3],
    [-1, 3],
    [NaN, 3],
    [2.9, 2],
    [Infinity, 1],
  ])('chunks of %p are %p', (count, chunks) => {
    expect([L.chunksOf(count)(list).length, L.chunksOf(count)(L.empty())]).toEqual([chunks, []])
  })

  test('any string is a key and any value a value', () => {
    const odd = L.fromItems<unknown>([
      ['__proto__', null],
      ['toString', undefined],
    ])
    expect(L.lookup('toString')(odd)).toEqual(O.some(undefined))
    expect(Object.entries(L.toRecord(odd))).toEqual([...odd])
    expect(Object.getPrototypeOf(L.toRecord(odd))).toBe(Object.prototype)
    expect([...L.fromRecord(L.toRecord(odd))]).toEqual([...odd])
    expect(L.findFirstMap(() => O.some(undefined))(odd)).toEqual(O.some(undefined))
  })

  test('NaN is an unchanged value, and -0 a changed one', () => {
    const numbers = L.fromRecord({ a: NaN, b: 0 })
    expect(L.upsertAt('a', NaN)(numbers)).toBe(numbers)
    expect(L.values(L.upsertAt('b', -0)(numbers))).toEqual([NaN, -0])
  })

  test('no array is shared with the caller', () => {
    const given = ['a', 'b']
    const made = L.fromKeys(given)
    given[0] = 'z'
    ;(L.keys(made) as string[])[1] = 'z'
    expect(L.keys(made)).toEqual(['a', 'b'])
  })

  test('callbacks get only their documented arguments, and searches stop at the first hit', () => {
    const seen = jest.fn((..._: unknown[]) => true)
    L.some(seen)(list)
    L.findFirst(seen)(list)
    L.every((...all) => !seen(...all))(list)
    for (const f of [L.filter(seen), L.partition(seen), L.map(seen), L.reduce(true, seen)])
      f(L.takeLeft(1)(list))
    expect(seen.mock.calls).toEqual([...Array<unknown>(5).fill(['a', 1]), [1], [true, 1]])
  })

  test('a deeply frozen list works', () => {
    const freeze = <A>(value: A): A => {
      if (typeof value === 'object' && value !== null) Object.values(value).forEach(freeze)
      return Object.freeze(value)
    }
    const frozen = freeze(L.insert('z', 0)(L.fromItems(withPositions(numbered(100)))))
    for (let i = 0; i < 30; i++) expect(L.lookup('z')(frozen)).toEqual(O.some(0))
    expect(L.size(L.insert('a', 1)(frozen))).toBe(102)
  })

  test('iterators are independent, and stay done', () => {
    const reversed = L.reversed(list)
    expect(
      [[...reversed], [...reversed]].map((items) => items.map(([key]) => key).join('')),
    ).toEqual(['cba', 'cba'])
    const iterator = L.empty()[Symbol.iterator]()
    expect([iterator.next().done, iterator.next().done]).toEqual([true, true])
  })

  test('the console shows the type, the size and the first items', () => {
    expect(inspect(L.fromRecord({ a: { n: 1 }, b: undefined }))).toBe(
      `${name}(2) [ [ 'a', { n: 1 } ], [ 'b' ] ]`,
    )
    expect(inspect(L.fromKeys(numbered(5000)), { maxArrayLength: 1 })).toBe(
      `${name}(5000) [ [ 'key0000000' ], ... 4999 more items ]`,
    )
    expect(inspect(L.fromKeys(numbered(500)), { maxArrayLength: null })).toContain('key0000499')
    expect(Object.prototype.toString.call(list)).toBe(`[object ${name}]`)
  })

  test('without the tester, lists with different items are never deeply equal', () => {
    const grown = (key: string, value: unknown) => L.insert(key, value)(list)
    for (const other of [grown('z', 2), grown('y', 1), grown('z', undefined), list, foreign]) {
      expect(grown('z', 1)).not.toEqual(other)
      assert.notDeepStrictEqual(grown('z', 1), other)
    }
    expect(() => {
      expect(grown('z', 1)).toEqual(grown('z', 2))
    }).toThrow(/Expected/)
  })
})

test('functions of one type check their arguments too', () => {
  const sorted = Sorted.fromKeys(['a'])
  const unsorted = Unsorted.fromKeys(['a'])
  for (const fn of [
    'rank',
    'floor',
    'lower',
    'ceiling',
    'higher',
    'insertDuplicate',
    'withPrefix',
    'longestPrefixOf',
  ] as const) {
    expect(() => (Sorted[fn] as typeof Sorted.rank)(wrong(1))(sorted)).toThrow(
      new RegExp(`^Sorted.${fn}: (key|prefix|text) must be a string`),
    )
  }
  for (const fn of ['append', 'prepend'] as const)
    expect(() => Unsorted[fn](wrong(1))(unsorted)).toThrow(`Unsorted.${fn}: key`)
  expect(() => Unsorted.insertNth(0, wrong(1))(unsorted)).toThrow('Unsorted.insertNth: key')
  expect(() => Sorted.range({ lt: wrong(1) })(sorted)).toThrow('Sorted.range: lt must be a string')
  expect(() => Sorted.range(wrong('a'))(sorted)).toThrow('Sorted.range: bounds must be')
  expect(() => Sorted.iterate({ gte: wrong(1) })(sorted)).toThrow(
    'Sorted.iterate: gte must be a string',
  )
  expect(() => Sorted.children('', '')(sorted)).toThrow(
    'Sorted.children: separator must be a non-empty',
  )
  expect(() => Order.by(wrong('a'))).toThrow('Order.by: f must be a function, not a string')
  expect(() =>
    Sorted.fromKeys(
      ['a'],
      Order.by(() => wrong(1)),
    ),
  ).toThrow('Order.by: the result of f')
  expect(() => Sorted.empty(wrong(() => 0))).toThrow(
    'Sorted.empty: order must be an Ord<string>, not a function',
  )
  expect(() => Unsorted.sort(wrong(null))(unsorted)).toThrow('Unsorted.sort: order')
  expect(() => Sorted.union(wrong(unsorted))(sorted)).toThrow('Sorted.union: second must be')
  const added = { _tag: 'Added', key: 'b', before: [], after: [[wrong(1), 1]] } as const
  expect(() => Sorted.patch(N.Eq)([added])(Sorted.empty())).toThrow(
    'Sorted.patch: the key of an item',
  )
  expect(() => Text.join(',')(wrong(['a']))).toThrow(
    'Text.join: list must be a Sorted or an Unsorted list',
  )
  expect([0.5, NaN, -1, 2].map((i) => Unsorted.insertNth(i, 'b')(unsorted))).toEqual(
    Array(4).fill(O.none),
  )
})

test('equalityTester compares by type and items, and values by the runner', () => {
  const items = numbered(100).map((key) => [key, Sorted.fromKeys([key, 'z'])] as const)
  const grown = items.reduce(
    (list, [key]) =>
      Sorted.insert(key, pipe(Sorted.empty(), Sorted.insert(key), Sorted.insert('z')))(list),
    Sorted.empty<Sorted.Sorted>(),
  )
  typedExpect.addEqualityTesters([Testing.equalityTester])
  expect(O.some(grown)).toEqual(O.some(Sorted.fromItems(items)))
  expect(Sorted.fromRecord({ a: 0 })).not.toEqual(Sorted.fromRecord({ a: -0 }))
  expect(Sorted.fromRecord({ a: 0 })).not.toEqual(Sorted.fromRecord({ b: 0 }))
  expect(() => {
    expect({ x: { grown }, n: 1 }).toEqual({
      x: expect.objectContaining({ grown }) as unknown,
      n: 2,
    })
  }).toThrow(/Expected/)
  expect(grown).toEqual(Sorted.map(() => expect.anything() as unknown)(grown))
  for (const other of [
    Unsorted.fromItems(items),
    Sorted.dropLeft(1)(grown),
    Sorted.map(Sorted.clear)(grown),
    items,
  ]) {
    expect(grown).not.toEqual(other)
  }
})

testInFull('a million keys go through split, concat, sort, dedup and iteration', () => {
  const half = Text.split(',')(
    Array.from({ length: 500_000 }, (_, i) => (i * 7919) % 500_000).join(),
  )
  const all = pipe(half, Unsorted.concat(half))
  const unique = pipe(all, Unsorted.sort(), Sorted.dedup)
  let [count, ascending, previous] = [0, true, '']
  for (const [key] of unique) {
    ascending &&= previous < key
    previous = key
    count++
  }
  expect([Unsorted.size(all), count, ascending]).toEqual([1_000_000, 500_000, true])
  expect(someOf(Unsorted.last(Unsorted.dedup(all)))).toEqual(someOf(Unsorted.last(half)))
})
