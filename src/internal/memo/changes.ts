import type { SortedList } from '../list/list'
import { align } from '../sortedTree/align'
import { Cursor } from '../tree/cursor'
import { identicalLength } from '../tree/equal'
import type { Item } from '../tree/item'
import { remember } from './remember'

/** The items of each key that changed, as they were and as they are. Both are in list order. */
export interface Changes<A> {
  readonly removed: readonly Item<A>[]
  readonly added: readonly Item<A>[]
}

/** A result that can be worked out from a whole list, or from the last result and what changed. */
export interface View<A, R> {
  /** `last` is the last result, if that came from a list in the same order. It only serves sharing. */
  readonly build: (list: SortedList<A>, last: R | undefined) => R
  /** It gives `undefined` if the changes do not fit the last result, as under an inconsistent order. */
  readonly update: (last: R, changes: Changes<A>, list: SortedList<A>) => R | undefined
}

/** One changed item costs about as much as building this many, even from a list that needs no sorting. */
const CHANGE_COST = 32

/** So few changes are quick at any size. */
const FEW_CHANGES = 8

/** What differs between two lists of one order; `undefined` as soon as that is more than `most` items. */
const changesBetween = <A>(
  before: SortedList<A>,
  after: SortedList<A>,
  most: number,
): Changes<A> | undefined => {
  const [old, now] = [new Cursor(before.tree), new Cursor(after.tree)]
  const removed: Item<A>[] = []
  const added: Item<A>[] = []
  let count = 0
  const take =
    (cursor: Cursor<A>, items: Item<A>[]) =>
    (from: number, to: number): void => {
      count += to - from
      if (count <= most)
        for (let i = from; i < to; i++) items.push([cursor.key(i), cursor.value(i)])
    }
  const [remove, add] = [take(old, removed), take(now, added)]
  align(before.tree, after.tree, after.collation, {
    onlyFirst: remove,
    onlySecond: add,
    both: (oldFrom, oldTo, from, to) => {
      const size = to - from
      if (oldTo - oldFrom === size && identicalLength(old, oldFrom, now, from, size) === size)
        return
      remove(oldFrom, oldTo)
      add(from, to)
    },
    shared: () => undefined,
    isDone: () => count > most,
  })
  return count > most ? undefined : { removed, added }
}

/** A step that updates its last result by the changes since its last list, or starts afresh if they are many. */
export const stepByChanges = <A, R>({
  build,
  update,
}: View<A, R>): ((list: SortedList<A>) => R) => {
  const results = new WeakMap<SortedList<A>, R>()
  let last: { readonly list: SortedList<A>; readonly result: R } | undefined

  const compute = (list: SortedList<A>): R => {
    if (last?.list.collation.order !== list.collation.order) return build(list, undefined)
    const { list: before, result } = last
    const changes = changesBetween(before, list, list.size / CHANGE_COST + FEW_CHANGES)
    return (changes && update(result, changes, list)) ?? build(list, result)
  }

  return (list) => {
    const result = remember(results, list, compute)
    last = { list, result }
    return result
  }
}
