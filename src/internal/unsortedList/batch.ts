import { originalIfUnchanged } from '../anyList/rebuild'
import { BATCH_PASS_COST } from '../keyIndex/tuning'
import type { UnsortedList } from '../list/list'
import { join } from '../tree/join'
import { fromColumns, type Columns } from '../tree/load'
import { revise } from '../tree/transform'
import { ABSENT, type OrAbsent, type Updater } from '../tree/updaters'
import { edit } from './edits'
import { isSmallShare, recordScan, suitsSingleEdits } from './indexing'

/** One pass over the list, in which each item takes its key's edits until one of them deletes it. */
const inOnePass = <A, X>(
  list: UnsortedList<A>,
  { keys, values }: Columns<X>,
  updater: Updater<A, X>,
): UnsortedList<A> => {
  const { layout } = list.collation
  /** By key, the numbers of the edits still to be made, the next one last. */
  const waiting = new Map<string, number[]>()
  for (let number = keys.length - 1; number >= 0; number--) {
    if (!waiting.get(keys[number])?.push(number)) waiting.set(keys[number], [number])
  }
  const kept = revise<A, A>(
    list.tree,
    (key, old) => {
      const numbers = waiting.get(key)
      let value: OrAbsent<A> = old
      for (let number; value !== ABSENT && (number = numbers?.pop()) !== undefined;)
        value = updater(value, values[number])
      return value
    },
    layout,
  )
  // A new item stands where the edit that last added it would have put it.
  const added = new Array<OrAbsent<A>>(keys.length).fill(ABSENT)
  for (const numbers of waiting.values()) {
    let at = numbers[0]
    for (const number of numbers.reverse()) {
      if (added[at] === ABSENT) at = number
      added[at] = updater(added[at], values[number])
    }
  }
  const isAdded = (_: unknown, number: number): boolean => added[number] !== ABSENT
  const columns = { keys: keys.filter(isAdded), values: added.filter(isAdded) as A[] }
  return list.withTree(join(kept, fromColumns(columns, layout), layout))
}

/** Makes the edits one by one if they are few or the index makes that quicker, and else in one pass. */
export const editMany = <A, X>(
  list: UnsortedList<A>,
  edits: Columns<X>,
  updater: Updater<A, X>,
): UnsortedList<A> => {
  const { keys, values } = edits
  if (suitsSingleEdits(list, keys.length))
    return originalIfUnchanged(
      list,
      keys.reduce((result, key, number) => edit(result, key, updater, values[number]), list),
    )
  // An index would not have made a large batch any quicker.
  if (isSmallShare(list, keys.length)) recordScan(list, list.size * BATCH_PASS_COST)
  return originalIfUnchanged(list, inOnePass(list, edits, updater))
}
