// Edits at the end of an unsorted list, where its newest items are not in the tree yet.
import * as O from 'fp-ts/Option'
import { Unsorted } from 'fp-ts-string-list'
import { FEW_ITEMS } from '../../src/internal/keyIndex/tuning'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { freshNodes, indexOfList, inside } from '../support/invariants'
import { numberedList } from '../support/lists'

test('an item that was just appended can be updated, with or without an index', () => {
  for (const list of [numberedList(2), Unsorted.indexed(numberedList(2))]) {
    const longer = Unsorted.append('z', 3)(Unsorted.append('y', 2)(list))
    expect(Unsorted.values(Unsorted.upsertAt('y', -1)(longer))).toEqual([0, 1, -1, 3])
  }
})

test('an empty list has nothing to pop', () => {
  expect(Unsorted.pop(Unsorted.empty())).toBe(O.none)
})

test('concat adds a few items to an index, and shares the nodes of a longer list', () => {
  const first = Unsorted.indexed(numberedList(10))
  const entriesAfter = (size: number) =>
    indexOfList(Unsorted.concat(numberedList(size))(first))?.entries
  expect([FEW_ITEMS, FEW_ITEMS + 1].map(entriesAfter)).toEqual([10 + FEW_ITEMS, undefined])
  const second = numberedList(MAX_WIDTH * 100)
  const levels = inside(second).tree.height + 1
  expect(freshNodes(Unsorted.concat(second)(first), second)).toBeLessThanOrEqual(levels * 2 + 5)
})
