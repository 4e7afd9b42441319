import { itemAt } from '../anyList/positions'
import { equal } from '../collation/collation'
import type { SortedList } from '../list/list'
import { align } from '../sortedTree/align'
import { Cursor } from '../tree/cursor'
import { identicalLength } from '../tree/equal'
import type { Item } from '../tree/item'
import { isLeaf, keyAt, sharesKeys, type Node } from '../tree/node'
import { predecessors } from './predecessors'
import { remember } from './remember'

/** The items of some keys that changed, as they were and as they are. They start at this position of the new list. */
export interface Change<A> {
  readonly start: number
  readonly removed: readonly Item<A>[]
  readonly added: readonly Item<A>[]
}

/** A state that can be worked out from a whole list, or from an earlier state and what changed. */
export interface View<A, State> {
  /** `earlier` is the predecessor's state, if that list is in the same order. It only serves sharing. */
  readonly build: (list: SortedList<A>, earlier: State | undefined) => State
  /** It gives `undefined` if the changes do not fit the state, as under an inconsistent order. */
  readonly update: (
    earlier: State,
    changes: readonly Change<A>[],
    list: SortedList<A>,
  ) => State | undefined
}

/** One changed item costs about as much as building this many, even from a list that needs no sorting. */
const CHANGE_COST = 32

/** So few changes are quick at any size. */
const FEW_CHANGES = 8

/**
 * The fast path of `changesBetween`, for trees that differ only in values. It compares no keys but those beside a change.
 * It gives `false` if the trees differ in more, if a changed key may repeat, or if there are more than `most` changes.
 */
const addValueChanges = <A>(
  old: Node<A>,
  node: Node<A>,
  start: number,
  list: SortedList<A>,
  changes: Change<A>[],
  most: number,
): boolean => {
  if (old.size !== node.size || !sharesKeys(old, node) || old.height !== node.height) return false
  if (!isLeaf(old) && !isLeaf(node)) {
    for (let i = 0, at = start; i < node.slots.length; at += node.slots[i++].size)
      if (
        old.slots[i] !== node.slots[i] &&
        !addValueChanges(old.slots[i], node.slots[i], at, list, changes, most)
      )
        return false
    return true
  }
  const hasKey = (slot: number, key: string): boolean => {
    if (start + slot < 0 || start + slot >= list.size) return false
    const isInside = slot >= 0 && slot < node.size
    return equal(list.collation, isInside ? keyAt(node, slot) : itemAt(list, start + slot)[0], key)
  }
  for (let i = 0; i < node.size; i++) {
    if (Object.is(old.slots[i], node.slots[i])) continue
    const key = keyAt(node, i)
    if (changes.length * 2 + 2 > most || hasKey(i - 1, key) || hasKey(i + 1, key)) return false
    changes.push({
      start: start + i,
      removed: [[key, old.slots[i] as A]],
      added: [[key, node.slots[i] as A]],
    })
  }
  return true
}

/** What differs between two lists of one order; `undefined` as soon as that is more than `most` items. */
export const changesBetween = <A>(
  before: SortedList<A>,
  after: SortedList<A>,
  most = after.size / CHANGE_COST + FEW_CHANGES,
): Change<A>[] | undefined => {
  if (before === after) return []
  const changes: Change<A>[] = []
  if (addValueChanges(before.tree, after.tree, 0, after, changes, most)) return changes
  changes.length = 0
  const [old, now] = [new Cursor(before.tree), new Cursor(after.tree)]
  let count = 0
  /** How far the items have moved that follow the changes so far. */
  let shift = 0
  const take = (oldStart: number, oldSize: number, size: number): void => {
    count += oldSize + size
    if (oldSize + size === 0 || count > most) return
    const start = oldStart + shift
    const [removed, added] = [
      old.items(oldStart, oldStart + oldSize),
      now.items(start, start + size),
    ]
    changes.push({ start, removed, added })
    shift += size - oldSize
  }
  align(before.tree, after.tree, after.collation, {
    onlyFirst: (from, to) => {
      take(from, to - from, 0)
    },
    onlySecond: (from, to) => {
      take(from - shift, 0, to - from)
    },
    both: (oldFrom, oldTo, from, to) => {
      const size = to - from
      if (oldTo - oldFrom !== size || identicalLength(old, oldFrom, now, from, size) !== size)
        take(oldFrom, oldTo - oldFrom, size)
    },
    shared: () => undefined,
    isDone: () => count > most,
  })
  return count > most ? undefined : changes
}

/** A step that updates its predecessor's state by the changes since, or starts afresh if they are many. */
export const stepByChanges = <A, State>({
  build,
  update,
}: View<A, State>): ((list: SortedList<A>) => State) => {
  interface Call {
    readonly list: SortedList<A>
    readonly state: State
  }
  const calls = new WeakMap<SortedList<A>, Call>()
  const withPredecessor = predecessors<Call>()

  const compute = (list: SortedList<A>, earlier: Call | undefined): State => {
    if (earlier?.list.collation.order !== list.collation.order) return build(list, undefined)
    const changes = changesBetween(earlier.list, list)
    return (changes && update(earlier.state, changes, list)) ?? build(list, earlier.state)
  }

  return (list) =>
    withPredecessor(list.tree, (earlier) =>
      remember(calls, list, () => ({ list, state: compute(list, earlier) })),
    ).state
}
