// Where keys repeat, two sides can make the same edit, and their diffs describe it in unrelated ways. Applying
// both would make the edit twice. The sign is that the sides are closer to each other than their edits add up to.
import type { Cursor } from '../../tree/cursor'
import { addedBy, removedBy, type Gap } from './gap'
import type { Clash, Edit } from './reach'
import { keysBetween, shortestGaps } from './shortestGaps'
import type { TreePair } from './treePair'

/** Edits with more unchanged items between their reaches than this are looked at apart. */
const NEAR = 16

interface Sided<A> {
  readonly edit: Edit<A>
  readonly side: 0 | 1
}

const costOf = ({ before, after }: Edit<unknown>): number => before.length + after.length

const groupsOf = <A>(ours: Edit<A>[], theirs: Edit<A>[]): Sided<A>[][] => {
  const all = [
    ...ours.map((edit): Sided<A> => ({ edit, side: 0 })),
    ...theirs.map((edit): Sided<A> => ({ edit, side: 1 })),
  ].sort((one, other) => one.edit.start - other.edit.start)
  const groups: Sided<A>[][] = []
  let reach = -Infinity
  for (const one of all) {
    if (one.edit.reachStart > reach + NEAR) groups.push([])
    groups[groups.length - 1].push(one)
    reach = Math.max(reach, one.edit.reachEnd)
  }
  return groups
}

/** The two neighbouring edits of different sides that are closest, if there are any. */
const closestPair = <A>(group: Sided<A>[]): Clash<A> | undefined => {
  let [closest, least]: [Clash<A> | undefined, number] = [undefined, Infinity]
  for (let i = 1; i < group.length; i++) {
    const [{ edit: left, side }, { edit: right, side: other }] = [group[i - 1], group[i]]
    if (side === other || right.start - left.end >= least) continue
    closest = side === 0 ? [left, right] : [right, left]
    least = right.start - left.end
  }
  return closest
}

/** What a group's part of the base has become on both sides. Each side has an edit in the group. */
const stretchOf = <A>(group: Sided<A>[]): Gap => {
  const { start } = group[0].edit
  const end = group.reduce((most, { edit }) => Math.max(most, edit.end), 0)
  const [[firstStart, firstEnd], [secondStart, secondEnd]] = [0, 1].map((side) => {
    const own = group.filter((one) => one.side === side).map(({ edit }) => edit)
    const [first, last] = [own[0], own[own.length - 1]]
    return [
      first.position - (first.start - start),
      last.position + last.after.length + end - last.end,
    ]
  })
  return { firstStart, firstEnd, secondStart, secondEnd }
}

const keysRepeat = (cursor: Cursor<unknown>, start: number, end: number): boolean =>
  new Set(keysBetween(cursor, start, end)).size < end - start

/** `sides` compares our list with theirs. Call it after `conflictsByPlace`. */
export const conflictsBySharedEdit = <A>(
  base: Cursor<A>,
  sides: TreePair<A>,
  ours: Edit<A>[],
  theirs: Edit<A>[],
): Clash<A>[] =>
  groupsOf(ours, theirs).flatMap((group): Clash<A>[] => {
    const own = group.filter(({ edit }) => !edit.isOnBothSides)
    const clash = closestPair(own)
    if (!clash) return []
    const stretch = stretchOf(group)
    const hasRepeats =
      keysRepeat(base, group[0].edit.start, group[group.length - 1].edit.end) ||
      keysRepeat(sides.first, stretch.firstStart, stretch.firstEnd) ||
      keysRepeat(sides.second, stretch.secondStart, stretch.secondEnd)
    const gaps = hasRepeats ? shortestGaps(sides, stretch) : undefined
    const distance = gaps?.reduce((sum, gap) => sum + removedBy(gap) + addedBy(gap), 0) ?? Infinity
    return distance < own.reduce((sum, { edit }) => sum + costOf(edit), 0) ? [clash] : []
  })
