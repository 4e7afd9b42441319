import { Unsorted } from 'fp-ts-string-list'
import { TreePair } from '../../src/internal/diff/unsorted/treePair'
import { settleGaps } from '../../src/internal/diff/unsorted/slide'
import { inside } from '../support/invariants'

const treeOf = (keys: string) => inside(Unsorted.fromKeys(Array.from(keys))).tree

/** Each gap is its start and end in the first list, and then in the second. */
const settled = (first: string, second: string, gaps: number[][]) =>
  settleGaps(
    new TreePair(treeOf(first), treeOf(second), Object.is),
    gaps.map(([firstStart, firstEnd, secondStart, secondEnd]) => ({
      firstStart,
      firstEnd,
      secondStart,
      secondEnd,
    })),
  ).map((gap) => [gap.firstStart, gap.firstEnd, gap.secondStart, gap.secondEnd])

test('a removal slides forward and joins the next gap, whatever follows that', () => {
  const gaps = [
    [1, 2, 1, 1],
    [3, 4, 2, 3],
    [5, 6, 4, 5],
    [7, 8, 6, 7],
  ]
  expect(settled('abbcdefg', 'abxdyfz', gaps)).toEqual([[2, 4, 2, 3], ...gaps.slice(2)])
})

test('a removal that could slide very far stays where it is', () => {
  const gaps = [[300, 301, 300, 300]]
  expect(settled(`a${'b'.repeat(600)}c`, `a${'b'.repeat(599)}c`, gaps)).toEqual(gaps)
})
