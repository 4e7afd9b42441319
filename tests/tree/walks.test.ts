import * as O from 'fp-ts/Option'
import { Sorted, Unsorted } from 'fp-ts-string-list'
import { copyKeys } from '../../src/internal/tree/transform'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { numbered } from '../support/arbitraries'
import { inside } from '../support/invariants'

test("a list that starts with '' keeps it through dedup", () => {
  expect(Sorted.keys(Sorted.dedup(Sorted.fromKeys(['', '', 'a'])))).toEqual(['', 'a'])
})

test('an iterator stays done, and detach makes new leaves', () => {
  const list = Unsorted.fromKeys(['a', 'b'])
  const iterator = list[Symbol.iterator]()
  expect(Array.from({ length: 5 }, () => iterator.next().done)).toEqual([
    false,
    false,
    true,
    true,
    true,
  ])
  expect(inside(Unsorted.detach(list)).root.keyData).not.toBe(inside(list).root.keyData)
})

test('an iterator is iterable, and nth reaches every item that was just appended', () => {
  const keys = numbered(MAX_WIDTH)
  const list = keys.reduce((so, key) => Unsorted.append(key)(so), Unsorted.empty<undefined>())
  expect(keys.map((_, i) => O.toUndefined(Unsorted.nth(i)(list))?.[0])).toEqual(keys)
  const iterator = list[Symbol.iterator]() as IterableIterator<unknown>
  expect(iterator[Symbol.iterator]()).toBe(iterator)
})

test('detach copies every key, and keeps an empty list', () => {
  const { root } = inside(Sorted.fromKeys(numbered(MAX_WIDTH * 2)))
  const copy = jest.fn((key: string) => key)
  copyKeys(root, copy)
  expect(copy.mock.calls.flat()).toEqual(numbered(MAX_WIDTH * 2))
  const empty = Sorted.empty()
  expect(Sorted.detach(empty)).toBe(empty)
})
