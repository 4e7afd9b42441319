import { sameItem } from '../tree/equal'
import type { Equals } from '../tree/equal'
import { keyAt } from '../tree/node'
import type { Leaf, Node } from '../tree/node'
import { pairUp } from '../tree/pairUp'
import { unsharedLeaves } from '../tree/unshared'
import type { OnShared, Positioned } from '../tree/unshared'

/** Neighbouring items that two lists both have, by where they start in each. */
export interface CommonRange {
  readonly firstStart: number
  readonly secondStart: number
  size: number
}

/** Adds ranges to an array, and joins each to the last one if it continues that in both lists. */
const adderTo =
  (ranges: CommonRange[]): OnShared =>
  (firstStart, secondStart, size) => {
    const last = ranges.length > 0 ? ranges[ranges.length - 1] : undefined
    if (
      last &&
      last.firstStart + last.size === firstStart &&
      last.secondStart + last.size === secondStart
    )
      last.size += size
    else if (size > 0) ranges.push({ firstStart, secondStart, size })
  }

const itemsIn = <A>(
  leaves: readonly Positioned<Leaf<A>>[],
): { keys: string[]; values: A[]; positions: number[] } => {
  const count = leaves.reduce((sum, { node }) => sum + node.size, 0)
  const keys = new Array<string>(count)
  const values = new Array<A>(count)
  const positions = new Array<number>(count)
  let at = 0
  for (const { node, start } of leaves) {
    for (let i = 0; i < node.size; i++, at++) {
      keys[at] = keyAt(node, i)
      values[at] = node.slots[i]
      positions[at] = start + i
    }
  }
  return { keys, values, positions }
}

/** Shared nodes, and equal items of the other leaves. They may stand in any order in the second tree. */
const commonRanges = <A>(first: Node<A>, second: Node<A>, equals: Equals<A>): CommonRange[] => {
  const found: CommonRange[] = []
  const add = adderTo(found)
  const sides = unsharedLeaves(first, second, add).map(itemsIn)
  const [a, b] = sides
  pairUp(
    {
      lengths: [a.keys.length, b.keys.length],
      identityOf: (side, index) => sides[side].keys[index],
      isSame: (i, j) => sameItem(a.keys[i], a.values[i], b.keys[j], b.values[j], equals),
    },
    (i, j) => {
      add(a.positions[i], b.positions[j], 1)
    },
  )
  const joined: CommonRange[] = []
  const join = adderTo(joined)
  for (const range of found.sort((x, y) => x.firstStart - y.firstStart))
    join(range.firstStart, range.secondStart, range.size)
  return joined
}

/** A linked list of ranges that are in order in both lists, the last one first, with their total size. */
interface Chain {
  readonly range: CommonRange
  readonly previous: Chain | undefined
  readonly size: number
}

const larger = (one: Chain | undefined, other: Chain | undefined): Chain | undefined =>
  (other?.size ?? 0) > (one?.size ?? 0) ? other : one

/**
 * `ranges` is sorted by position in the first list. This gives the subset that is in order in the second list
 * too, and that has the most items: the heaviest increasing subsequence.
 * A Fenwick tree holds the best chain up to each rank in the second list.
 */
const heaviestChain = (ranges: readonly CommonRange[]): CommonRange[] => {
  const ranks = new Array<number>(ranges.length)
  const bySecond = ranges
    .map((_, i) => i)
    .sort((i, j) => ranges[i].secondStart - ranges[j].secondStart)
  bySecond.forEach((i, rank) => (ranks[i] = rank + 1))

  const best = new Array<Chain | undefined>(ranges.length + 1).fill(undefined)
  const bestUpTo = (rank: number): Chain | undefined => {
    let chain: Chain | undefined
    for (let at = rank; at > 0; at -= at & -at) chain = larger(chain, best[at])
    return chain
  }
  ranges.forEach((range, i) => {
    const previous = bestUpTo(ranks[i])
    const chain = { range, previous, size: range.size + (previous?.size ?? 0) }
    for (let at = ranks[i]; at < best.length; at += at & -at) best[at] = larger(best[at], chain)
  })

  const chosen: CommonRange[] = []
  for (let chain = bestUpTo(ranges.length); chain; chain = chain.previous) chosen.push(chain.range)
  return chosen.reverse()
}

/** The items that stay in place between two trees. If no key repeats, they are as many as can be. */
export const unmovedRanges = <A>(
  first: Node<A>,
  second: Node<A>,
  equals: Equals<A>,
): CommonRange[] => heaviestChain(commonRanges(first, second, equals))
