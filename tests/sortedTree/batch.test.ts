import * as O from 'fp-ts/Option'
import { Sorted } from 'fp-ts-string-list'
import { isLeaf } from '../../src/internal/tree/node'
import type { Node } from '../../src/internal/tree/node'
import { LOAD_WIDTH, MAX_WIDTH } from '../../src/internal/tree/tuning'
import { manyKeys, numbered, ordOf, randomFrom, withPositions } from '../support/arbitraries'
import { checkInvariants, inside } from '../support/invariants'

const ALTERATIONS: ((old: O.Option<number>) => O.Option<number>)[] = [
  () => O.none,
  () => O.none,
  O.map((n) => n + 1),
  O.alt(() => O.some(-1)),
]

test.each(['', '/a/prefix/that/makes/keys/long/'])(
  'a batch on a large list gives what its edits give one by one, with %p before each key',
  (prefix) => {
    const size = MAX_WIDTH * 100
    const all = ['', ...manyKeys(1, size * 1.25 + 200).map((key) => prefix + key)]
    const list = Sorted.fromItems(withPositions(all.slice(0, size + 100)))
    const edits = all
      .filter((_, i) => i % 3 === 0)
      .map((key, i) => [key, ALTERATIONS[i % 4]] as const)
    const batched = Sorted.alterMany(edits)(list)
    checkInvariants(batched)
    expect(JSON.stringify(batched)).toBe(
      JSON.stringify(edits.reduce((so, [key, f]) => Sorted.alterAt(key, f)(so), list)),
    )
  },
)

test('a batch under a comparator that contradicts itself loses no item', () => {
  const random = randomFrom(1)
  const list = Sorted.fromItems(
    withPositions(numbered(300)),
    ordOf(() => [-1, 1, NaN][random(3)]),
  )
  const longer = Sorted.insertMany(numbered(900).map((key, i) => [key, 300 + i]))(list)
  checkInvariants(longer)
  expect(Sorted.values(longer).toSorted((a, b) => a - b)).toEqual(numbered(1200).map((_, i) => i))
})

test('a batch that empties a long run at the end of a list can add its key again', () => {
  const run = Array<string>(MAX_WIDTH * 6).fill('z')
  const list = Sorted.fromItems(withPositions([...numbered(MAX_WIDTH * 2), ...run]))
  const edits = [...run.map(() => () => O.none), () => O.some(-1)].map((f) => ['z', f] as const)
  expect(Sorted.lookupAll('z')(Sorted.alterMany<number>(edits)(list))).toEqual([-1])
})

test('a batch that changes values leaves every node in its place', () => {
  const keys = numbered(LOAD_WIDTH * LOAD_WIDTH * 2)
  const shapeOf = (node: Node<unknown>): unknown =>
    isLeaf(node) ? node.size : node.slots.map(shapeOf)
  const list = Sorted.fromItems(withPositions(keys))
  const changed = Sorted.upsertMany(keys.map((key) => [key, -1]))(list)
  expect(shapeOf(inside(changed).root)).toEqual(shapeOf(inside(list).root))
})
