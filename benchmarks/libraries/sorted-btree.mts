import { BTreeEx } from 'sorted-btree/extended/index.js'
import { compare, sortPairs } from './adapter.mjs'
import type { Keyed } from './adapter.mjs'

/** The library's own default. */
const NODE_SIZE = 32

const firstValue = (_key: string, value: number): number => value

export const keyed: Keyed<BTreeEx<string, number>> = {
  empty: () => new BTreeEx(undefined, compare),
  build: (pairs) => {
    const sorted = sortPairs(pairs)
    return BTreeEx.bulkLoad(
      sorted.map((pair) => pair[0]),
      sorted.map((pair) => pair[1]),
      NODE_SIZE,
      compare,
    )
  },
  insert: (tree, key, value) => tree.with(key, value, true),
  lookup: (tree, key) => tree.get(key),
  remove: (tree, key) => tree.without(key),
  sum: (tree) => {
    let total = 0
    tree.forEachPair((_key, value) => {
      total += value
    })
    return total
  },
  entries: (tree) => tree.entries(),
  filter: (tree, want) => tree.filter(want),
  union: (first, second) => first.union(second, firstValue),
  intersection: (first, second) => first.intersect(second, firstValue),
  subtract: (first, second) => first.subtract(second),
  diff: (before, after) => {
    const changes: { key: string; value: number; other?: number }[] = []
    const note = (key: string, value: number, other?: number): void => {
      changes.push({ key, value, other })
    }
    before.diffAgainst(after, note, note, note)
    return changes
  },
}
