// Searches and edits by abbreviation, against the general ones that compare keys.
import assert from 'node:assert'
import fc from 'fast-check'
import { Order, Sorted } from 'fp-ts-string-list'
import { edit, editByComparing } from '../../src/internal/sortedTree/edit'
import { search, searchByComparing } from '../../src/internal/sortedTree/search'
import { columnsOf } from '../../src/internal/tree/fold'
import { isLeaf } from '../../src/internal/tree/node'
import type { Node } from '../../src/internal/tree/node'
import { positionOf } from '../../src/internal/tree/place'
import { deleteValue, insertValue, upsertValue } from '../../src/internal/tree/updaters'
import { key, keys, withPositions } from '../support/arbitraries'
import { runs } from '../support/effort'
import { inside } from '../support/invariants'

const builtIn = fc.constantFrom(Order.codeUnits, Order.bytes, Order.caseInsensitive)

test('a search by abbreviations agrees with a search by comparison', () => {
  fc.assert(
    fc.property(builtIn, keys(1200), fc.array(key), (order, all, others) => {
      const list = Sorted.fromKeys(all, order)
      const { tree, collation } = inside(list)
      const near = all
        .slice(0, 30)
        .flatMap((one) => [
          one,
          one.toUpperCase(),
          one.slice(0, -1),
          `${one}\0`,
          `a${one.slice(1)}`,
          `${one}😀`,
        ])
      for (const wanted of [...near, ...others]) {
        const [fast, general] = [search, searchByComparing].map((find) =>
          find(tree, wanted, collation),
        )
        assert.strictEqual(positionOf(tree, fast), positionOf(tree, general))
        assert.strictEqual(fast.found, general.found)
        assert.strictEqual(Sorted.has(wanted)(list), general.found)
      }
    }),
    runs(100),
  )
})

test('an edit by abbreviations agrees with an edit by comparison', () => {
  fc.assert(
    fc.property(builtIn, keys(300), fc.array(key), (order, all, others) => {
      const { tree, collation } = inside(Sorted.fromItems(withPositions(all), order))
      const near = all
        .slice(0, 10)
        .flatMap((one) => [one, one.slice(0, -1), `${one}a`, `a${one.slice(1)}`])
      for (const wanted of [...near, ...others]) {
        for (const updater of [insertValue<number>, upsertValue<number>, deleteValue]) {
          const [fast, general] = [edit, editByComparing]
            .map((one) => one(tree, wanted, updater, -1, collation))
            .map((edited) => (edited === 'outside' ? edited : columnsOf(edited)))
          assert.deepStrictEqual(fast, general)
        }
      }
    }),
    runs(40),
  )
})

describe('abbreviations spare the reading of keys', () => {
  const letters = Array.from('abcdefghijklmnop')
  const all = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => `dir/${a}${b}${c}`)))
  let reads = 0
  const watch = (node: Node<unknown>) => {
    const get = (array: readonly unknown[], name: string | symbol) => {
      if (/^\d/.test(String(name)) && typeof array[Number(name)] === 'string') reads++
      return Reflect.get(array, name) as unknown
    }
    Object.assign(node, { keyData: new Proxy(node.keyData, { get }) })
    if (!isLeaf(node)) node.slots.forEach(watch)
  }

  test.each([
    ['a hit', Sorted.has('dir/ghi'), 3],
    ['a miss', Sorted.has('dir/ghz'), 0],
    ['the rank of a stored key', Sorted.rank('dir/ghi'), 3],
    ['the rank of an absent key', Sorted.rank('dir/ghz'), 1],
    ['a prefix query', Sorted.longestPrefixOf('dir/ghi/file'), 20],
    ['a prefix range', Sorted.withPrefix('dir/z'), 40],
  ] as [string, (list: Sorted.Sorted) => unknown, number][])('in %s', (_, query, most) => {
    const list = Sorted.fromKeys(all)
    watch(inside(list).root)
    reads = 0
    query(list)
    expect(reads).toBeLessThanOrEqual(most)
  })
})
