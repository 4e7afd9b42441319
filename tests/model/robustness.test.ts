// Callbacks and comparators that misbehave.
import fc from 'fast-check'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import { keys, numbered, ordOf, randomFrom, withPositions } from '../support/arbitraries'
import { runs } from '../support/effort'
import { MODULES } from '../support/helpers'
import { checkInvariants } from '../support/invariants'

const sortedValues = (list: Sorted.Sorted<number>) => [...Sorted.values(list)].sort((a, b) => a - b)

test('a comparator that contradicts itself or returns NaN loses no item and never hangs', () => {
  fc.assert(
    fc.property(
      keys(150),
      fc.integer(),
      fc.subarray([-1, 0, 1, NaN], { minLength: 1 }),
      (all, seed, answers) => {
        const random = randomFrom(seed)
        const order = ordOf(() => answers[random(answers.length)])
        const positions = all.map((_, i) => i)
        const built = Sorted.fromItems(withPositions(all), order)
        const grown = all.reduce(
          (list, key, i) => Sorted.insertDuplicate(key, i)(list),
          Sorted.empty<number>(order),
        )
        const next = Sorted.insertDuplicate('x', all.length)(grown)
        expect(sortedValues(built)).toEqual(positions)
        expect(sortedValues(grown)).toEqual(positions)
        expect(sortedValues(Sorted.merge(built)(grown))).toEqual(positions.flatMap((i) => [i, i]))
        expect(new Set(Sorted.values(Sorted.union(next)(grown))).size).toBeGreaterThanOrEqual(
          all.length,
        )
        expect(Sorted.size(Sorted.deleteAt('a')(built))).toBeGreaterThanOrEqual(all.length - 1)
        expect(Sorted.diff(N.Eq)(next)(grown).length).toBeLessThanOrEqual(all.length * 2 + 1)
        for (const result of [
          Sorted.subtract(next),
          Sorted.intersection(built),
          Sorted.deleteAll('a'),
          Sorted.range({ gt: 'a', lt: 'b' }),
          Sorted.dedup,
        ]) {
          checkInvariants(result(grown))
        }
      },
    ),
    runs(100),
  )
})

test('NaN never makes two keys equal', () => {
  const all = numbered(100)
  const list = all.reduce(
    (so, key) => Sorted.insert(key)(so),
    Sorted.empty<undefined>(ordOf(() => NaN)),
  )
  expect([...Sorted.keys(Sorted.dedup(list))].sort()).toEqual(all)
})

test.each(MODULES)('%s stays usable after a callback or a comparator throws', (name, L) => {
  fc.assert(
    fc.property(fc.nat(40), (lasts) => {
      let fuse = Infinity
      const burn = <A>(result: A) => {
        if (fuse-- <= 0) throw new Error('burnt')
        return result
      }
      const items = withPositions(numbered(100))
      const order = ordOf((a, b) => burn(S.Ord.compare(a, b)))
      const list = L.insert('z', 100)(L.fromItems(items, order))
      const other = L.map(() => -1)(L.fromItems(items, order))
      const attempts: ((given: typeof list) => unknown)[] = [
        L.filter(() => burn(false)),
        L.map(() => burn(0)),
        L.filterMap(() => burn(O.none)),
        L.partition(() => burn(true)),
        L.alterAt<number>('z', () => Array.from({ length: 50 }, () => burn(O.none))[0]),
        name === 'Sorted' ? Sorted.union(other) : (Unsorted.sort(order) as never),
      ]
      for (const attempt of attempts) {
        fuse = lasts
        expect(() => attempt(list)).toThrow('burnt')
        fuse = Infinity
        checkInvariants(list)
        expect(JSON.stringify(L.deleteAt('z')(list))).toBe(JSON.stringify(items))
      }
    }),
    runs(20),
  )
})
