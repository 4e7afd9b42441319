import { sameItem, type Equals } from '../../tree/equal'
import type { Node } from '../../tree/node'
import { pairUp } from '../pairUp'
import { itemsIn, unsharedLeaves } from '../unshared'
import { adderTo, type CommonRange } from './gap'

const byFirstStart = (one: CommonRange, other: CommonRange): number =>
  one.firstStart - other.firstStart

const joinedInOrder = (ranges: CommonRange[]): CommonRange[] => {
  const joined: CommonRange[] = []
  const join = adderTo(joined)
  for (const range of ranges.sort(byFirstStart))
    join(range.firstStart, range.secondStart, range.size)
  return joined
}

/** A linked list of ranges that are in order in both lists, the last one first, with their total size. */
interface Chain {
  readonly range: CommonRange
  readonly previous: Chain | undefined
  readonly size: number
}

/** A tie goes to the chain that ends later in the first list, so that two sides describe one swap alike. */
const larger = (one: Chain | undefined, other: Chain | undefined): Chain | undefined => {
  if (!one || !other) return one ?? other
  return (other.size - one.size || other.range.firstStart - one.range.firstStart) > 0 ? other : one
}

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

/** The ranges of `shared` that lie within a range of `chain`. Both are in the order of the first list. */
const within = (chain: readonly CommonRange[], shared: readonly CommonRange[]): CommonRange[] => {
  let at = 0
  return shared.filter(({ firstStart }) => {
    while (at < chain.length && chain[at].firstStart + chain[at].size <= firstStart) at++
    return at < chain.length && chain[at].firstStart <= firstStart
  })
}

/** What one quick pass finds that two trees have in common. */
export interface Pairing {
  /** The items that stay in place. Unless keys repeat, they are as many as can be. */
  readonly unmoved: readonly CommonRange[]
  /** The parts of `unmoved` that are shared nodes. */
  readonly shared: readonly CommonRange[]
  /** Whether a key repeats among the items that are not in shared nodes. */
  readonly keysRepeat: () => boolean
}

/** Pairs shared nodes, and the equal items of the other leaves. */
export const pairTrees = <A>(first: Node<A>, second: Node<A>, equals: Equals<A>): Pairing => {
  const nodes: CommonRange[] = []
  const sides = unsharedLeaves(first, second, adderTo(nodes)).map(itemsIn)
  const [a, b] = sides
  const items: CommonRange[] = []
  const add = adderTo(items)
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
  const shared = joinedInOrder(nodes)
  const unmoved = heaviestChain(joinedInOrder(items.concat(shared)))
  return {
    unmoved,
    shared: within(unmoved, shared),
    keysRepeat: () => sides.some(({ keys }) => new Set(keys).size < keys.length),
  }
}
