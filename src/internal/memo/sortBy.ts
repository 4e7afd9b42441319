import type { Ord } from 'fp-ts/Ord'
import { itemAt, without } from '../anyList/positions'
import { originalIfUnchanged } from '../anyList/rebuild'
import { readItems } from '../check/collections'
import { compare, equal, type Collation } from '../collation/collation'
import { unsortedList } from '../list/convert'
import type { SortedList, UnsortedList } from '../list/list'
import { collect } from '../tree/fold'
import { toItem, type Item } from '../tree/item'
import { countItemsWhile } from '../tree/place'
import { indexIfDue } from '../unsortedList/indexing'
import { withItem } from '../unsortedList/positions'
import type { View } from './changes'
import { withValueAt } from './parallel'

type Compare<A> = (first: Item<A>, second: Item<A>) => number

export interface SortedView<A> {
  readonly result: UnsortedList<A>
  /** The user's order, with ties settled by key. It is missing if some neighbours are not in that order. */
  readonly compareItems: Compare<A> | undefined
}

/**
 * Settles ties by key. `tie` is what the order gives for equal items, which is not 0 for a comparator such as
 * `a > b ? 1 : -1`. Such an order is asked the way round in which a tie gives the order of the keys.
 */
const withTiesByKey =
  <A>(order: Ord<Item<A>>, tie: number, collation: Collation): Compare<A> =>
  (first, second) => {
    if (first[0] === second[0] && Object.is(first[1], second[1])) return 0
    if (tie === 0) return order.compare(first, second) || compare(collation, first[0], second[0])
    const byKey = compare(collation, first[0], second[0])
    if (byKey === 0) return order.compare(first, second) - order.compare(second, first)
    return (byKey * tie > 0 ? order.compare(first, second) : -order.compare(second, first)) || byKey
  }

const withValue = <A>(list: UnsortedList<A>, position: number, value: A): UnsortedList<A> =>
  list.withTree(withValueAt(list.tree, position, value), list.index)

const sort = <A>(list: SortedList<A>, order: Ord<Item<A>>, caller: string): SortedView<A> => {
  const items = collect(list.tree, toItem)
  const tie = (items.length > 0 && order.compare(items[0], [...items[0]])) || 0
  const compareItems = withTiesByKey(order, tie, list.collation)
  // The sort is stable, so under a lawful order it need not compare keys.
  items.sort(tie === 0 ? (first, second) => order.compare(first, second) : compareItems)
  const isInOrder = items.every((item, i) => i === 0 || compareItems(items[i - 1], item) <= 0)
  return {
    result: unsortedList(readItems(items, caller)),
    compareItems: isInOrder && items.length > 0 ? compareItems : undefined,
  }
}

/**
 * Equal items stand in the order of their keys, and the items of one key in the order of their list. A key's
 * items all leave together, and come back in that order, so a search need not tell them apart.
 *
 * Every item is in order with its neighbours. So a view that a `NaN` has disturbed is sorted again once the `NaN` has gone.
 * A binary search keeps that true for an insertion. A removal must check it, and starts afresh if it fails.
 */
export const sortBy = <A>(order: Ord<Item<A>>, caller: string): View<A, SortedView<A>> => ({
  build: (list, earlier) => {
    const view = sort(list, order, caller)
    return earlier ? { ...view, result: originalIfUnchanged(earlier.result, view.result) } : view
  },
  update: ({ result: earlier, compareItems }, changes, { collation }) => {
    if (compareItems === undefined) return undefined
    // These are edits of a list, so the result keeps its index, or its count of scans.
    let result = indexIfDue(earlier)
    const follows = (at: number, item: Item<A>): boolean =>
      at < 0 || compareItems(itemAt(result, at), item) <= 0
    const precedes = (at: number, item: Item<A>): boolean =>
      at >= result.size || compareItems(itemAt(result, at), item) > 0
    // Items that change together often stand together, as do the rows that one edit of a joined table reaches.
    let [from, to] = [Infinity, -1]

    for (const { removed, added } of changes) {
      let isReplaced = false
      for (const item of removed) {
        if (from >= result.size || removed.length > 1 || itemAt(result, from)[0] !== item[0]) {
          from = countItemsWhile(result.tree, (other) => compareItems(other, item) < 0)
          if (from === result.size || !equal(collation, itemAt(result, from)[0], item[0]))
            return undefined
        }
        const next = removed.length === 1 && added.length === 1 ? added[0] : undefined
        isReplaced = next?.[0] === item[0] && follows(from - 1, next) && precedes(from + 1, next)
        if (isReplaced) result = withValue(result, from++, added[0][1])
        else {
          result = without(result, from)
          if (from < to) to--
          if (from < result.size && !follows(from - 1, itemAt(result, from))) return undefined
        }
      }
      for (const item of isReplaced ? [] : added) {
        if (to < 0 || !follows(to - 1, item) || !precedes(to, item))
          to = countItemsWhile(result.tree, (other) => compareItems(other, item) <= 0)
        if (to <= from) from++
        result = withItem(result, to++, ...item)
      }
    }
    return { result, compareItems }
  },
})
