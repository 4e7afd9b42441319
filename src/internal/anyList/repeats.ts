import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Collation } from '../collation/collation'
import { equal } from '../collation/collation'
import type { List } from '../list/list'
import type { ListKind } from '../list/types'
import { filter } from '../tree/filter'
import { forEach } from '../tree/fold'
import type { Layout } from '../tree/layout'
import type { Node } from '../tree/node'
import { revise } from '../tree/transform'
import { ABSENT } from '../tree/updaters'
import { map } from './mapping'

/** Is called with each key and its position in turn, and gives the position of the first item of its group. */
export type Grouping = (key: string, position: number) => number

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
export const byText = (): Grouping => {
  const firsts = new Map<string, number>()
  return (key, position) => {
    const first = firsts.get(key)
    if (first === undefined) firsts.set(key, position)
    return first ?? position
  }
}

export const keepFirsts = <A>(root: Node<A>, firstOf: Grouping, layout: Layout): Node<A> =>
  filter(root, (key, _, position) => firstOf(key, position) === position, layout)

export const combineGroups = <A>(
  root: Node<A>,
  firstOf: Grouping,
  combine: (first: A, second: A) => A,
  layout: Layout,
): Node<A> => {
  const totals = new Array<A | typeof ABSENT>(root.size).fill(ABSENT)
  forEach(root, (key, value, position) => {
    const first = firstOf(key, position)
    const total = totals[first]
    totals[first] = total === ABSENT ? value : combine(total, value)
  })
  return revise(root, (_key, _value, position) => totals[position], layout)
}

const equalKeys = (list: List<ListKind, unknown>): Grouping =>
  list.kind === 'Sorted' ? byRun(list.collation) : byText()

export const dedup = <K extends ListKind, A>(
  list: List<K, A>,
  grouping: Grouping = equalKeys(list),
): List<K, A> => list.withTree(keepFirsts(list.tree, grouping, list.collation.layout))

export const dedupWith = <K extends ListKind, A>(
  list: List<K, A>,
  combine: (first: A, second: A) => A,
): List<K, A> =>
  list.withTree(combineGroups(list.tree, equalKeys(list), combine, list.collation.layout))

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
