import type { CommonRange } from './gap'

/**
 * The search gives up once it has left this many items of the shorter sequence unpaired. Each such item
 * costs one round, and a round passes over each sequence at most once.
 */
const MOST_ROUNDS = 1000

/** It also gives up after this many steps, plus a few for each item. A diff of 1,000 items needs a quarter. */
const MOST_STEPS = 2 ** 20
const STEPS_PER_ITEM = 16

/** The ranges that a path has paired so far, as a linked list with the last one first. */
interface Path extends CommonRange {
  readonly previous: Path | undefined
}

type IsSame = (first: number, second: number) => boolean

/**
 * The O(NP) algorithm of Wu, Manber, Myers and Miller, for a first sequence that is no longer than the second.
 * A diagonal is a position in the second sequence minus a position in the first. Round p finds how far each
 * diagonal can be followed by a path that ends up leaving p items of the first sequence unpaired.
 */
const search = (shorter: number, longer: number, isSame: IsSame): CommonRange[] | undefined => {
  const lastDiagonal = longer - shorter
  const mostRounds = Math.min(shorter, MOST_ROUNDS)
  const offset = mostRounds + 1
  /** By diagonal plus `offset`: the furthest position in the second sequence, and the path that reaches it. */
  const furthest = new Int32Array(lastDiagonal + 2 * offset + 1).fill(-1)
  const paths = new Array<Path | undefined>(furthest.length).fill(undefined)

  const extend = (diagonal: number): void => {
    const at = diagonal + offset
    const skipsSecond = furthest[at - 1] >= furthest[at + 1]
    const start = skipsSecond ? furthest[at - 1] + 1 : furthest[at + 1]
    const previous = paths[skipsSecond ? at - 1 : at + 1]
    let end = start
    while (end < longer && end - diagonal < shorter && isSame(end - diagonal, end)) end++
    furthest[at] = end
    paths[at] =
      end === start
        ? previous
        : { firstStart: start - diagonal, secondStart: start, size: end - start, previous }
  }

  let stepsLeft = MOST_STEPS + STEPS_PER_ITEM * longer
  for (let round = 0; furthest[lastDiagonal + offset] < longer; round++) {
    stepsLeft -= lastDiagonal + 2 * round
    if (round > mostRounds || stepsLeft < 0) return undefined
    for (let diagonal = -round; diagonal < lastDiagonal; diagonal++) extend(diagonal)
    for (let diagonal = lastDiagonal + round; diagonal >= lastDiagonal; diagonal--) extend(diagonal)
  }
  const ranges: CommonRange[] = []
  for (let path = paths[lastDiagonal + offset]; path; path = path.previous) ranges.push(path)
  return ranges.reverse()
}

/** A longest common subsequence, as ranges in order; or `undefined` if the sequences differ too much. */
export const longestCommon = (
  firstLength: number,
  secondLength: number,
  isSame: IsSame,
): CommonRange[] | undefined =>
  firstLength <= secondLength
    ? search(firstLength, secondLength, isSame)
    : search(secondLength, firstLength, (j, i) => isSame(i, j))?.map((range) => ({
        firstStart: range.secondStart,
        secondStart: range.firstStart,
        size: range.size,
      }))
