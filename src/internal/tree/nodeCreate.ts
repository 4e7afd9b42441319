import { abbreviate, commonPrefix, type Weights } from './abbreviation'
import { blanks, sharedIfBlank } from './arrays'
import { isPlainAt, type Layout } from './layout'
import { lastLabel, makeNode, sizeBetween, type KeyData, type Node } from './node'

// Making one node from its keys and slots.

/** Slots above height 0 are always nodes. */
const asChildren = (slots: readonly unknown[]): readonly Node<unknown>[] =>
  slots as readonly Node<unknown>[]

export const sizeOf = (height: number, slots: readonly unknown[]): number =>
  height === 0 ? slots.length : sizeBetween(asChildren(slots), 0, slots.length)

/**
 * The prefix length for a node of an abbreviated tree, which is `known` or more. A branch has only the last
 * key of its first child, so that child's own prefix length is a limit too.
 */
export const prefixLengthOf = (
  height: number,
  keyData: KeyData,
  slots: readonly unknown[],
  known: number,
  weights: Weights,
): number => {
  const first = keyData[0] as string
  const limit = height === 0 ? first.length : asChildren(slots)[0].prefixLength
  return commonPrefix(first, keyData[keyData.length - 2] as string, known, limit, weights)
}

/** Writes the abbreviations into an array that no list has seen yet. */
export const fillAbbreviations = (fresh: KeyData, prefixLength: number, weights: Weights): void => {
  const keyData = fresh as (string | number)[]
  for (let i = 0; i < keyData.length; i += 2)
    keyData[i + 1] = abbreviate(keyData[i] as string, prefixLength, weights)
}

/** Key data with room for one element after each key. */
const spaced = (keys: readonly string[]): (string | number)[] => {
  const keyData = blanks<string | number>(keys.length * 2)
  for (let i = 0; i < keys.length; i++) keyData[i * 2] = keys[i]
  return keyData
}

/** A node of a labelled tree. It may keep `slots`. `original` is the node that it is a copy of, if any. */
export const labelledNodeOf = <A>(
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  labelOf: (slot: number) => number,
  original?: Node<A>,
): Node<A> => {
  const keyData = spaced(keys)
  for (let i = 0; i < keys.length; i++) keyData[i * 2 + 1] = labelOf(i)
  return makeNode(height, sizeOf(height, slots), keyData, sharedIfBlank(slots), 0, original)
}

/**
 * A node of one or more slots. It may keep the arrays. In a labelled tree it can only make a branch,
 * whose labels come from its children.
 */
export const nodeOf = <A>(
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  layout: Layout,
): Node<A> => {
  if (layout.kind === 'labelled')
    return labelledNodeOf(height, keys, slots, (i) => lastLabel(asChildren(slots)[i]))
  const size = sizeOf(height, slots)
  if (isPlainAt(layout, height)) return makeNode(height, size, keys, sharedIfBlank(slots), 0)
  const keyData = spaced(keys)
  if (layout.kind === 'byForm')
    for (let i = 0; i < keys.length; i++) keyData[i * 2 + 1] = layout.form(keys[i])
  if (layout.kind !== 'abbreviated') return makeNode(height, size, keyData, slots, 0)
  const prefixLength = prefixLengthOf(height, keyData, slots, 0, layout.weights)
  fillAbbreviations(keyData, prefixLength, layout.weights)
  return makeNode(height, size, keyData, sharedIfBlank(slots), prefixLength)
}
