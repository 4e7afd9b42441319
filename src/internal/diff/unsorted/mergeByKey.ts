// `mergeVersionsWith`. It takes two diffs of each side: one by the `Eq`, for values, and one of the keys alone,
// for places. Both give positions, so no key is searched for. It then makes their changes on our list.
import { itemAt } from '../../anyList/positions'
import type { UnsortedList } from '../../list/list'
import { anyValues, type Equals } from '../../tree/equal'
import type { Item } from '../../tree/item'
import { splice } from '../../unsortedList/positions'
import { repeatedInMerge, type Settle } from '../keyConflict'
import { differences } from './diff'
import type { Gap } from './gap'
import { TreePair } from './treePair'

type Side = 'ours' | 'theirs'

/** What the diffs of one side say of a key. */
class Fate {
  /** Its position in that side's list, if a diff adds it. */
  position: number | undefined = undefined
  /** Whether a diff removes it from its position in the base. */
  isRemoved = false
  /** If the side added or moved it: the position in the base that it stands before. */
  placedBefore: number | undefined = undefined
}

class Trace {
  base: number | undefined = undefined
  readonly ours = new Fate()
  readonly theirs = new Fate()
}

/** Adds one diff to the traces, and gives its gaps. */
const trace = <A>(
  traces: Map<string, Trace>,
  side: Side,
  trees: TreePair<A>,
  caller: string,
): Gap[] => {
  const traceOf = (key: string): Trace => {
    const known = traces.get(key) ?? new Trace()
    traces.set(key, known)
    return known
  }
  const gaps = differences(trees)
  for (const { firstStart, firstEnd, secondStart, secondEnd } of gaps) {
    for (let position = firstStart; position < firstEnd; position++) {
      const key = trees.first.key(position)
      const found = traceOf(key)
      if ((found.base ??= position) !== position) throw repeatedInMerge(key, caller)
      found[side].isRemoved = true
    }
    for (let position = secondStart; position < secondEnd; position++) {
      const key = trees.second.key(position)
      const fate = traceOf(key)[side]
      if ((fate.position ??= position) !== position) throw repeatedInMerge(key, caller)
      if (trees.equals === anyValues) fate.placedBefore = firstEnd
    }
  }
  return gaps
}

/** Where a position of the base is in a side. One that the side removed comes after what it put there. */
const positionAfter = (gaps: readonly Gap[], position: number): number => {
  let [low, high] = [0, gaps.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (gaps[middle].firstStart <= position) low = middle + 1
    else high = middle
  }
  if (low === 0) return position
  const { firstEnd, secondEnd } = gaps[low - 1]
  return secondEnd + Math.max(position - firstEnd, 0)
}

/** An item that goes into our list: before a position of the base, and in the order of `rank` there. */
interface Arrival<A> {
  readonly item: Item<A>
  readonly before: number
  readonly rank: number
}

/** By position in our list, the items that go in before it. `vacated` has the base's items that left their place. */
const placed = <A>(
  arrivals: Arrival<A>[],
  vacated: ReadonlySet<number>,
  ourGaps: readonly Gap[],
): Map<number, Item<A>[]> => {
  const groups = new Map<number, Item<A>[]>()
  let anchor = 0
  arrivals.sort((one, other) => one.before - other.before || one.rank - other.rank)
  for (const { item, before } of arrivals) {
    // Standing right before the next item that stays, theirs come after ours.
    anchor = Math.max(anchor, before)
    while (vacated.has(anchor)) anchor++
    const position = positionAfter(ourGaps, anchor)
    if (!groups.get(position)?.push(item)) groups.set(position, [item])
  }
  return groups
}

export const mergeByKey = <A>(
  base: UnsortedList<A>,
  theirs: UnsortedList<A>,
  ours: UnsortedList<A>,
  equals: Equals<A>,
  settle: Settle<A>,
  caller: string,
): UnsortedList<A> => {
  const traces = new Map<string, Trace>()
  const gapsOf = (side: Side, { tree }: UnsortedList<A>, by: Equals<A>): Gap[] =>
    trace(traces, side, new TreePair(base.tree, tree, by), caller)
  if (gapsOf('theirs', theirs, equals).length === 0) return ours
  gapsOf('theirs', theirs, anyValues)
  gapsOf('ours', ours, equals)
  const ourGaps = gapsOf('ours', ours, anyValues)

  const itemIn = (list: UnsortedList<A>, position: number | undefined): Item<A> | undefined =>
    position === undefined ? undefined : itemAt(list, position)
  /** By position in our list, what stands there instead: nothing, or the item with a new value. */
  const replaced = new Map<number, Item<A>[]>()
  const arrivals: Arrival<A>[] = []
  const vacated = new Set<number>()
  for (const [key, { base: origin, ours: our, theirs: their }] of traces) {
    const isCopied = ({ position, isRemoved }: Fate): boolean =>
      position !== undefined && !isRemoved
    if (origin !== undefined && (isCopied(our) || isCopied(their)))
      throw repeatedInMerge(key, caller)
    const ourPosition =
      our.isRemoved || origin === undefined ? our.position : positionAfter(ourGaps, origin)
    const [old, mine] = [itemIn(base, origin), itemIn(ours, ourPosition)]
    const item = settle(old, mine, their.isRemoved || !old ? itemIn(theirs, their.position) : old)

    const theirPlace = our.placedBefore === undefined ? their.placedBefore : undefined
    if (origin !== undefined && (!item || (our.placedBefore ?? theirPlace) !== undefined))
      vacated.add(origin)
    const staysInOurs = ourPosition !== undefined && theirPlace === undefined
    if (ourPosition !== undefined && (!staysInOurs || item !== mine))
      replaced.set(ourPosition, item && staysInOurs ? [item] : [])
    if (item && !staysInOurs)
      arrivals.push({ item, before: theirPlace ?? origin ?? 0, rank: their.position ?? 0 })
  }

  const inserted = placed(arrivals, vacated, ourGaps)
  return [...new Set([...replaced.keys(), ...inserted.keys()])]
    .sort((one, other) => other - one)
    .reduce((list, position) => {
      const items = (inserted.get(position) ?? []).concat(replaced.get(position) ?? [])
      return splice(list, position, replaced.has(position) ? 1 : 0, items)
    }, ours)
}
