import { isLeaf, isSameNode, keyAt, originalOf, type Leaf, type Node } from '../tree/node'
import { pairUp } from './pairUp'

/** A node, and the position of its first item in its tree. */
export interface Positioned<N> {
  readonly node: N
  readonly start: number
}

/** A range of items that two trees share, by where it starts in each. */
export type OnShared = (firstStart: number, secondStart: number, size: number) => void

const childrenOf = <A>(
  row: readonly Positioned<Node<A>>[],
  offsets: readonly number[],
): Positioned<Node<A>>[] => {
  const children: Positioned<Node<A>>[] = []
  for (const offset of offsets) {
    const parent = row[offset].node
    let { start } = row[offset]
    if (isLeaf(parent)) continue
    for (const node of parent.slots) {
      children.push({ node, start })
      start += node.size
    }
  }
  return children
}

/**
 * The leaves of each tree that the other does not have, in order. It takes both trees apart one level at a
 * time, and sets aside each node that both have, wherever it stands. So for two versions it visits
 * O(changes × log n) nodes. It tells `onShared` of the nodes that it sets aside, in no particular order.
 */
export const unsharedLeaves = <A>(
  first: Node<A>,
  second: Node<A>,
  onShared?: OnShared,
): Positioned<Leaf<A>>[][] => {
  const roots = [first, second]
  let rows: Positioned<Node<A>>[][] = [[], []]
  for (let height = Math.max(first.height, second.height); ; height--) {
    const level = rows.map((row, side) =>
      roots[side].height === height ? [{ node: roots[side], start: 0 }] : row,
    )
    const [firsts, seconds] = level
    const rests = pairUp(
      {
        lengths: [firsts.length, seconds.length],
        identityOf: (side, offset) => originalOf(level[side][offset].node),
        isSame: (i, j) => isSameNode(firsts[i].node, seconds[j].node),
      },
      (i, j) => onShared?.(firsts[i].start, seconds[j].start, firsts[i].node.size),
    )
    // The nodes of height 0 are leaves.
    if (height === 0)
      return level.map((row, side) => rests[side].map((i) => row[i] as Positioned<Leaf<A>>))
    rows = level.map((row, side) => childrenOf(row, rests[side]))
  }
}

/** The items of some leaves, as parallel arrays. */
export const itemsIn = <A>(
  leaves: readonly Positioned<Leaf<A>>[],
): { keys: string[]; values: A[]; positions: number[] } => {
  const count = leaves.reduce((sum, { node }) => sum + node.size, 0)
  const keys = new Array<string>(count)
  const values = new Array<A>(count)
  const positions = new Array<number>(count)
  let at = 0
  for (const { node, start } of leaves) {
    for (let i = 0; i < node.size; i++, at++) {
      keys[at] = keyAt(node, i)
      values[at] = node.slots[i]
      positions[at] = start + i
    }
  }
  return { keys, values, positions }
}
