import { addedBy, removedBy, type Gap } from './gap'
import type { TreePair } from './treePair'

/*
 * Among repeated items, an insertion or a removal can stand in several places: removing either `b` of
 * `a b b c` gives the same list. A merge must recognise one edit on both sides, so each gets one place.
 */

/** A gap that could slide further than this stays where it is, so that a diff of versions reads little. */
const MOST_SLIDE = 256

const shifted = (gap: Gap, by: number): Gap => ({
  firstStart: gap.firstStart + by,
  firstEnd: gap.firstEnd + by,
  secondStart: gap.secondStart + by,
  secondEnd: gap.secondEnd + by,
})

const joined = ({ firstStart, secondStart }: Gap, { firstEnd, secondEnd }: Gap): Gap => ({
  firstStart,
  firstEnd,
  secondStart,
  secondEnd,
})

/**
 * Trims each gap, and slides each insertion or removal. It joins a neighbouring gap if it can reach one.
 * A removal that can reach the start of the list stands there, since that is where logs and queues are cut.
 * Any other goes as far towards the end as it can, as in git.
 */
export const settleGaps = <A>(trees: TreePair<A>, gaps: readonly Gap[]): Gap[] => {
  const settled: Gap[] = []
  const waiting = gaps.toReversed()
  for (let next; (next = waiting.pop());) {
    const gap = trees.trimmed(next)
    if (removedBy(gap) > 0 && addedBy(gap) > 0) settled.push(gap)
    else if (removedBy(gap) > 0 || addedBy(gap) > 0) {
      const [earlier, later] = [settled.at(-1), waiting.at(-1)]
      const roomBefore = gap.firstStart - (earlier?.firstEnd ?? 0)
      const roomAfter = (later?.firstStart ?? trees.whole.firstEnd) - gap.firstEnd
      const back = trees.equalAtEnd(gap, Math.min(roomBefore, MOST_SLIDE))
      const forward = trees.equalAtStart(gap, Math.min(roomAfter, MOST_SLIDE))
      if (earlier && back === roomBefore) {
        settled.pop()
        waiting.push(joined(earlier, shifted(gap, -back)))
      } else if (later && forward === roomAfter)
        waiting[waiting.length - 1] = joined(shifted(gap, forward), later)
      else if (back === roomBefore && addedBy(gap) === 0) settled.push(shifted(gap, -back))
      else settled.push(forward < MOST_SLIDE ? shifted(gap, forward) : gap)
    }
  }
  return settled
}
