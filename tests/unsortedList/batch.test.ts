import { Unsorted } from 'fp-ts-string-list'
import {
  BATCH_PASS_COST,
  EDIT_COST,
  FEW_ITEMS,
  INDEXING_COST,
} from '../../src/internal/keyIndex/tuning'
import { numbered } from '../support/arbitraries'
import { indexed, indexOfList } from '../support/invariants'

test('a small batch hands on the index of an unsorted list', () => {
  const list = indexed(Unsorted.fromKeys(numbered(200)))
  expect(indexOfList(Unsorted.deleteMany(numbered(3))(list))?.entries).toBe(197)
})

test('batches count towards an index only if it would make them quicker', () => {
  const keys = numbered(FEW_ITEMS + 1)
  const isIndexedAfter = (batches: number, size: number) => {
    const list = Unsorted.fromKeys(numbered(size))
    for (let i = 0; i < batches; i++) Unsorted.deleteMany(keys)(list)
    Unsorted.has(keys[0])(list)
    return indexOfList(list) !== undefined
  }
  const enough = Math.ceil(INDEXING_COST / BATCH_PASS_COST)
  const size = keys.length * EDIT_COST
  expect([
    isIndexedAfter(enough, size + 1),
    isIndexedAfter(enough - 1, size + 1),
    isIndexedAfter(enough, size),
  ]).toEqual([true, false, false])
})
