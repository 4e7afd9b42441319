// The guide's tables of repeated keys and of types.
import * as Eq from 'fp-ts/Eq'
import * as O from 'fp-ts/Option'
import { expectTypeOf } from 'expect-type'
import { Sorted, Unsorted } from 'fp-ts-string-list'

const list = Unsorted.fromItems([
  ['a', 1],
  ['a', 2],
  ['b', 3],
])

test('insert declines a key that insertAfter repeats', () => {
  expect(Unsorted.insert('b', 4)(list)).toBe(list)
  expect(O.map(Unsorted.values)(Unsorted.insertAfter('a', 'b', 4)(list))).toEqual(
    O.some([1, 4, 2, 3]),
  )
})

test('has is still true after deleteAt, and false after deleteAll', () => {
  const edited = [Unsorted.deleteAt('a')(list), Unsorted.deleteAll('a')(list)]
  expect(edited.map(Unsorted.has('a'))).toEqual([true, false])
})

test('toRecord keeps the first value, and the conversions of JavaScript keep the last', () => {
  expect([Unsorted.toRecord(list).a, Object.fromEntries(list).a, new Map(list).get('a')]).toEqual([
    1, 2, 2,
  ])
})

test("union keeps all of the first list's items for a key, and none of the second's", () => {
  expect(Unsorted.values(Unsorted.union(Unsorted.singleton('a', 9))(list))).toEqual([1, 2, 3])
})

test('diff with eqStrict needs its type', () => {
  const sorted = Unsorted.sort()(list)
  expectTypeOf(Sorted.diff(Eq.eqStrict)(sorted)(sorted)[0]).toEqualTypeOf<Sorted.Change<unknown>>()
  const changes = Sorted.diff<number>(Eq.eqStrict)(sorted)(sorted)
  expectTypeOf(changes[0]).toEqualTypeOf<Sorted.Change<number>>()
  expect(changes).toEqual([])
})
