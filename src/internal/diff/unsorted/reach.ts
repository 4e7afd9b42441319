import { sameItem, type Equals } from '../../tree/equal'
import type { Item } from '../../tree/item'
import type { Node } from '../../tree/node'
import { differences, hunkOf } from './diff'
import type { Hunk } from './hunk'
import { TreePair } from './treePair'

/** A hunk of one side of a merge, by its positions in the base. */
export interface Edit<A> {
  readonly start: number
  readonly end: number
  /** Where `after` starts in the side's own list. */
  readonly position: number
  readonly before: readonly Item<A>[]
  readonly after: readonly Item<A>[]
  /**
   * Among equal items, one diff stands for many: some of the removed or added items could as well stand
   * further to either side. The edit may have been made anywhere from `reachStart` to `reachEnd`.
   */
  readonly reachStart: number
  readonly reachEnd: number
  readonly toHunk: () => Hunk<A>
  /** Whether the other side has the same hunk. */
  isOnBothSides: boolean
}

/** An edit of ours and one of theirs that cannot both be applied. */
export type Clash<A> = readonly [ours: Edit<A>, theirs: Edit<A>]

/**
 * Where the items at one edge of a hunk could slide to. `edge` is the first position of the base outside the hunk,
 * `step` leads away from it, and `items` end at that edge. The slide is known to get as far as `from`.
 *
 * A part of `length` items slides over the next item if that equals its own furthest one. If it does not, a
 * shorter part may still go on.
 */
const slide = <A>(
  { first: base, equals }: TreePair<A>,
  items: readonly Item<A>[],
  edge: number,
  step: 1 | -1,
  from: number,
): number => {
  let position = from
  for (let { length } = items; length > 0 && position >= 0 && position < base.root.size;) {
    const inner = position - length * step
    const depth = (edge - inner) * step
    const [key, value] =
      depth > 0
        ? items[step > 0 ? items.length - depth : depth - 1]
        : [base.key(inner), base.value(inner)]
    if (sameItem(key, value, base.key(position), base.value(position), equals)) position += step
    else length--
  }
  return position
}

/** Both ends of the reaches rise along the list. So a long run of equal items is read once, and not for each edit in it. */
export const editsOf = <A>(base: Node<A>, side: Node<A>, equals: Equals<A>): Edit<A>[] => {
  const trees = new TreePair(base, side, equals)
  const edits = differences(trees).map((gap) => ({
    start: gap.firstStart,
    end: gap.firstEnd,
    position: gap.secondStart,
    before: trees.first.items(gap.firstStart, gap.firstEnd),
    after: trees.second.items(gap.secondStart, gap.secondEnd),
    reachStart: 0,
    reachEnd: 0,
    toHunk: () => hunkOf(trees, gap),
    isOnBothSides: false,
  }))
  const ends = ({ before, after }: Edit<A>, edge: number, step: 1 | -1, from: number): number[] =>
    [before, after].map((items) => slide(trees, items, edge, step, from))
  let reach = 0
  for (const edit of edits)
    reach = edit.reachEnd = Math.max(...ends(edit, edit.end, 1, Math.max(reach, edit.end)))
  for (const edit of edits.toReversed())
    reach = edit.reachStart =
      1 + Math.min(...ends(edit, edit.start - 1, -1, Math.min(reach, edit.start) - 1))
  return edits
}

/** The added items whose key the edit has more of afterwards. An update brings in nothing. */
export const broughtInBy = <A>({ before, after }: Edit<A>): Item<A>[] => {
  const growth = new Map<string, number>()
  for (const [key] of after) growth.set(key, (growth.get(key) ?? 0) + 1)
  for (const [key] of before) growth.set(key, (growth.get(key) ?? 0) - 1)
  return after.filter(([key]) => (growth.get(key) ?? 0) > 0)
}
