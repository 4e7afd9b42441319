import { below, compare, equal, upTo, type Collation } from '../collation/collation'
import { Cursor } from '../tree/cursor'
import { identicalLength } from '../tree/equal'
import type { Node } from '../tree/node'
import { countBelow } from './search'

/**
 * What `align` reports, in key order, as ranges of positions. Together they cover both trees
 * once. A range may be empty.
 */
interface Alignment {
  readonly onlyFirst: (from: number, to: number) => void
  readonly onlySecond: (from: number, to: number) => void
  /** All the items of one key that both trees have. */
  readonly both: (firstFrom: number, firstTo: number, secondFrom: number, secondTo: number) => void
  /** Positions of the first tree whose items are identical in the second. If it is left out, they go to `both`. */
  readonly shared?: (from: number, to: number) => void
  /** Once this holds, the walk may stop, and leave the rest unreported. */
  readonly isDone?: () => boolean
}

/**
 * After this many items in a row from one tree, a search finds the end of the range. A search
 * costs about as many comparisons, so neither interleaved nor lopsided trees pay more than double.
 */
const STEPS_BEFORE_SEEK = 6

/** The end of the items with this key, from `position` on. */
const endOfRun = <A>(
  cursor: Cursor<A>,
  position: number,
  key: string,
  collation: Collation,
): number =>
  position < cursor.root.size && equal(collation, cursor.key(position), key)
    ? cursor.seek(position, upTo(collation, key))
    : position

/** Walks two sorted trees side by side. */
export const align = <A>(
  firstRoot: Node<A>,
  secondRoot: Node<A>,
  collation: Collation,
  { onlyFirst, onlySecond, both, shared, isDone }: Alignment,
): void => {
  const first = new Cursor(firstRoot)
  const second = new Cursor(secondRoot)
  let i = 0
  let j = 0
  // Positive while the first tree's keys come first, negative while the second's do.
  let streak = 0

  /** Reports the key's items, of which those before `firstNext` and `secondNext` are known. */
  const takeRun = (key: string, firstNext: number, secondNext: number): void => {
    const firstTo = endOfRun(first, firstNext, key, collation)
    const secondTo = endOfRun(second, secondNext, key, collation)
    both(i, firstTo, j, secondTo)
    i = firstTo
    j = secondTo
  }

  /** Items with the same key may follow the last identical item, so that key is reported separately. */
  const takeIdentical = (length: number, report: (from: number, to: number) => void): void => {
    const firstNext = i + length
    const secondNext = j + length
    const key = first.key(firstNext - 1)
    const start = equal(collation, first.key(firstNext - 2), key)
      ? countBelow(firstRoot, key, collation)
      : firstNext - 1
    const whole = Math.min(Math.max(start - i, 0), length - 1)
    report(i, i + whole)
    i += whole
    j += whole
    takeRun(key, firstNext, secondNext)
  }

  while (i < firstRoot.size && j < secondRoot.size) {
    if (isDone?.()) return
    const firstKey = first.keyInWalk(i)
    const secondKey = second.keyInWalk(j)
    const sign = compare(collation, firstKey, secondKey)
    if (sign === 0) {
      streak = 0
      const most = Math.min(firstRoot.size - i, secondRoot.size - j)
      const length = shared === undefined ? 0 : identicalLength(first, i, second, j, most)
      if (shared !== undefined && length > 1) takeIdentical(length, shared)
      else takeRun(firstKey, i + 1, j + 1)
    } else if (sign < 0) {
      streak = Math.max(streak, 0) + 1
      const to = streak > STEPS_BEFORE_SEEK ? first.seek(i, below(collation, secondKey)) : i + 1
      onlyFirst(i, to)
      i = to
    } else {
      streak = Math.min(streak, 0) - 1
      const to = -streak > STEPS_BEFORE_SEEK ? second.seek(j, below(collation, firstKey)) : j + 1
      onlySecond(j, to)
      j = to
    }
  }
  onlyFirst(i, firstRoot.size)
  onlySecond(j, secondRoot.size)
}
