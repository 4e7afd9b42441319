import { sameItem, type Equals } from '../../tree/equal'
import { broughtInBy, type Clash, type Edit } from './reach'

const isSameEdit = <A>(ours: Edit<A>, theirs: Edit<A>, equals: Equals<A>): boolean =>
  ours.start === theirs.start &&
  ours.end === theirs.end &&
  ours.after.length === theirs.after.length &&
  ours.after.every((item, i) => sameItem(...item, ...theirs.after[i], equals))

const bringInSameKey = <A>(ours: Edit<A>, theirs: Edit<A>): boolean => {
  const keys = new Set(broughtInBy(ours).map(([key]) => key))
  return broughtInBy(theirs).some(([key]) => keys.has(key))
}

/** The pairs of edits that overlap or touch. */
const neighbours = <A>(ours: Edit<A>[], theirs: Edit<A>[]): Clash<A>[] => {
  const pairs: Clash<A>[] = []
  let first = 0
  for (const our of ours) {
    while (first < theirs.length && theirs[first].end < our.start) first++
    for (let i = first; i < theirs.length && theirs[i].start <= our.end; i++)
      pairs.push([our, theirs[i]])
  }
  return pairs
}

/** Finds the first of the edits whose reach overlaps a range. The ranges must be asked for in order. */
const reachFinder = <A>(edits: Edit<A>[]): ((from: number, to: number) => Edit<A> | undefined) => {
  let first = 0
  return (from, to) => {
    while (first < edits.length && edits[first].reachEnd <= from) first++
    return first < edits.length && edits[first].reachStart < to ? edits[first] : undefined
  }
}

const isOwn = ({ isOnBothSides }: Edit<unknown>): boolean => !isOnBothSides

/** Each of `edits` with one of `others` that it could overlap. */
const withinReach = <A>(edits: Edit<A>[], others: Edit<A>[]): Clash<A>[] => {
  const find = reachFinder(others)
  return edits.flatMap((edit): Clash<A>[] => {
    const other = find(edit.reachStart, edit.reachEnd)
    return other ? [[edit, other]] : []
  })
}

/** If a common edit could slide to an edit of each side, it may be a different part of each, and alike by chance. */
const aroundCommon = <A>(common: Edit<A>[], ours: Edit<A>[], theirs: Edit<A>[]): Clash<A>[] => {
  const finders = [reachFinder(ours), reachFinder(theirs)]
  return common.flatMap(({ start, end, reachStart, reachEnd }): Clash<A>[] => {
    if (reachStart === start && reachEnd === end) return []
    const [our, their] = finders.map((find) => find(reachStart - 1, reachEnd + 1))
    return our && their ? [[our, their]] : []
  })
}

/** The conflicts between edits that may overlap, or that touch. It also marks the edits that both sides have. */
export const conflictsByPlace = <A>(
  ours: Edit<A>[],
  theirs: Edit<A>[],
  equals: Equals<A>,
): Clash<A>[] => {
  const touching = neighbours(ours, theirs)
  for (const [our, their] of touching)
    if (isSameEdit(our, their, equals)) our.isOnBothSides = their.isOnBothSides = true
  const [onlyOurs, onlyTheirs] = [ours.filter(isOwn), theirs.filter(isOwn)]
  return [
    ...withinReach(onlyOurs, onlyTheirs),
    ...withinReach(onlyTheirs, onlyOurs).map(([their, our]): Clash<A> => [our, their]),
    ...aroundCommon(
      ours.filter((edit) => !isOwn(edit)),
      onlyOurs,
      onlyTheirs,
    ),
    ...touching.filter(
      ([our, their]) =>
        isOwn(our) &&
        (our.end === their.start || their.end === our.start) &&
        bringInSameKey(our, their),
    ),
  ]
}
