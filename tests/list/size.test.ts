import * as O from 'fp-ts/Option'
import { Sorted, Unsorted } from 'fp-ts-string-list'

const tooLarge = (kind: string) =>
  new RangeError(`${kind}: a list cannot hold more than 2^53 - 1 items`)

test('an unsorted list holds 2^53 - 1 items, and refuses one more', () => {
  let full = Unsorted.singleton('a', 0)
  for (let i = 1; i < 53; i++) full = Unsorted.append('z', i)(Unsorted.concat(full)(full))
  expect([Unsorted.size(full), Unsorted.last(full)]).toEqual([2 ** 53 - 1, O.some(['z', 52])])
  for (const grow of [Unsorted.concat(full), Unsorted.append('b', 0), Unsorted.prepend('b', 0)])
    expect(() => grow(full)).toThrow(tooLarge('Unsorted'))
})

test('and so does a sorted one', () => {
  let full = Sorted.singleton('a', 0)
  for (let i = 1; i < 53; i++) full = Sorted.insertDuplicate('a', i)(Sorted.merge(full)(full))
  expect([Sorted.size(full), Sorted.last(full)]).toEqual([2 ** 53 - 1, O.some(['a', 52])])
  for (const grow of [Sorted.merge(full), Sorted.insert('b', 0), Sorted.insertDuplicate('a', 0)])
    expect(() => grow(full)).toThrow(tooLarge('Sorted'))
})
