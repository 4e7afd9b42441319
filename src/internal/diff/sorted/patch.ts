import { equal, type Collation } from '../../collation/collation'
import { insertAfterEquals } from '../../sortedTree/edit'
import { runOf } from '../../sortedTree/search'
import { Cursor } from '../../tree/cursor'
import { identicalLength, sameItem, type Equals } from '../../tree/equal'
import type { Item } from '../../tree/item'
import { cut } from '../../tree/join'
import type { Node } from '../../tree/node'
import type { Change, Conflict } from './change'

/** What to do with a change whose `after` the tree has already. */
export type IfApplied = 'skip' | 'conflict'

/**
 * Applies the changes that fit, one after another, in whatever order they come. A change with an item
 * of another key, by this tree's order, never fits. Nor does one that would leave its key more than `mostItems` items.
 */
export const patch = <A>(
  original: Node<A>,
  changes: Iterable<Change<A>>,
  collation: Collation,
  equals: Equals<A>,
  ifApplied: IfApplied,
  mostItems = Infinity,
): { readonly root: Node<A>; readonly conflicts: readonly Conflict<A>[] } => {
  const { layout } = collation
  const same = (first: readonly Item<A>[], second: readonly Item<A>[]): boolean =>
    first.length === second.length &&
    first.every(([key, value], i) => sameItem(key, value, second[i][0], second[i][1], equals))

  const conflicts: Conflict<A>[] = []
  /** The items of each key that a change did not fit, by its stored spelling. Its conflicts share one array. */
  const unfitted = new Map<string, readonly Item<A>[]>()
  let root = original
  for (const change of changes) {
    const [from, to] = runOf(root, change.key, collation)
    const cursor = new Cursor(root)
    const stored = from < to ? cursor.key(from) : change.key
    const found = (from < to ? unfitted.get(stored) : undefined) ?? cursor.items(from, to)
    const hasKey = ([key]: Item<A>): boolean =>
      key === change.key || equal(collation, key, change.key)
    const canFit =
      change.after.length <= mostItems && change.before.every(hasKey) && change.after.every(hasKey)
    if (canFit && ifApplied === 'skip' && same(found, change.after)) continue
    if (canFit && same(found, change.before)) {
      unfitted.delete(stored)
      root = cut(root, from, to, layout)
      for (const [key, value] of change.after) root = insertAfterEquals(root, key, value, collation)
    } else {
      if (from < to) unfitted.set(stored, found)
      conflicts.push({ change, found })
    }
  }
  const { size } = original
  const cancelled =
    root.size === size &&
    identicalLength(new Cursor(root), 0, new Cursor(original), 0, size) === size
  return { root: cancelled ? original : root, conflicts }
}
