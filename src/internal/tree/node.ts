import { blanks, sharedIfBlank, zeros } from './arrays'
import { bitsAfter, commonPrefix, HEAD_BITS, headOf, Weights } from './heads'

/*
 * A counted B+ tree. Leaves and branches have one shape:
 *
 *   height  0 for a leaf; every child of a branch is exactly one lower
 *   size    the number of items below
 *   keys    leaf: the items' keys      branch: the last key of each child
 *   slots   leaf: the items' values    branch: the children
 *   skip    how many leading units all keys below are known to share (it may understate)
 *   heads   headOf(keys[i], skip)
 *
 * `skip` and `heads` hold only in trees that were built with weights. A node never changes.
 */
interface Row<Slot> {
  readonly height: number
  readonly size: number
  readonly keys: readonly string[]
  readonly slots: readonly Slot[]
  readonly skip: number
  readonly heads: readonly number[]
}

export interface Leaf<A> extends Row<A> {
  readonly height: 0
}
export interface Branch<A> extends Row<Node<A>> {}
export type Node<A> = Leaf<A> | Branch<A>

// A class, because V8 moves an object literal's allocations to the old generation once a bulk load
// has made many of them survive, and that slows every later path copy.
class TreeNode implements Row<unknown> {
  constructor(
    readonly height: number,
    readonly size: number,
    readonly keys: readonly string[],
    readonly slots: readonly unknown[],
    readonly skip: number,
    readonly heads: readonly number[],
  ) {}
}

/** The cast holds as long as callers give values at height 0 and children above it. */
export const makeNode = <A>(
  height: number,
  size: number,
  keys: readonly string[],
  slots: readonly unknown[],
  skip: number,
  heads: readonly number[],
): Node<A> => new TreeNode(height, size, keys, slots, skip, heads) as Node<A>

export const NO_HEADS: readonly number[] = []

export const EMPTY: Node<never> = /*#__PURE__*/ makeNode(
  0,
  0,
  /*#__PURE__*/ blanks(0),
  /*#__PURE__*/ blanks(0),
  0,
  NO_HEADS,
)

export const isLeaf = <A>(node: Node<A>): node is Leaf<A> => node.height === 0

export const lastKey = <A>(node: Node<A>): string => node.keys[node.keys.length - 1]

/** Only for slots above height 0, which are always nodes. */
const asChildren = (slots: readonly unknown[]): readonly Node<unknown>[] =>
  slots as readonly Node<unknown>[]

/** The number of items under the children `from` up to `to`. */
export const sizeBetween = <A>(children: readonly Node<A>[], from: number, to: number): number => {
  let size = 0
  for (let i = from; i < to; i++) size += children[i].size
  return size
}

export const sizeOf = (height: number, slots: readonly unknown[]): number =>
  height === 0 ? slots.length : sizeBetween(asChildren(slots), 0, slots.length)

/**
 * The prefix of a node's keys, which is at least `known` long. A branch's keys begin at the end of its
 * first child, so that child bounds the prefix too.
 */
export const skipOf = (
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  known: number,
  weights: Weights,
): number => {
  const limit = height === 0 ? keys[0].length : asChildren(slots)[0].skip
  return commonPrefix(keys[0], keys[keys.length - 1], known, limit, weights)
}

export const headsOf = (keys: readonly string[], skip: number, weights: Weights): number[] => {
  const heads = zeros(keys.length)
  for (let i = 0; i < keys.length; i++) heads[i] = headOf(keys[i], skip, weights)
  return heads
}

/**
 * A node's heads under a prefix no longer than its own. Each is the same few units of the old prefix
 * followed by the old head, so only one key is read.
 */
export const headsAt = <A>(node: Node<A>, skip: number, weights: Weights): readonly number[] => {
  if (skip === node.skip) return node.heads
  const lead = node.keys[0].slice(skip, Math.min(node.skip, skip + 4))
  const leading = headOf(lead, 0, weights)
  const shift = HEAD_BITS - bitsAfter(lead, weights)
  const heads = node.heads.slice()
  for (let i = 0; i < heads.length; i++) heads[i] = leading | (heads[i] >> shift)
  return heads
}

/** A node of one or more slots, with everything else worked out. It keeps the arrays. */
export const nodeOf = <A>(
  height: number,
  keys: readonly string[],
  slots: readonly unknown[],
  weights: Weights,
): Node<A> => {
  const size = sizeOf(height, slots)
  const kept = sharedIfBlank(slots)
  if (weights === Weights.None) return makeNode(height, size, keys, kept, 0, NO_HEADS)
  const skip = skipOf(height, keys, slots, 0, weights)
  return makeNode(height, size, keys, kept, skip, headsOf(keys, skip, weights))
}

/** The same keys over other slots. */
export const withSlots = <A, B>(node: Node<A>, slots: readonly unknown[]): Node<B> =>
  makeNode(node.height, node.size, node.keys, slots, node.skip, node.heads)

/** Some neighbouring slots. They share at least what all did, so their heads still hold. */
export const sliceNode = <A>(node: Node<A>, from: number, to: number): Node<A> => {
  if (from === to) return EMPTY
  const slots = node.slots.slice(from, to)
  const heads = node.heads === NO_HEADS ? NO_HEADS : node.heads.slice(from, to)
  const size = sizeOf(node.height, slots)
  return makeNode(node.height, size, node.keys.slice(from, to), slots, node.skip, heads)
}
