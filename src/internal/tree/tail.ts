import { blanks } from './arrays'
import { join } from './join'
import type { Layout } from './layout'
import { keyAt, labelAt, type Leaf, type Node } from './node'
import { labelledNodeOf, nodeOf } from './nodeCreate'

/**
 * A linked list of the last few items of a list, newest first. They move into the tree once they fill a
 * leaf. Adding or removing an item here copies nothing,
 * and no version can reach an item that came after it.
 */
export class Tail<A> {
  readonly length: number

  /** Only a labelled tree uses `label`. */
  constructor(
    readonly key: string,
    readonly value: A,
    readonly label: number,
    readonly previous: Tail<A> | undefined,
  ) {
    this.length = previous === undefined ? 1 : previous.length + 1
  }
}

const leafOf = <A>(tail: Tail<A>, layout: Layout): Node<A> => {
  const keys = blanks<string>(tail.length)
  const values = blanks<A>(tail.length)
  const labels = layout.kind === 'labelled' ? blanks<number>(tail.length) : undefined
  for (let cell: Tail<A> | undefined = tail; cell !== undefined; cell = cell.previous) {
    keys[cell.length - 1] = cell.key
    values[cell.length - 1] = cell.value
    if (labels) labels[cell.length - 1] = cell.label
  }
  return labels
    ? labelledNodeOf(0, keys, values, (i) => labels[i])
    : nodeOf(0, keys, values, layout)
}

/** One tree with the items of `root` and then those of `tail`. */
export const flush = <A>(root: Node<A>, tail: Tail<A>, layout: Layout): Node<A> =>
  join(root, leafOf(tail, layout), layout)

/** The items of a leaf, which must not be empty. */
export const tailFrom = <A>(leaf: Leaf<A>, layout: Layout): Tail<A> => {
  const hasLabels = layout.kind === 'labelled'
  const cellOf = (i: number, previous: Tail<A> | undefined): Tail<A> =>
    new Tail(keyAt(leaf, i), leaf.slots[i], hasLabels ? labelAt(leaf, i) : 0, previous)
  let tail = cellOf(0, undefined)
  for (let i = 1; i < leaf.size; i++) tail = cellOf(i, tail)
  return tail
}

/** The cell of the item at `offset`, which must exist. */
export const cellAt = <A>(tail: Tail<A>, offset: number): Tail<A> => {
  let cell = tail
  while (cell.previous !== undefined && cell.length > offset + 1) cell = cell.previous
  return cell
}

/** The first cell whose key is `===` to `key`. */
export const scanTail = <A>(tail: Tail<A> | undefined, key: string): Tail<A> | undefined => {
  let found: Tail<A> | undefined
  for (let cell = tail; cell !== undefined; cell = cell.previous) if (cell.key === key) found = cell
  return found
}
