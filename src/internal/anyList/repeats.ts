import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { equal, type Collation } from '../collation/collation'
import type { List } from '../list/list'
import type { ListKind } from '../list/types'
import { filter } from '../tree/filter'
import { forEach } from '../tree/fold'
import { ABSENT } from '../tree/updaters'
import { refill } from './filters'
import { map } from './mapping'

/** Is called with each key and its position in turn, and gives the position of the first item of its group. */
type Grouping = (key: string, position: number) => number

/** Groups neighbours with equal keys. */
export const byRun = (collation: Collation): Grouping => {
  let firstKey = ''
  let first = 0
  return (key, position) => {
    if (position === 0 || !equal(collation, firstKey, key)) {
      firstKey = key
      first = position
    }
    return first
  }
}

/** Groups identical keys, wherever they stand. */
const byText = (): Grouping => {
  const firsts = new Map<string, number>()
  return (key, position) => {
    const first = firsts.get(key)
    if (first === undefined) firsts.set(key, position)
    return first ?? position
  }
}

const equalKeys = (list: List<ListKind, unknown>): Grouping =>
  list.kind === 'Sorted' ? byRun(list.collation) : byText()

export const dedup = <K extends ListKind, A>(
  list: List<K, A>,
  grouping: Grouping = equalKeys(list),
): List<K, A> =>
  list.withTree(
    filter(
      list.tree,
      (key, _, position) => grouping(key, position) === position,
      list.collation.layout,
    ),
  )

export const dedupWith = <K extends ListKind, A>(
  list: List<K, A>,
  combine: (first: A, second: A) => A,
): List<K, A> => {
  const firstOf = equalKeys(list)
  const totals = new Array<A | typeof ABSENT>(list.size).fill(ABSENT)
  forEach(list.tree, (key, value, position) => {
    const first = firstOf(key, position)
    const total = totals[first]
    totals[first] = total === ABSENT ? value : combine(total, value)
  })
  return refill(list, totals)
}

/** One item a key: the last value, at the place of the first. */
export const keepLasts = <K extends ListKind, A>(list: List<K, A>): List<K, A> =>
  dedupWith(list, (_, last) => last)

/** Each group's array is its own until the end, so it can grow in place. */
export const group = <K extends ListKind, A>(list: List<K, A>): List<K, ReadonlyNonEmptyArray<A>> =>
  dedupWith(
    map(list, (_, value): [A, ...A[]] => [value]),
    (all, [value]) => {
      all.push(value)
      return all
    },
  )

/** Each key that more than one item has, once, as its second item spells it. */
export const repeatedKeys = (list: List<ListKind, unknown>): string[] => {
  const firstOf = equalKeys(list)
  const repeats = new Map<number, string>()
  forEach(list.tree, (key, _, position) => {
    const first = firstOf(key, position)
    if (first !== position && !repeats.has(first)) repeats.set(first, key)
  })
  return [...repeats.values()]
}
