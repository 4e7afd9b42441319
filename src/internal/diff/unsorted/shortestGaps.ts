import type { Cursor } from '../../tree/cursor'
import { sameItem } from '../../tree/equal'
import { adderTo, gapsBetween, type CommonRange, type Gap } from './gap'
import { longestCommon } from './longestCommon'
import type { TreePair } from './treePair'

export const keysBetween = (cursor: Cursor<unknown>, start: number, end: number): string[] =>
  Array.from({ length: end - start }, (_, i) => cursor.key(start + i))

/** The items of one side of a gap whose keys the other side has too. No other item can be paired. */
const candidatesAmong = <A>(
  cursor: Cursor<A>,
  start: number,
  keys: readonly string[],
  otherKeys: readonly string[],
): { keys: string[]; values: A[]; positions: number[] } => {
  const others = new Set(otherKeys)
  const positions: number[] = []
  keys.forEach((key, i) => others.has(key) && positions.push(start + i))
  return {
    keys: positions.map((position) => keys[position - start]),
    values: positions.map((position) => cursor.value(position)),
    positions,
  }
}

/** The smallest gaps that turn one side of a gap into the other; `undefined` if the search gives up. */
export const shortestGaps = <A>(trees: TreePair<A>, untrimmed: Gap): Gap[] | undefined => {
  const { first, second, equals } = trees
  const gap = trees.trimmed(untrimmed)
  const firstKeys = keysBetween(first, gap.firstStart, gap.firstEnd)
  const secondKeys = keysBetween(second, gap.secondStart, gap.secondEnd)
  const a = candidatesAmong(first, gap.firstStart, firstKeys, secondKeys)
  const b = candidatesAmong(second, gap.secondStart, secondKeys, firstKeys)
  const common = longestCommon(a.keys.length, b.keys.length, (i, j) =>
    sameItem(a.keys[i], a.values[i], b.keys[j], b.values[j], equals),
  )
  if (common === undefined) return undefined
  const ranges: CommonRange[] = []
  const add = adderTo(ranges)
  for (const { firstStart, secondStart, size } of common)
    for (let i = 0; i < size; i++) add(a.positions[firstStart + i], b.positions[secondStart + i], 1)
  return gapsBetween(ranges, gap)
}
