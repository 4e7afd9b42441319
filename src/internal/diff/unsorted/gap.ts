import type { OnShared } from '../unshared'

/** Neighbouring items that two lists both have, by where they start in each. */
export interface CommonRange {
  readonly firstStart: number
  readonly secondStart: number
  size: number
}

/** A stretch of one list, and the stretch of another that stands in its place. Either may be empty. */
export interface Gap {
  readonly firstStart: number
  readonly firstEnd: number
  readonly secondStart: number
  readonly secondEnd: number
}

/** Adds ranges to an array, and joins each to the last one if it continues that in both lists. */
export const adderTo =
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

export const removedBy = (gap: Gap): number => gap.firstEnd - gap.firstStart

export const addedBy = (gap: Gap): number => gap.secondEnd - gap.secondStart

/** The parts of `whole` that lie between the ranges, which must be in order in both lists. */
export const gapsBetween = (ranges: readonly CommonRange[], whole: Gap): Gap[] => {
  const gaps: Gap[] = []
  let { firstStart, secondStart } = whole
  const addGapTo = (firstEnd: number, secondEnd: number): void => {
    if (firstStart < firstEnd || secondStart < secondEnd)
      gaps.push({ firstStart, firstEnd, secondStart, secondEnd })
  }
  for (const range of ranges) {
    addGapTo(range.firstStart, range.secondStart)
    firstStart = range.firstStart + range.size
    secondStart = range.secondStart + range.size
  }
  addGapTo(whole.firstEnd, whole.secondEnd)
  return gaps
}
