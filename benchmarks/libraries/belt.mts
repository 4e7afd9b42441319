import { createRequire } from 'node:module'
import type { Pair, Value } from '../harness/keys.mjs'
import type { Collated, Collation, Keyed } from './adapter.mjs'

/** ReScript's `Belt.Map.String`, which ships no types. `undefined` is its empty map and its `None`. */
type Tree = object | undefined
type Maybe = Value | undefined
interface Belt {
  fromArray: (pairs: readonly Pair[]) => Tree
  toArray: (tree: Tree) => Pair[]
  set: (tree: Tree, key: string, value: Value) => Tree
  getUndefined: (tree: Tree, key: string) => Maybe
  remove: (tree: Tree, key: string) => Tree
  reduce: (
    tree: Tree,
    zero: number,
    f: (total: number, key: string, value: Value) => number,
  ) => number
  keep: (tree: Tree, want: (key: string, value: Value) => boolean) => Tree
  merge: (first: Tree, second: Tree, f: (key: string, first: Maybe, second: Maybe) => Maybe) => Tree
  mergeMany: (tree: Tree, pairs: readonly Pair[]) => Tree
  removeMany: (tree: Tree, keys: readonly string[]) => Tree
}

const Belt = createRequire(import.meta.url)('@rescript/runtime/lib/js/Belt_MapString.js') as Belt

export const keyed: Keyed<Tree> = {
  empty: () => undefined,
  build: [Belt.fromArray],
  insert: Belt.set,
  lookup: Belt.getUndefined,
  remove: Belt.remove,
  sum: (tree) => Belt.reduce(tree, 0, (total, _key, value) => total + value.n),
  entries: Belt.toArray,
  filter: Belt.keep,
  union: [(first, second) => Belt.merge(first, second, (_, one, other) => one ?? other)],
  intersection: [(first, second) => Belt.merge(first, second, (_, one, other) => other && one)],
  subtract: [
    (first, second) => Belt.merge(first, second, (_, one, other) => (other ? undefined : one)),
  ],
  upsertMany: [Belt.mergeMany],
  deleteMany: [Belt.removeMany],
}

/** Keyed by each key's form, which is then computed once a call. A value keeps its key's spelling. */
export const collated = ({ form }: Collation): Collated<Tree> | undefined => {
  const entry = (key: string, value: Value) => ({ n: value.n, key })
  return (
    form && {
      build: (pairs) => Belt.fromArray(pairs.map(([key, value]) => [form(key), entry(key, value)])),
      insert: (tree, key, value) => Belt.set(tree, form(key), entry(key, value)),
      lookup: (tree, key) => Belt.getUndefined(tree, form(key)),
    }
  )
}
