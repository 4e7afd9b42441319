import type { Ord } from 'fp-ts/Ord'
import { clampCount } from '../anyList/positions'
import type { List } from '../list/list'
import type { ListKind } from '../list/types'
import { collect } from '../tree/fold'
import { toItem, type Item } from '../tree/item'
import { isLeaf, keyAt, type Branch, type Leaf, type Node } from '../tree/node'
import { remember, rememberByNode } from './remember'

/** The greatest items of a node, in order, as far as a query has needed them. */
interface Ranking<A> {
  items: Item<A>[]
  /** In a branch, each child's ranking and how many of `items` came from it. */
  readonly children: readonly { readonly ranking: Ranking<A>; taken: number }[] | undefined
}

/**
 * A branch merges the rankings of its children, one item at a time and only on demand. So after an edit,
 * most new nodes find just their greatest item. A ranking changes only after the comparisons for that change,
 * so an order that throws leaves it valid.
 */
export const top = <A>(
  order: Ord<Item<A>>,
): ((list: List<ListKind, A>, count: number) => readonly Item<A>[]) => {
  const greatestIn = (leaf: Leaf<A>): Item<A> => {
    let greatest = toItem(keyAt(leaf, 0), leaf.slots[0])
    for (let i = 1; i < leaf.size; i++) {
      const item = toItem(keyAt(leaf, i), leaf.slots[i])
      if (order.compare(item, greatest) > 0) greatest = item
    }
    return greatest
  }

  const rankingOf: (node: Node<A>) => Ranking<A> = rememberByNode((node) =>
    isLeaf(node)
      ? { items: [greatestIn(node)], children: undefined }
      : {
          items: [],
          children: node.slots.map((child) => ({ ranking: rankingOf(child), taken: 0 })),
        },
  )

  const takeNext = (branch: Branch<A>, { items, children = [] }: Ranking<A>): void => {
    const ranked = items.length
    let greatest: Item<A> | undefined
    let from = 0
    for (let i = 0; i < children.length; i++) {
      const { ranking, taken } = children[i]
      if (taken === branch.slots[i].size) continue
      const item = rankedTo(branch.slots[i], ranking, taken + 1)[taken]
      if (greatest !== undefined && order.compare(item, greatest) <= 0) continue
      greatest = item
      from = i
    }
    // The order may have called this step, which then ranked further. These comparisons are out of date.
    if (items.length > ranked) return
    const child = children[from]
    items.push(child.ranking.items[child.taken++])
  }

  /** The node's `count` greatest items, and perhaps more. The node must have that many. */
  const rankedTo = (node: Node<A>, ranking: Ranking<A>, count: number): Item<A>[] => {
    while (ranking.items.length < count) {
      if (isLeaf(node)) ranking.items = collect(node, toItem).sort((a, b) => order.compare(b, a))
      else takeNext(node, ranking)
    }
    return ranking.items
  }

  const byList = new WeakMap<object, Map<number, readonly Item<A>[]>>()
  return (list, wanted) => {
    const { tree } = list
    return remember(
      remember(byList, list, () => new Map<number, readonly Item<A>[]>()),
      clampCount(wanted, tree.size),
      (count) => (count === 0 ? [] : rankedTo(tree, rankingOf(tree), count).slice(0, count)),
    )
  }
}
