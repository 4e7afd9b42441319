// The package's classes compare strings with `localeCompare`; its /tree module takes a comparator.
import * as tree from '@seedtactics/immutable-collections/tree'
import type { Value } from '../harness/keys.mjs'
import type { Collated, Collation, Keyed } from './adapter.mjs'
import { compare } from './adapter.mjs'

const order = { compare }

const first = (value: Value): Value => value
const second = (_: Value, value: Value): Value => value
const nothing = (): undefined => undefined

export const keyed: Keyed<tree.TreeNode<string, Value> | null> = {
  empty: () => null,
  build: [(pairs) => tree.from(order, pairs)],
  insert: (root, key, value) => tree.alter(order, key, () => value, root),
  lookup: (root, key) => tree.lookup(order, key, root),
  remove: (root, key) => tree.alter<string, Value>(order, key, nothing, root),
  sum: (root) => tree.foldl((total, _key, value) => total + value.n, 0, root),
  entries: (root) => tree.iterateAsc((key, value) => [key, value] as const, root),
  filter: (root, want) =>
    tree.collectValues((value, key) => (want(key, value) ? value : undefined), false, root),
  union: [(one, other) => tree.union(order, first, one, other)],
  intersection: [(one, other) => tree.intersection(order, first, one, other)],
  subtract: [(one, other) => tree.difference(order, one, other)],
  upsertMany: [(root, pairs) => tree.union(order, second, root, tree.from(order, pairs))],
  deleteMany: [
    (root, keys) =>
      tree.difference(
        order,
        root,
        tree.build(order, keys, (key) => key),
      ),
  ],
}

export const collated = (collation: Collation): Collated<tree.TreeNode<string, Value> | null> => ({
  build: (pairs) => tree.from(collation, pairs),
  insert: (root, key, value) => tree.alter(collation, key, () => value, root),
  lookup: (root, key) => tree.lookup(collation, key, root),
})
