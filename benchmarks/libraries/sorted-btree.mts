import { BTreeEx } from 'sorted-btree/extended/index.js'
import type { Pair, Value } from '../harness/keys.mjs'
import type { Collated, Collation, Keyed } from './adapter.mjs'
import { compare, sortPairs } from './adapter.mjs'

/** The library's own default. */
const NODE_SIZE = 32

type Tree = BTreeEx<string, Value>

const firstValue = (_key: string, value: Value): Value => value

const empty = (): Tree => new BTreeEx(undefined, compare)

/** A clone shares all nodes, and copies each only the first time that it is edited. */
const edited = (tree: Tree, edit: (clone: Tree) => unknown): Tree => {
  const clone = tree.clone()
  edit(clone)
  return clone
}

export const keyed: Keyed<Tree> = {
  empty,
  build: [
    (pairs) => {
      const sorted = sortPairs(pairs)
      const [keys, values] = [sorted.map((pair) => pair[0]), sorted.map((pair) => pair[1])]
      return BTreeEx.bulkLoad(keys, values, NODE_SIZE, compare)
    },
    (pairs) => new BTreeEx(pairs as Pair[], compare),
  ],
  insert: (tree, key, value) => tree.with(key, value, true),
  lookup: (tree, key) => tree.get(key),
  remove: (tree, key) => tree.without(key),
  sum: (tree) => {
    let total = 0
    tree.forEachPair((_key, value) => {
      total += value.n
    })
    return total
  },
  entries: (tree) => tree.entries(),
  filter: (tree, want) => tree.filter(want),
  // `diffAgainst` skips shared nodes, which makes it the route between versions.
  union: [
    (first, second) => first.union(second, firstValue),
    (first, second) =>
      edited(first, (clone) =>
        first.diffAgainst(second, undefined, (key, value) => void clone.set(key, value)),
      ),
  ],
  intersection: [
    (first, second) => first.intersect(second, firstValue),
    (first, second) =>
      edited(first, (clone) => first.diffAgainst(second, (key) => void clone.delete(key))),
  ],
  subtract: [
    (first, second) => first.subtract(second),
    (first, second) =>
      edited(empty(), (result) =>
        first.diffAgainst(second, (key, value) => void result.set(key, value)),
      ),
  ],
  upsertMany: [(tree, pairs) => tree.withPairs(pairs as Pair[], true)],
  deleteMany: [(tree, keys) => tree.withoutKeys(keys as string[])],
  from: [(tree, key) => tree.entries(key), (tree, key) => tree.entries(key, [])],
  diff: (before, after) => {
    const changes: { key: string; value: Value; other?: Value }[] = []
    const note = (key: string, value: Value, other?: Value): void => {
      changes.push({ key, value, other })
    }
    before.diffAgainst(after, note, note, note)
    return changes
  },
}

export const collated = (collation: Collation): Collated<Tree> => ({
  build: (pairs) => new BTreeEx(pairs as Pair[], collation.compare),
  insert: keyed.insert,
  lookup: (tree, key) => tree.get(key),
})
