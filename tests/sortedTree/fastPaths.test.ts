// That the fast paths are taken. One that always gave up would still give right answers.
import { Order, Sorted } from 'fp-ts-string-list'
import { editMany } from '../../src/internal/sortedTree/batch'
import { edit } from '../../src/internal/sortedTree/edit'
import { runOf, search } from '../../src/internal/sortedTree/search'
import { Weights } from '../../src/internal/tree/abbreviation'
import { replaced } from '../../src/internal/tree/arrays'
import { columnsOf } from '../../src/internal/tree/fold'
import { keyAt, makeNode, withSlots } from '../../src/internal/tree/node'
import type { Node } from '../../src/internal/tree/node'
import { keyDataFor } from '../../src/internal/tree/nodeEdit'
import { placeAt, positionOf } from '../../src/internal/tree/place'
import { LOAD_WIDTH, MAX_WIDTH } from '../../src/internal/tree/tuning'
import { deleteValue, insertValue, upsertValue } from '../../src/internal/tree/updaters'
import { numbered, withPositions } from '../support/arbitraries'
import { inside } from '../support/invariants'
import { comparisonsIn } from '../support/comparisons'

const weights = Weights.CodeUnits
const layout = { kind: 'abbreviated', weights } as const
const treeOf = (keys: readonly string[]) => inside(Sorted.fromItems(withPositions(keys))).tree

describe.each([
  ['no prefix', ''],
  ['a short prefix', 'dir/'],
  ['a long prefix', '/usr/local/lib/node_modules/'],
])('keys with %s', (_, prefix) => {
  const initial = (i: number) => prefix + String.fromCharCode(33 + i)
  const all = Array.from({ length: 90 }, (_, i) => `${initial(i)}-tied-5`)
  const tree = treeOf(all)
  const stored = all.slice(1, -1)
  // Abbreviations that tie with the key before, with the key after, and with neither.
  const absent = stored.flatMap((key, i) => [`${key}+`, key.slice(0, -1), `${initial(i + 1)}z`])
  const updaters = [insertValue<number>, upsertValue<number>, deleteValue]

  test('are found, placed and edited by their abbreviations', () => {
    const comparisons = comparisonsIn((collation) => {
      for (const key of [...stored, ...absent]) {
        expect(search(tree, key, collation).found).toBe(stored.includes(key))
        for (const updater of updaters)
          expect(edit(tree, key, updater, -1, collation)).not.toBe('outside')
      }
    })
    expect(comparisons).toBe(0)
  })

  test('are edited in a batch by their abbreviations', () => {
    const batchOf = (keys: string[], updater: (typeof updaters)[number]) =>
      comparisonsIn((collation) =>
        editMany(tree, { keys, values: keys.map(() => -1) }, updater, collation),
      )
    expect(updaters.map((updater) => batchOf(stored, updater))).toEqual([0, 0, 0])
    expect(batchOf([...absent, ...absent], deleteValue)).toBe(0)
    const apart = absent.filter((key) => key.endsWith('z')).reverse()
    expect(batchOf(apart, upsertValue)).toBe(0)
  })
})

test('a prefix is checked even where only a branch knows of it', () => {
  const tree = treeOf(numbered(LOAD_WIDTH * 2))
  const last = tree.slots[1] as Node<number>
  const vague = makeNode(0, last.size, keyDataFor(last, 0, layout), last.slots, 0)
  const root = withSlots<number, number>(tree, replaced<unknown>(tree.slots, 1, vague))
  const stranger = `a${keyAt(last, 1).slice(1)}`
  const collation = { order: Order.codeUnits, layout }
  expect(positionOf(root, search(root, stranger, collation))).toBe(0)
  const edited = edit(root, stranger, insertValue, -1, collation)
  expect(edited === 'outside' ? edited : columnsOf(edited).keys[0]).toBe(stranger)
  const columns = { keys: [stranger], values: [-1] }
  expect(editMany(root, columns, insertValue, collation)).toEqual({ root, remaining: columns })
})

test('a run of equal keys that ends in its leaf takes one search', () => {
  const tree = treeOf(numbered(200))
  const { leaf } = placeAt(tree, 100)
  expect(comparisonsIn((collation) => runOf(tree, keyAt(leaf, 0), collation))).toBe(1)
})

test.each([Order.codeUnits, Order.natural])(
  'a key that comes last goes to the tail, unless the list is tiny',
  (order) => {
    const hasTail = (size: number) =>
      inside(Sorted.insert('z')(Sorted.fromKeys(numbered(size), order))).tail !== undefined
    expect([1, LOAD_WIDTH - 1, LOAD_WIDTH, MAX_WIDTH + 1].map(hasTail)).toEqual([
      false,
      false,
      true,
      true,
    ])
  },
)

test('a batch that changes nothing gives the very tree', () => {
  const keys = numbered(200)
  const tree = treeOf(keys)
  const collation = { order: Order.codeUnits, layout }
  expect(editMany(tree, { keys, values: keys.map((_, i) => i) }, upsertValue, collation).root).toBe(
    tree,
  )
})
