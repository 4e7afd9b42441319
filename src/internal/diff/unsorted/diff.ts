import { none, some } from 'fp-ts/Option'
import type { Equals } from '../../tree/equal'
import type { Node } from '../../tree/node'
import { contextOf } from './context'
import { addedBy, gapsBetween, removedBy, type Gap } from './gap'
import type { Hunk } from './hunk'
import { pairTrees } from './pairing'
import { shortestGaps } from './shortestGaps'
import { settleGaps } from './slide'
import { TreePair } from './treePair'

/** One removal or one insertion cannot be made smaller. */
const isLeast = (gaps: readonly Gap[]): boolean =>
  gaps.length < 2 && gaps.every((gap) => addedBy(gap) === 0 || removedBy(gap) === 0)

/**
 * Where two trees differ. The quick pairing is the best one unless keys repeat. If they do, each stretch
 * between two shared nodes is searched afresh, and keeps its quick pairing only if that search gives up.
 */
export const differences = <A>(trees: TreePair<A>): Gap[] => {
  const { first, second, equals, whole } = trees
  const { unmoved, shared, keysRepeat } = pairTrees(first.root, second.root, equals)
  const quick = gapsBetween(unmoved, whole)
  let next = 0
  let isWorthSearching: boolean | undefined
  const gaps = gapsBetween(shared, whole).flatMap((stretch) => {
    const from = next
    while (next < quick.length && quick[next].firstEnd <= stretch.firstEnd) next++
    const own = quick.slice(from, next)
    if (isLeast(own)) return own
    isWorthSearching ??= keysRepeat()
    return isWorthSearching ? (shortestGaps(trees, stretch) ?? own) : own
  })
  return settleGaps(trees, gaps)
}

/** A hunk without `context`, for a history, which applies it by position alone. */
export const bareHunkOf = <A>({ first, second }: TreePair<A>, gap: Gap): Hunk<A> => ({
  position: gap.secondStart,
  previous: gap.firstStart > 0 ? some(first.key(gap.firstStart - 1)) : none,
  next: gap.firstEnd < first.root.size ? some(first.key(gap.firstEnd)) : none,
  before: first.items(gap.firstStart, gap.firstEnd),
  after: second.items(gap.secondStart, gap.secondEnd),
})

/** When a hunk applies, the list is the second one up to the hunk, and the first one after it. */
export const hunkOf = <A>(trees: TreePair<A>, gap: Gap): Hunk<A> => ({
  ...bareHunkOf(trees, gap),
  context: contextOf(trees.second, gap.secondStart, trees.first, gap.firstEnd),
})

export const diff = <A>(
  before: Node<A>,
  after: Node<A>,
  equals: Equals<A>,
  describe = hunkOf<A>,
): Hunk<A>[] => {
  const trees = new TreePair(before, after, equals)
  return differences(trees).map((gap) => describe(trees, gap))
}
