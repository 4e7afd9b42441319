import type { Monoid } from 'fp-ts/Monoid'
import { none, some, toUndefined, type Option } from 'fp-ts/Option'
import type { List } from '../list/list'
import type { ListKind } from '../list/types'
import type { Item } from '../tree/item'
import { isLeaf, keyAt, type Node } from '../tree/node'
import { remember, rememberByNode } from './remember'

/**
 * The item that `findByTotal` found.
 *
 * @since 0.3.0
 * @category model
 */
export interface Found<A, M> {
  /** The item's position in the list, from 0. */
  readonly position: number
  /** The first item at which the running total satisfies the predicate. */
  readonly item: Item<A>
  /** The total of the items before it. */
  readonly before: M
}

type Measure<A, M> = (key: string, value: A) => M

/** A function that gives the total of the items in or below a node. */
export const totals = <A, M>(monoid: Monoid<M>, f: Measure<A, M>): ((node: Node<A>) => M) => {
  const totalOf: (node: Node<A>) => M = rememberByNode((node) => {
    let total = monoid.empty
    if (isLeaf(node)) {
      const { slots } = node
      for (let i = 0; i < slots.length; i++)
        total = monoid.concat(total, f(keyAt(node, i), slots[i]))
    } else for (const child of node.slots) total = monoid.concat(total, totalOf(child))
    return total
  })
  return totalOf
}

export const findByTotal = <A, M>(
  monoid: Monoid<M>,
  f: Measure<A, M>,
): ((list: List<ListKind, A>, test: (total: M) => boolean) => Option<Found<A, M>>) => {
  const totalOf = totals(monoid, f)

  const search = (
    node: Node<A>,
    test: (total: M) => boolean,
    start: number,
    initial: M,
  ): Option<Found<A, M>> => {
    let position = start
    let before = initial
    for (let i = 0; i < node.slots.length; i++) {
      const own = isLeaf(node) ? f(keyAt(node, i), node.slots[i]) : totalOf(node.slots[i])
      const total = monoid.concat(before, own)
      if (test(total)) {
        if (isLeaf(node)) return some({ position, item: [keyAt(node, i), node.slots[i]], before })
        // With rounding, a child's total may pass although none of its running totals does.
        const found = search(node.slots[i], test, position, before)
        if (found !== none) return found
      }
      position += isLeaf(node) ? 1 : node.slots[i].size
      before = total
    }
    return none
  }

  // The search runs each time, since a predicate often reads a variable such as a scroll offset.
  const byList = new WeakMap<object, WeakMap<object, Option<Found<A, M>>>>()
  return (list, test) => {
    const { tree } = list
    // This totals every node, so that a later search further along the list is O(log n) too.
    totalOf(tree)
    const found = search(tree, test, 0, monoid.empty)
    const results = remember(byList, list, () => new WeakMap())
    const known = results.get(test)
    if (known && toUndefined(known)?.position === toUndefined(found)?.position) return known
    results.set(test, found)
    return found
  }
}
