import { isLeaf, originalOf, type Node } from '../tree/node'
import { MAX_WIDTH } from '../tree/tuning'

/*
 * How one step serves many lists. Versions of a list share most of their leaves. So a weak map leads from a few
 * leaves of each list to a cell, which holds the step's state for the latest version of that list. When the program
 * drops the list, nothing leads to the cell any more.
 */

type Leaves = readonly Node<unknown>[]

interface Cell<State> {
  /** It is missing once the cell has been cleared. */
  state: State | undefined
  size: number
  samples: Leaves
  /** The number of the call that last used it. */
  time: number
  /** The length of the longest chain of older cells that this cell's list may keep alive through its leaves. */
  readonly depth: number
  /** Whether a much smaller list has been compared with this one. That takes a pass over this one, so it is done once. */
  hasServedSmaller: boolean
}

/** A few edits are unlikely to replace half of this many leaves. */
const SAMPLES = 8

/**
 * Lists that overlap, such as two ranges of one list, have a cell each. So do versions that are far apart, and the older
 * cell then lives as long as one of its samples. This bounds how many such versions stay in memory.
 */
const MOST_DEPTH = 4

/** Leaves from the middle of subtrees. With a leaf from either end, a first page would keep its whole list alive. */
const addLeaves = (node: Node<unknown>, most: number, leaves: Node<unknown>[]): Leaves => {
  if (isLeaf(node)) leaves.push(originalOf(node))
  else {
    const width = node.slots.length
    const count = Math.min(most, width)
    for (let i = 0; i < count; i++)
      addLeaves(
        node.slots[Math.floor(((i + 0.5) * width) / count)],
        Math.floor(most / count),
        leaves,
      )
  }
  return leaves
}

const isAmong = (leaves: Leaves, leaf: Node<unknown>): boolean => leaves.some((one) => one === leaf)

const isVersionOf = (
  cell: Cell<unknown>,
  size: number,
  hasLeaf: (leaf: Node<unknown>) => boolean,
): boolean =>
  Math.abs(size - cell.size) <= cell.size / 16 + MAX_WIDTH &&
  cell.samples.filter(hasLeaf).length * 2 >= cell.samples.length

/** The state of a cell that is not a version, if it is worth a comparison with a list of this size. */
const lend = <State>(cell: Cell<State> | undefined, size: number): State | undefined => {
  if (cell === undefined || cell.size <= 4 * size + MAX_WIDTH) return cell?.state
  if (cell.hasServedSmaller) return undefined
  cell.hasServedSmaller = true
  return cell.state
}

/** No leaf leads to a list of one leaf. So if that was the last list, it competes by size with a list that overlaps. */
const closerOf = <State>(
  overlapping: Cell<State> | undefined,
  last: Cell<State> | undefined,
  size: number,
): Cell<State> | undefined =>
  overlapping === undefined ||
  (last?.samples.length === 0 &&
    Math.abs(size - last.size) < Math.min(Math.abs(size - overlapping.size), MAX_WIDTH))
    ? last
    : overlapping

/**
 * Gives `next` the state of the tree's predecessor, and remembers the state that it returns. The predecessor is the latest
 * version of the same list. Failing that it is a list that overlaps, or else the last list, and `isVersion` is false.
 */
export type Predecessors<State> = (
  tree: Node<unknown>,
  next: (earlier: State | undefined, isVersion: boolean) => State,
) => State

export const predecessors = <State>(): Predecessors<State> => {
  const cells = new WeakMap<Node<unknown>, Cell<State>>()
  let last: Cell<State> | undefined

  /** The latest first. */
  const cellsAt = (leaves: Leaves): Cell<State>[] => {
    const found = new Set<Cell<State>>()
    for (const leaf of leaves) {
      const cell = cells.get(leaf)
      if (cell?.state !== undefined) found.add(cell)
    }
    return Array.from(found).sort((first, second) => second.time - first.time)
  }

  const newCell = (overlapping: readonly Cell<State>[]): Cell<State> => {
    let depth = overlapping.reduce((most, cell) => Math.max(most, cell.depth + 1), 0)
    if (depth > MOST_DEPTH) {
      for (const cell of overlapping) Object.assign(cell, { state: undefined, samples: [] })
      depth = 0
    }
    return { state: undefined, size: 0, samples: [], time: 0, depth, hasServedSmaller: false }
  }

  const store = (cell: Cell<State>, state: State, size: number, samples: Leaves): State => {
    for (const leaf of cell.samples)
      if (!isAmong(samples, leaf) && cells.get(leaf) === cell) cells.delete(leaf)
    for (const leaf of samples) cells.set(leaf, cell)
    cell.state = state
    cell.size = size
    cell.samples = samples
    cell.time = (last?.time ?? 0) + 1
    last = cell
    return state
  }

  return (tree, next) => {
    const { size } = tree
    // Any edit replaces the only leaf of a small list.
    const samples = isLeaf(tree) ? [] : addLeaves(tree, SAMPLES, [])
    let found = cellsAt(samples)
    let own = found.find((cell) => isVersionOf(cell, size, (leaf) => isAmong(samples, leaf)))
    if (own === undefined && !isLeaf(tree)) {
      // The list is new to the step, or its samples have moved because the root gained or lost a child.
      const leaves = addLeaves(tree, Infinity, [])
      found = cellsAt(leaves)
      const all = new Set(found.length === 0 ? [] : leaves)
      own = found.find((cell) => isVersionOf(cell, size, (leaf) => all.has(leaf)))
    }
    if (own) return store(own, next(own.state, true), size, samples)
    const state = next(lend(closerOf(found.at(0), last, size), size), false)
    return store(newCell(found), state, size, samples)
  }
}
