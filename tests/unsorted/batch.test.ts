import { Unsorted } from 'fp-ts-string-list'
import { numbered } from '../support/arbitraries'
import { indexed, indexOfList } from '../support/invariants'

test('a small batch hands on the index of an unsorted list', () => {
  const list = indexed(Unsorted.fromKeys(numbered(200)))
  expect(indexOfList(Unsorted.deleteMany(numbered(3))(list))?.entries).toBe(197)
})
