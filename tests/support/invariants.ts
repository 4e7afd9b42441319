import assert from 'node:assert'
import { setFlagsFromString } from 'node:v8'
import { runInThisContext } from 'node:vm'
import type { List } from '../../src/internal/list/list'
import type { AnyList, ListKind } from '../../src/internal/list/types'
import { commonPrefix, headOf, Weights } from '../../src/internal/tree/heads'
import { isLeaf } from '../../src/internal/tree/node'
import type { Node } from '../../src/internal/tree/node'
import { MAX_WIDTH, MIN_WIDTH } from '../../src/internal/tree/width'

export const inside = <A>(list: AnyList<A>) => list as unknown as List<ListKind, A>

const firstKey = (node: Node<unknown>): string =>
  isLeaf(node) ? node.keys[0] : firstKey(node.slots[0])

setFlagsFromString('--allow-natives-syntax')
const isHoley = runInThisContext('(array) => %HasHoleyElements(array)') as (
  array: readonly unknown[],
) => boolean

const checkNode = (node: Node<unknown>, least: number, weights: Weights) => {
  const { keys, slots, skip, heads } = node
  assert(keys.length === slots.length, 'one key a slot')
  assert(keys.length >= least && keys.length <= MAX_WIDTH, `width ${keys.length} is in bounds`)
  assert(![keys, slots, heads].some(isHoley), 'arrays are packed, or edits would be slow')
  let size = slots.length
  if (!isLeaf(node)) {
    size = node.slots.reduce((sum, child) => sum + child.size, 0)
    node.slots.forEach((child, i) => {
      assert(child.height === node.height - 1, 'all leaves are equally deep')
      assert(keys[i] === child.keys.at(-1), "a branch has each child's last key")
      checkNode(child, MIN_WIDTH, weights)
    })
  }
  assert(node.size === size, 'the size is the count of items')
  if (weights === Weights.None || size === 0) return
  assert(heads.length === keys.length, 'one head a key')
  keys.forEach((key, i) => {
    assert(commonPrefix(firstKey(node), key, 0, skip, weights) === skip, 'keys share the prefix')
    assert(heads[i] === headOf(key, skip, weights), 'a head belongs to its key')
  })
}

/** Throws unless the list's trees are well formed. Order is left to the comparison with a model. */
export const checkInvariants = (list: AnyList<unknown>) => {
  const { root, tree, tail, collation } = inside(list)
  for (const top of new Set([root, tree])) checkNode(top, top.height > 0 ? 2 : 0, collation.weights)
  assert((tail?.length ?? 0) <= MAX_WIDTH, 'the tail fits a leaf')
}

/** The nodes of `list` that `other` does not have. */
export const freshNodes = (list: AnyList<unknown>, other: AnyList<unknown>) => {
  const all = (node: Node<unknown>): Node<unknown>[] =>
    isLeaf(node) ? [node] : [node, ...node.slots.flatMap(all)]
  const old = new Set(all(inside(other).tree))
  return all(inside(list).tree).filter((node) => !old.has(node)).length
}
