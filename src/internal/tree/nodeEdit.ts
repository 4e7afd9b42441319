import { abbreviate, bitsUsedBy, commonPrefix, type Weights } from './abbreviation'
import { blanks, removed, sharedIfBlank } from './arrays'
import { isPlainAt, type Layout } from './layout'
import { EMPTY, keyAt, lastKey, lastLabel, makeNode } from './node'
import type { Branch, KeyData, Leaf, Node } from './node'
import { fillAbbreviations, prefixLengthOf, sizeOf } from './nodeCreate'

// Changed copies of one node. A result may be too wide or too narrow: balance.ts corrects that.
// Abbreviating a key reads it, which in a large list is a cache miss. So these functions carry the old
// abbreviations over wherever they can.

export const keysIn = (node: Node<unknown>): string[] => {
  const keys = blanks<string>(node.slots.length)
  for (let i = 0; i < keys.length; i++) keys[i] = keyAt(node, i)
  return keys
}

/**
 * A node's key data for a shorter prefix. Each new abbreviation is the units that the prefix lost,
 * followed by the old abbreviation, so only one key is read.
 */
const withShorterPrefix = (
  node: Node<unknown>,
  prefixLength: number,
  weights: Weights,
): KeyData => {
  const lost = keyAt(node, 0).slice(prefixLength, Math.min(node.prefixLength, prefixLength + 4))
  const leading = abbreviate(lost, 0, weights)
  const shift = bitsUsedBy(lost, weights)
  const keyData = node.keyData.slice()
  for (let i = 1; i < keyData.length; i += 2)
    keyData[i] = leading | ((keyData[i] as number) >> shift)
  return keyData
}

/** A node's key data in this layout, for a prefix that is no longer than the node's own. */
export const keyDataFor = (node: Node<unknown>, prefixLength: number, layout: Layout): KeyData => {
  if (isPlainAt(layout, node.height)) return node.stride === 1 ? node.keyData : keysIn(node)
  return layout.kind === 'abbreviated' && prefixLength !== node.prefixLength
    ? withShorterPrefix(node, prefixLength, layout.weights)
    : node.keyData
}

/** Adds an item with its label, or with its abbreviation if the key has the leaf's prefix. */
export const leafWithNumber = <A>(
  leaf: Leaf<A>,
  slot: number,
  key: string,
  number: number,
  value: A,
): Node<A> =>
  makeNode(
    0,
    leaf.size + 1,
    leaf.keyData.toSpliced(slot * 2, 0, key, number),
    leaf.slots.toSpliced(slot, 0, value),
    leaf.prefixLength,
  )

/** Adds an item. Only a labelled tree uses `label`. */
export const leafWith = <A>(
  leaf: Leaf<A>,
  slot: number,
  key: string,
  value: A,
  layout: Layout,
  label = 0,
): Node<A> => {
  if (layout.kind === 'labelled') return leafWithNumber(leaf, slot, key, label, value)
  const { size } = leaf
  const slots = leaf.slots.toSpliced(slot, 0, value)
  if (layout.kind !== 'abbreviated')
    return makeNode(0, size + 1, keyDataFor(leaf, 0, layout).toSpliced(slot, 0, key), slots, 0)

  // A key between two others shares their prefix. A key at either end may shorten it.
  let { prefixLength, keyData } = leaf
  if (size === 0) prefixLength = key.length
  else if (slot === 0 || slot === size) {
    prefixLength = commonPrefix(key, keyAt(leaf, 0), 0, prefixLength, layout.weights)
    keyData = keyDataFor(leaf, prefixLength, layout)
  }
  const abbreviation = abbreviate(key, prefixLength, layout.weights)
  return makeNode(
    0,
    size + 1,
    keyData.toSpliced(slot * 2, 0, key, abbreviation),
    slots,
    prefixLength,
  )
}

export const leafWithout = <A>(
  { size, keyData, slots, prefixLength, stride }: Leaf<A>,
  slot: number,
): Node<A> =>
  makeNode(
    0,
    size - 1,
    removed(keyData, slot * stride, stride),
    removed(slots, slot, 1),
    prefixLength,
  )

/** A leaf of the items at the first `count` of these slots. */
export const pickItems = <A>(leaf: Leaf<A>, chosen: readonly number[], count: number): Node<A> => {
  const { stride } = leaf
  const keyData = blanks<string | number>(count * stride)
  const values = blanks<A>(count)
  for (let i = 0; i < count; i++) {
    const from = chosen[i]
    keyData[i * stride] = leaf.keyData[from * stride]
    if (stride === 2) keyData[i * 2 + 1] = leaf.keyData[from * 2 + 1]
    values[i] = leaf.slots[from]
  }
  return makeNode(0, count, keyData, sharedIfBlank(values), leaf.prefixLength)
}

/** A node whose keys are replaced by equal strings. */
export const withEqualKeys = <A>(
  node: Node<A>,
  slots: readonly unknown[],
  keyOf: (slot: number) => string,
): Node<A> => {
  const keyData = node.keyData.slice()
  for (let i = 0; i < slots.length; i++) keyData[i * node.stride] = keyOf(i)
  return makeNode(node.height, node.size, keyData, slots, node.prefixLength)
}

/** The slots `from` up to `to`. Their keys still share the node's prefix. */
export const sliceNode = <A>(node: Node<A>, from: number, to: number): Node<A> => {
  if (from === to) return EMPTY
  const { height, stride } = node
  const slots = node.slots.slice(from, to)
  const keyData = node.keyData.slice(from * stride, to * stride)
  return makeNode(height, sizeOf(height, slots), keyData, slots, node.prefixLength)
}

/** Gives a node that no list has seen yet the longest prefix of its keys, which is `known` or more. */
const withLongestPrefix = <A>(fresh: Node<A>, known: number, layout: Layout): Node<A> => {
  if (layout.kind !== 'abbreviated') return fresh
  const { height, size, keyData, slots } = fresh
  const prefixLength = prefixLengthOf(height, keyData, slots, known, layout.weights)
  if (prefixLength === fresh.prefixLength) return fresh
  fillAbbreviations(keyData, prefixLength, layout.weights)
  return makeNode(height, size, keyData, slots, prefixLength)
}

export const splitNode = <A>(node: Node<A>, layout: Layout): [left: Node<A>, right: Node<A>] => {
  const width = node.slots.length
  const middle = (width + 1) >> 1
  return [
    withLongestPrefix(sliceNode(node, 0, middle), node.prefixLength, layout),
    withLongestPrefix(sliceNode(node, middle, width), node.prefixLength, layout),
  ]
}

/** One node with the slots of two neighbours. */
export const mergeNodes = <A>(left: Node<A>, right: Node<A>, layout: Layout): Node<A> => {
  const limit = Math.min(left.prefixLength, right.prefixLength)
  const prefixLength =
    layout.kind === 'abbreviated'
      ? commonPrefix(keyAt(left, 0), keyAt(right, 0), 0, limit, layout.weights)
      : 0
  const keyData = keyDataFor(left, prefixLength, layout).concat(
    keyDataFor(right, prefixLength, layout),
  )
  const slots = (left.slots as readonly unknown[]).concat(right.slots)
  return makeNode(left.height, left.size + right.size, keyData, slots, prefixLength)
}

/** Puts `first`, and `second` if there is one, in the place of `count` elements from `start`. */
const spliced = <T>(
  array: readonly T[],
  start: number,
  count: number,
  first: T,
  second: T | undefined,
): T[] =>
  second === undefined
    ? array.toSpliced(start, count, first)
    : array.toSpliced(start, count, first, second)

/** What a branch keeps beside a child's last key. */
const besideKeyOf = (
  child: Node<unknown>,
  prefixLength: number,
  layout: Layout,
): number | string => {
  if (layout.kind === 'abbreviated') return abbreviate(lastKey(child), prefixLength, layout.weights)
  return layout.kind === 'byForm' ? layout.form(lastKey(child)) : lastLabel(child)
}

const splicedKeyData = <A>(
  branch: Branch<A>,
  start: number,
  count: number,
  first: Node<A>,
  second: Node<A> | undefined,
  layout: Layout,
): KeyData => {
  const { prefixLength } = branch
  const keyData = keyDataFor(branch, prefixLength, layout)
  const key = lastKey(first)
  if (layout.kind === 'plain') return spliced(keyData, start, count, key, second && lastKey(second))
  const beside = besideKeyOf(first, prefixLength, layout)
  return second === undefined
    ? keyData.toSpliced(start * 2, count * 2, key, beside)
    : keyData.toSpliced(
        start * 2,
        count * 2,
        key,
        beside,
        lastKey(second),
        besideKeyOf(second, prefixLength, layout),
      )
}

/** Puts one or two children in the place of `count` children from `start`. */
export const spliceChildren = <A>(
  branch: Branch<A>,
  start: number,
  count: number,
  first: Node<A>,
  second: Node<A> | undefined,
  layout: Layout,
): Node<A> => {
  const keyData = splicedKeyData(branch, start, count, first, second, layout)
  const slots = spliced(branch.slots, start, count, first, second)
  let size = branch.size + first.size + (second?.size ?? 0)
  for (let i = start; i < start + count; i++) size -= branch.slots[i].size
  const prefixLength = layout.kind === 'abbreviated' ? branch.prefixLength : 0
  const result = makeNode<A>(branch.height, size, keyData, slots, prefixLength)
  // Only a change at either end can change the prefix.
  const isAtEnd = start === 0 || start + count === branch.slots.length
  return isAtEnd ? withLongestPrefix(result, 0, layout) : result
}
