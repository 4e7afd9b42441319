import { forEach } from '../tree/fold'
import { isLeaf } from '../tree/node'
import type { Leaf, Node } from '../tree/node'
import { unsharedLeaves } from '../tree/unshared'
import type { Positioned } from '../tree/unshared'
import { remember } from './remember'
import { commonEnds } from './same'

// Finds the results of an old tree that a new tree can use. A tree of results has the shape of its source.

/** An old result, for the new tree's item or node that starts at position `start`. */
export interface Reusable {
  readonly start: number
  /** The node's size, or 0 for an item. */
  readonly size: number
  readonly result: unknown
}

interface PlacedItem {
  readonly key: string
  readonly value: unknown
  readonly position: number
  readonly result: unknown
}

/** Stands for `-0`, which a `Map` would take for `0`. */
const MINUS_ZERO = {}

const identityOf = (value: unknown): unknown => (Object.is(value, -0) ? MINUS_ZERO : value)

/** The node with this start and size, which must exist. */
const nodeAt = <B>(node: Node<B>, start: number, size: number): Node<B> => {
  if (node.size === size || isLeaf(node)) return node
  let index = 0
  let offset = start
  while (offset >= node.slots[index].size) offset -= node.slots[index++].size
  return nodeAt(node.slots[index], offset, size)
}

const itemsIn = <A>(
  leaves: readonly Positioned<Leaf<A>>[],
  resultTree?: Node<unknown>,
): PlacedItem[] => {
  const items: PlacedItem[] = []
  for (const { node, start } of leaves) {
    const results = resultTree && nodeAt(resultTree, start, node.size).slots
    forEach(node, (key, value, i) => {
      items.push({ key, value, position: start + i, result: results?.[i] })
    })
  }
  return items
}

type OnPair = (old: PlacedItem, item: PlacedItem) => void

/** Pairs items that have the same key and value, wherever they stand. Repeated items pair in order. */
const pairAnywhere = (olds: PlacedItem[], items: PlacedItem[], onPair: OnPair): void => {
  const keys = new Set(items.map(({ key }) => key))
  const byKey = new Map<string, Map<unknown, PlacedItem[]>>()
  for (const old of olds.filter(({ key }) => keys.has(key)).reverse()) {
    const byValue = remember(byKey, old.key, () => new Map<unknown, PlacedItem[]>())
    remember(byValue, identityOf(old.value), (): PlacedItem[] => []).push(old)
  }
  for (const item of items) {
    const old = byKey.get(item.key)?.get(identityOf(item.value))?.pop()
    if (old) onPair(old, item)
  }
}

/** Pairs the common ends first. That is quicker, and leaves each repeated item there its own result. */
const pairItems = (olds: PlacedItem[], items: PlacedItem[], onPair: OnPair): void => {
  const [atStart, atEnd] = commonEnds(
    olds.length,
    items.length,
    (i, j) => Object.is(olds[i].value, items[j].value) && olds[i].key === items[j].key,
  )
  for (let i = 0; i < atStart; i++) onPair(olds[i], items[i])
  const middle = (all: PlacedItem[]): PlacedItem[] => all.slice(atStart, all.length - atEnd)
  pairAnywhere(middle(olds), middle(items), onPair)
  for (let i = atEnd; i > 0; i--) onPair(olds[olds.length - i], items[items.length - i])
}

/** The results of the nodes and items that `tree` has in common with `old`, in the order of `tree`. */
export const reusableResults = <A, B>(
  tree: Node<A>,
  old: Node<A>,
  oldResult: Node<B>,
): Reusable[] => {
  const found: Reusable[] = []
  const [oldLeaves, leaves] = unsharedLeaves(old, tree, (oldStart, start, size) => {
    found.push({ start, size, result: nodeAt(oldResult, oldStart, size) })
  })
  pairItems(itemsIn(oldLeaves, oldResult), itemsIn(leaves), ({ result }, { position }) => {
    found.push({ start: position, size: 0, result })
  })
  return found.sort((first, second) => first.start - second.start)
}
