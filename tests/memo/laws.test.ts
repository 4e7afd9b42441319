// Each step gives what the plain function gives, on any versions and in any order of calls.
import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import type { Monoid } from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { Memo, Sorted, Unsorted } from 'fp-ts-string-list'
import type { AnyList, Item } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { manyKeys, ORDERS, randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { checkInvariants, inside } from '../support/invariants'
import { byValue, numbers } from './fixtures'

type List = AnyList<number>

const isSorted = (list: List): list is Sorted.Sorted<number> => inside(list).kind === 'Sorted'

/** A sequence of branching versions of both types. Keys and values repeat, and some versions come twice. */
const versions = (seed: number, branches: boolean): List[] => {
  const random = randomFrom(seed)
  const key = () => `${['src/a/', 'src/b', 'z'][random(3)]}${random(MAX_WIDTH * 3)}`
  const size = random(MAX_WIDTH * 14)
  const all: List[] = [Sorted.fromItems(Array.from({ length: size }, () => [key(), random(9)]))]
  const edit = (list: List): List => {
    const at = () => random(inside(list).size + 1)
    const or = O.getOrElse((): List => list)
    const edits: (() => List)[] = isSorted(list)
      ? [
          () => Sorted.upsertAt(key(), random(9))(list),
          () => Sorted.insertDuplicate(key(), random(9))(list),
          () => Sorted.insertDuplicate('zz', random(9))(list),
          () => or(Sorted.deleteNth(at())(list)),
          () => Sorted.withPrefix(key().slice(0, 5))(list),
          () => Sorted.toUnsorted(list),
        ]
      : [
          () => Unsorted.upsertAt(key(), random(9))(list),
          () => Unsorted.append(key(), random(9))(list),
          () => or(Unsorted.moveNth(at(), at())(list)),
          () => or(Unsorted.deleteNth(at())(list)),
          () => Unsorted.dropLeft(at())(list),
          () => Unsorted.concat(list)(Unsorted.takeLeft(size)(list)),
          () => Unsorted.indexed(list),
        ]
    return random(8) === 0 ? list : edits[random(edits.length)]()
  }
  while (all.length < 16)
    all.push(edit(all[!branches || random(2) ? all.length - 1 : random(all.length)]))
  return all
}

/** Runs a step on each version, checks each result, and then asks for all of them again. `last` is the previous version. */
const law = <R>(
  make: () => (list: List) => R,
  check: (result: R, list: List, last: readonly [List, R] | undefined) => void,
) => {
  fc.assert(
    fc.property(fc.nat(), fc.boolean(), (seed, branches) => {
      const step = make()
      const results = new Map<List, R>()
      let last: readonly [List, R] | undefined
      for (const [i, list] of versions(seed, branches).entries()) {
        const result = step(list)
        if (results.has(list)) expect(result === results.get(list)).toBe(true)
        else check(result, list, branches ? undefined : last)
        results.set(list, result)
        last = [list, result]
        if (i % 3 === 0 && !isSorted(list)) Unsorted.indexed(list)
      }
      expect([...results].every(([list, result]) => step(list) === result)).toBe(true)
    }),
    runs(80),
  )
}

const expectList = (result: AnyList<unknown>, source: List, items: Item<unknown>[]) => {
  expect(JSON.stringify([...result])).toBe(JSON.stringify(items))
  const { kind, collation, index, family } = inside(result)
  expect([kind, index, family]).toEqual([inside(source).kind, undefined, undefined])
  expect(collation).toBe(inside(source).collation)
  checkInvariants(result)
}

test('foldMapWithIndex, with a monoid that does not commute', () => {
  const show = (key: string, value: number) => `${key}=${value},`
  law(
    () => Memo.foldMapWithIndex(S.Monoid)(show),
    (total, list) => {
      expect(total).toBe(Array.from(list, (item) => show(...item)).join(''))
    },
  )
})

test('foldMap, with totals that are undefined', () => {
  const first: Monoid<readonly [number] | undefined> = {
    empty: undefined,
    concat: (a, b) => a ?? b,
  }
  law(
    () => Memo.foldMap(first)((n: number) => (n > 7 ? [n] : undefined)),
    (total, list) => {
      expect(total?.[0]).toBe([...list].find(([, n]) => n > 7)?.[1])
    },
  )
})

test('mapWithIndex, which also keeps the result of each item that the previous version had', () => {
  const f = (key: string, n: number) => (n === 0 ? undefined : { text: `${key}=${n}` })
  const byText = (list: AnyList<ReturnType<typeof f>>) => {
    const groups = new Map<string, Set<unknown>>()
    for (const [, row] of list)
      if (row) groups.set(row.text, (groups.get(row.text) ?? new Set()).add(row))
    return groups
  }
  law(
    (): ((list: List) => AnyList<ReturnType<typeof f>>) => Memo.mapWithIndex(f),
    (result, list, last) => {
      expectList(
        result,
        list,
        Array.from(list, ([key, n]) => [key, f(key, n)]),
      )
      if (last === undefined) return
      const now = byText(result)
      const lost = [...byText(last[1])].filter(
        ([text, rows]) => now.has(text) && ![...rows].some((row) => now.get(text)?.has(row)),
      )
      expect(lost).toEqual([])
    },
  )
})

test.each([1, 5, 8, 9])('filter, which keeps %i values in 9', (limit) => {
  law(
    (): ((list: List) => List) => Memo.filter((_, n: number) => n < limit),
    (result, list) => {
      expectList(
        result,
        list,
        [...list].filter(([, n]) => n < limit),
      )
    },
  )
})

test.each([1, 5, 8, 9])('filter, through many single edits that keep %i values in 9', (limit) => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(...Object.values(ORDERS)), (seed, order) => {
      const random = randomFrom(seed)
      const keys = manyKeys(seed, MAX_WIDTH * 20)
      const step = Memo.filter((_, n: number) => n < limit)
      let list = Sorted.fromItems(
        keys.slice(random(keys.length)).map((key) => [key, random(9)]),
        order,
      )
      for (let i = 0; i < 100; i++) {
        const key = keys[random(keys.length)]
        const edits = [
          Sorted.upsertAt(key, random(9)),
          Sorted.insertDuplicate(key, random(9)),
          Sorted.deleteAt(key)<number>,
        ]
        list = edits[random(3)](list)
        const given = i % 10 === 0 ? Sorted.dropLeft(random(keys.length))(list) : list
        expectList(
          step(given),
          given,
          [...given].filter(([, n]) => n < limit),
        )
      }
    }),
    runs(20),
  )
})

test('top, with counts that grow and shrink', () => {
  const counts = [1, 7, 0, 2, Infinity]
  let top = Memo.top(byValue)
  law(
    () => {
      top = Memo.top(byValue)
      return top(3)
    },
    (three, list) => {
      const ranked = [...list].sort((a, b) => b[1] - a[1])
      expect(three).toEqual(ranked.slice(0, 3))
      for (const count of counts)
        expect(top(count)(list).join()).toBe(ranked.slice(0, count).join())
    },
  )
})

test.each([0, 9, MAX_WIDTH * 20])('findByTotal, past a length of %i', (length) => {
  const text = (key: string, n: number) => key.slice(-1).repeat(n)
  law(
    () => Memo.findByTotal(S.Monoid)(text)((total) => total.length > length),
    (found, list) => {
      let before = ''
      for (const [position, item] of [...list].entries()) {
        if (before.length + item[1] > length) {
          expect(found).toEqual(O.some({ position, item, before }))
          return
        }
        before += text(...item)
      }
      expect(found).toEqual(O.none)
    },
  )
})

test('findByTotal goes on when rounding makes only the total of a part pass', () => {
  // One by one, the ones are lost in the large number. Added up first, they are not.
  const ones = numbers(MAX_WIDTH * 4, (i) => (i === 0 ? 2 ** 53 : 1))
  const list = pipe(ones, Sorted.insertDuplicate('z', 2 ** 53))
  const find = Memo.findByTotal(N.MonoidSum)((_, n: number) => n)
  expect(find((total) => total > 2 ** 53 + MAX_WIDTH)(list)).toMatchObject({ _tag: 'Some' })
})

test.each<[string, (list: Sorted.Sorted<number>) => Sorted.Sorted<number>]>([
  ['two deletes', Sorted.deleteMany(['k050a', 'k050b'])],
  ['two inserts', (list) => Sorted.upsertMany(Object.entries({ k050aa: 1, k050ab: 1 }))(list)],
  ['two updates', (list) => Sorted.upsertMany(Object.entries({ k050a: 2, k050b: 3 }))(list)],
  [
    'a new key in the same place',
    (list) => Sorted.insert('k050aa', 1)(Sorted.deleteAt('k050a')(list)),
  ],
])('filter follows %s within one leaf', (_, edit) => {
  const isPositive = (_key: string, n: number) => n > 0
  // Each shift puts the edit at another place in its leaf.
  for (let shift = 0; shift < 8; shift++) {
    const keys = Array.from({ length: 200 }, (_, i) => `k${String(i).padStart(3, '0')}`)
    const list = Sorted.fromItems([...keys.slice(shift), 'k050a', 'k050b'].map((key) => [key, 1]))
    // Most items fail the filter, so that the kept items of several leaves are joined.
    const failing = keys.filter((_, i) => i % 5 !== 4).map((key): Item<number> => [key, 0])
    const grown = Sorted.upsertMany(failing)(list)
    const step = Memo.filter(isPositive)
    step(grown)
    expect(step(edit(grown))).toEqual(Sorted.filter(isPositive)(edit(grown)))
  }
})
