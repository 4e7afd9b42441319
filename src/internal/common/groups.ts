import { filter } from '../tree/filter'
import { forEach } from '../tree/fold'
import type { Layout } from '../tree/layout'
import type { Node } from '../tree/node'
import { revise } from '../tree/transform'
import { ABSENT } from '../tree/updaters'
import { equal } from '../collation/collation'
import type { Collation } from '../collation/collation'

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
