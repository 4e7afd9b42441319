import assert from 'node:assert'
import { setFlagsFromString } from 'node:v8'
import { runInThisContext } from 'node:vm'
import { Unsorted } from 'fp-ts-string-list'
import type { KeyIndex } from '../../src/internal/keyIndex/keyIndex'
import { labelOfPlace, placeOfLabel } from '../../src/internal/keyIndex/labels'
import { INDEXING_COST } from '../../src/internal/keyIndex/tuning'
import type { List } from '../../src/internal/list/list'
import type { AnyList, ListKind } from '../../src/internal/list/types'
import { abbreviate, commonPrefix } from '../../src/internal/tree/abbreviation'
import { forEachLeaf } from '../../src/internal/tree/fold'
import { isPlainAt } from '../../src/internal/tree/layout'
import type { Layout } from '../../src/internal/tree/layout'
import {
  formAt,
  isLeaf,
  keyAt,
  labelAt,
  lastKey,
  lastLabel,
  originalOf,
} from '../../src/internal/tree/node'
import type { Node } from '../../src/internal/tree/node'
import { keysIn } from '../../src/internal/tree/nodeEdit'
import { MAX_WIDTH, MIN_WIDTH } from '../../src/internal/tree/tuning'
import { IS_FULL_RUN } from './effort'

export const inside = <A>(list: AnyList<A>) => list as unknown as List<ListKind, A>

const firstKey = (node: Node<unknown>): string =>
  isLeaf(node) ? keyAt(node, 0) : firstKey(node.slots[0])

const holeyTest = () => {
  setFlagsFromString('--allow-natives-syntax')
  return runInThisContext('(array) => %HasHoleyElements(array)') as (array: unknown) => boolean
}

/** It asks V8, so only a full run has it. */
const isHoley = IS_FULL_RUN ? holeyTest() : undefined

const checkNode = (node: Node<unknown>, least: number, layout: Layout) => {
  const { keyData, slots, prefixLength } = node
  const keys = keysIn(node)
  assert(keyData.length === slots.length * node.stride, 'one key a slot, with or without a number')
  assert(keys.length >= least && keys.length <= MAX_WIDTH, `width ${keys.length} is in bounds`)
  if (isHoley) assert(![keyData, slots].some(isHoley), 'arrays are packed, or edits would be slow')
  let size = slots.length
  if (!isLeaf(node)) {
    size = node.slots.reduce((sum, child) => sum + child.size, 0)
    node.slots.forEach((child, i) => {
      assert(child.height === node.height - 1, 'all leaves are equally deep')
      assert(keys[i] === lastKey(child), "a branch has each child's last key")
      assert(layout.kind !== 'labelled' || labelAt(node, i) === lastLabel(child), 'and last label')
      checkNode(child, MIN_WIDTH, layout)
    })
  }
  assert(node.size === size, 'the size is the count of items')
  if (isPlainAt(layout, node.height) || size === 0) return
  assert(node.stride === 2, 'something stands beside each key')
  if (layout.kind === 'byForm')
    assert(
      keys.every((key, i) => formAt(node, i) === layout.form(key)),
      "a branch has its keys' forms",
    )
  if (layout.kind !== 'abbreviated') return
  const { weights } = layout
  keys.forEach((key, i) => {
    const shared = commonPrefix(firstKey(node), key, 0, prefixLength, weights)
    assert(shared === prefixLength, 'keys share the prefix')
    assert(keyData[i * 2 + 1] === abbreviate(key, prefixLength, weights), 'abbreviations are right')
  })
}

const checkIndex = (tree: Node<unknown>, index: KeyIndex) => {
  let previous = -Infinity
  forEachLeaf(tree, (leaf) => {
    keysIn(leaf).forEach((key, i) => {
      const [label, set] = [labelAt(leaf, i), index.labels(index.hash(key))]
      assert(label > previous, 'labels rise')
      assert(
        (typeof set === 'object' ? labelOfPlace(placeOfLabel(set, label)) : set) === label,
        'each item has an entry',
      )
      previous = label
    })
  })
  assert(index.entries >= tree.size, 'the entries are counted')
}

/** Throws unless the list's trees are well formed. Order is left to the comparison with a model. */
export const checkInvariants = (list: AnyList<unknown>) => {
  const { root, tree, tail, layout, index } = inside(list)
  for (const top of new Set([root, tree])) checkNode(top, top.height > 0 ? 2 : 0, layout)
  assert((tail?.length ?? 0) <= MAX_WIDTH, 'the tail fits a leaf')
  if (index) checkIndex(tree, index)
}

export const indexOfList = (list: AnyList<unknown>) => inside(list).index

/** Searches an unsorted list until it has an index, if it is long enough for one. */
export const indexed = <L extends Unsorted.Unsorted<unknown>>(list: L) => {
  for (let i = 0; i < INDEXING_COST * 2 + 2 && !indexOfList(list); i++)
    Unsorted.has('no such key')(list)
  return list
}

/** The nodes of `list` that `other` does not have. */
export const freshNodes = (list: AnyList<unknown>, other: AnyList<unknown>) => {
  const all = (node: Node<unknown>): Node<unknown>[] => [
    originalOf(node),
    ...(isLeaf(node) ? [] : node.slots.flatMap(all)),
  ]
  const old = new Set(all(inside(other).tree))
  return all(inside(list).tree).filter((node) => !old.has(node)).length
}
