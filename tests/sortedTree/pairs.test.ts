import * as N from 'fp-ts/number'
import { Order, Sorted } from 'fp-ts-string-list'
import { Builder } from '../../src/internal/tree/builder'
import { isLeaf } from '../../src/internal/tree/node'
import type { Node } from '../../src/internal/tree/node'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { numbered, ORDERS, withPositions } from '../support/arbitraries'
import { spiedCalls } from '../support/helpers'
import { inside } from '../support/invariants'

test('a second list is sorted again exactly when its order is another', () => {
  const keys = ['a', 'b10', 'b9', 'cc']
  const first = Sorted.fromKeys(keys, Order.natural)
  expect(Sorted.keys(Sorted.merge(Sorted.fromKeys(keys, ORDERS.descending))(first))).toEqual([
    'a',
    'a',
    'b9',
    'b9',
    'b10',
    'b10',
    'cc',
    'cc',
  ])
  const large = Sorted.fromKeys(numbered(200), ORDERS.stringOrd)
  const union = Sorted.union(large)(Sorted.empty())
  expect(inside(union).root).toBe(inside(large).root)
})

test('NaN is the same value as NaN only', () => {
  const [nan, one] = [NaN, 1].map((a) => Sorted.fromRecord({ a }))
  expect(
    [Sorted.diff(N.Eq)(nan)(one), Sorted.diff(N.Eq)(one)(nan)].map(({ length }) => length),
  ).toEqual([1, 1])
})

test('diff reads the values of few leaves outside the changed one', () => {
  const list = Sorted.mapWithIndex((key) => key.length)(Sorted.fromKeys(numbered(MAX_WIDTH * 300)))
  const edited = Sorted.insert('key0000600+', 0)(list)
  const visited = new Set<unknown>()
  const watch = (node: Node<unknown>) => {
    const { slots } = node
    if (!isLeaf(node)) node.slots.forEach(watch)
    Object.defineProperty(node, 'slots', { get: () => (visited.add(node), slots) })
  }
  watch(inside(list).root)
  expect(Sorted.diff(N.Eq)(edited)(list)).toHaveLength(1)
  expect(visited.size).toBeLessThanOrEqual(8 * (inside(list).root.height + 1))
})

test('a union that combines values to no effect keeps the nodes of its first list', () => {
  const [first, second] = [0, 1].map(() => Sorted.fromItems(withPositions(numbered(200))))
  expect(Sorted.unionWith({ concat: (a: number) => a })(second)(first)).toBe(first)
})

test('a set operation edits a list that it barely changes, and builds any other anew', () => {
  const all = numbered(800)
  const list = Sorted.fromKeys(all)
  const isBuilt = (work: () => unknown) =>
    spiedCalls(jest.spyOn(Builder.prototype, 'finish'), work) > 0
  const spread = (count: number) => all.filter((_, i) => (i + 1) % (800 / count) === 0)
  const operations = (keys: string[]) => [
    () => Sorted.subtract(Sorted.fromKeys(keys))(list),
    () => Sorted.union(Sorted.fromKeys(keys.map((key) => `${key}+`)))(list),
  ]
  for (const few of [spread(10), spread(50), all.slice(-10)])
    expect(operations(few).map(isBuilt)).toEqual([false, false])
  for (const many of [spread(100), all.slice(-100)])
    expect(operations(many).map(isBuilt)).toEqual([true, true])
})
