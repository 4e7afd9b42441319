import { blanks } from './arrays'
import { insertAt } from './edit'
import type { Weights } from './heads'
import { join } from './join'
import { nodeOf } from './node'
import type { Leaf, Node } from './node'
import { placeAt } from './place'

/**
 * The last few items of a list, newest first, not yet in its tree: at most one leaf's worth. Adding
 * or removing one copies nothing, and no version can reach an item that came after it.
 */
export class Tail<A> {
  readonly length: number

  constructor(
    readonly key: string,
    readonly value: A,
    readonly previous: Tail<A> | undefined,
  ) {
    this.length = previous === undefined ? 1 : previous.length + 1
  }
}

export const flush = <A>(root: Node<A>, tail: Tail<A> | undefined, weights: Weights): Node<A> => {
  if (tail === undefined) return root
  if (tail.length === 1)
    return insertAt(root, placeAt(root, root.size), tail.key, tail.value, weights)
  const keys = blanks<string>(tail.length)
  const values = blanks<A>(tail.length)
  for (let cell: Tail<A> | undefined = tail; cell !== undefined; cell = cell.previous) {
    keys[cell.length - 1] = cell.key
    values[cell.length - 1] = cell.value
  }
  return join(root, nodeOf(0, keys, values, weights), weights)
}

/** The items of a leaf, which must not be empty. */
export const tailFrom = <A>({ keys, slots }: Leaf<A>): Tail<A> => {
  let tail = new Tail(keys[0], slots[0], undefined)
  for (let i = 1; i < keys.length; i++) tail = new Tail(keys[i], slots[i], tail)
  return tail
}

/** The cell of the item at `index`, which must exist. */
export const cellAt = <A>(tail: Tail<A>, index: number): Tail<A> => {
  let cell = tail
  while (cell.previous !== undefined && cell.length > index + 1) cell = cell.previous
  return cell
}

/** The first index whose key is `===` to `key`, or -1. */
export const scanTail = <A>(tail: Tail<A> | undefined, key: string): number => {
  let found = -1
  for (let cell = tail; cell !== undefined; cell = cell.previous) {
    if (cell.key === key) found = cell.length - 1
  }
  return found
}
