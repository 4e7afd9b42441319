import createTree from 'functional-red-black-tree'
import type { Value } from '../harness/keys.mjs'
import type { Keyed } from './adapter.mjs'
import { compare } from './adapter.mjs'

type Tree = ReturnType<typeof createTree<string, Value>>

const empty = (): Tree => createTree<string, Value>(compare)

export const keyed: Keyed<Tree> = {
  empty,
  build: [(pairs) => pairs.reduce((tree, pair) => tree.insert(pair[0], pair[1]), empty())],
  insert: (tree, key, value) => tree.insert(key, value),
  update: (tree, key, value) => {
    const at = tree.find(key)
    return at.valid ? at.update(value) : tree.insert(key, value)
  },
  lookup: (tree, key) => tree.get(key) as Value | undefined,
  remove: (tree, key) => tree.remove(key),
  sum: (tree) => {
    let total = 0
    tree.forEach((_key, value) => {
      total += value.n
    })
    return total
  },
  // The library has no iterator of the language's kind.
  *entries(tree) {
    const at = tree.begin
    while (at.valid) {
      yield [at.key, at.value] as [string, Value]
      at.next()
    }
  },
}
