import { blanks } from './arrays'

/*
 * A node of a counted B+ tree. Leaves and branches have the same fields, and a node never changes.
 * docs/design.md has a picture.
 *
 *   height        0 for a leaf. Every child of a branch is exactly one lower.
 *   size          The number of items in or below the node.
 *   slots         A leaf's values, or a branch's children.
 *   keyData       One key for each slot. In a branch, that is the last key of the child. Unless the tree
 *                 is plain, a label, an abbreviation or a form follows each key: see layout.ts. They share
 *                 one array with the keys, because an edit pays for each array that it copies.
 *   stride        The elements of `keyData` for each slot: 1 for keys alone, and otherwise 2.
 *   prefixLength  In an abbreviated tree, all keys in or below the node share at least this many leading
 *                 units. The abbreviations start after them.
 *   original      In a node that indexing made, the node that it is a labelled copy of.
 *
 * Only this file, nodeCreate.ts, nodeEdit.ts and sortedTree/searchNode.ts read `keyData` and `stride`.
 */
interface Fields<Slot> {
  readonly height: number
  readonly size: number
  readonly keyData: KeyData
  readonly slots: readonly Slot[]
  readonly prefixLength: number
  readonly stride: number
  readonly original: Node<unknown> | undefined
}

export type KeyData = readonly (string | number)[]

export interface Leaf<A> extends Fields<A> {
  readonly height: 0
}
export interface Branch<A> extends Fields<Node<A>> {}
export type Node<A> = Leaf<A> | Branch<A>

// A class and not an object literal: see "Pretenuring" in docs/design.md.
class TreeNode implements Fields<unknown> {
  readonly stride: number

  constructor(
    readonly height: number,
    readonly size: number,
    readonly keyData: KeyData,
    readonly slots: readonly unknown[],
    readonly prefixLength: number,
    readonly original: Node<unknown> | undefined,
  ) {
    this.stride = keyData.length === slots.length ? 1 : 2
  }
}

/** The cast is safe as long as callers give values at height 0 and children above it. */
export const makeNode = <A>(
  height: number,
  size: number,
  keyData: KeyData,
  slots: readonly unknown[],
  prefixLength: number,
  original?: Node<A>,
): Node<A> => new TreeNode(height, size, keyData, slots, prefixLength, original) as Node<A>

export const EMPTY: Node<never> = /*#__PURE__*/ makeNode(
  0,
  0,
  /*#__PURE__*/ blanks(0),
  /*#__PURE__*/ blanks(0),
  0,
)

export const isLeaf = <A>(node: Node<A>): node is Leaf<A> => node.height === 0

/**
 * The identity of a node. A labelled copy has the same items as its original, and children that are copies
 * of the original's. Code that recognises shared nodes compares these, so that indexing does not affect it.
 */
export const originalOf = <A>(node: Node<A>): Node<A> => (node.original ?? node) as Node<A>

export const isSameNode = (first: Node<unknown>, second: Node<unknown>): boolean =>
  first === second || originalOf(first) === originalOf(second)

// The casts below follow the layout of `keyData`.

export const keyAt = (node: Node<unknown>, slot: number): string =>
  node.keyData[slot * node.stride] as string

export const lastKey = ({ keyData, stride }: Node<unknown>): string =>
  keyData[keyData.length - stride] as string

/** Only for a branch of a tree that is ordered by form. */
export const formAt = (node: Node<unknown>, slot: number): string =>
  node.keyData[slot * 2 + 1] as string

/** Only for a node of a labelled tree. */
export const labelAt = (node: Node<unknown>, slot: number): number =>
  node.keyData[slot * 2 + 1] as number

/** Only for a node of a labelled tree. */
export const lastLabel = ({ keyData }: Node<unknown>): number =>
  keyData[keyData.length - 1] as number

/** The first slot whose key is `===` to `key`, or -1. */
export const slotOfKey = (node: Node<unknown>, key: string): number =>
  node.keyData.indexOf(key) >> (node.stride - 1)

/** Whether two nodes share the very array of their keys, as they do after a change of values only. */
export const sharesKeys = (first: Node<unknown>, second: Node<unknown>): boolean =>
  first.keyData === second.keyData

/** What `loadKeys` reads is written here. Otherwise the compiler would leave the reads out. */
const LOADED = /*#__PURE__*/ new Int32Array(1)

/**
 * Brings a node's keys into the processor's cache, for a caller that is about to compare many of them.
 * The reads of this short loop wait for memory at the same time, and the caller's would wait in turn.
 */
export const loadKeys = (node: Node<unknown>): void => {
  let sum = 0
  for (let i = 0; i < node.slots.length; i++) sum ^= keyAt(node, i).length
  LOADED[0] = sum
}

/** The number of items under the children `from` up to `to`. */
export const sizeBetween = <A>(children: readonly Node<A>[], from: number, to: number): number => {
  let size = 0
  for (let i = from; i < to; i++) size += children[i].size
  return size
}

/** A node with the same keys and other slots. */
export const withSlots = <A, B>(
  node: Node<A>,
  slots: readonly unknown[],
  size = node.size,
): Node<B> => makeNode(node.height, size, node.keyData, slots, node.prefixLength)
