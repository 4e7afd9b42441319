// Floors catch a regression. Where less is better, a "floor" is the matching ceiling.
import type { Cell, Measurement } from '../harness/model.mjs'
import { cellName, rowName } from '../harness/model.mjs'
import type { Target, Verdict } from './verdicts.mjs'
import { cellsOfRow, distinct, geometricMean, judge, reaches } from './verdicts.mjs'

/** By target, and then by row. */
export type Floors = Readonly<Record<string, Readonly<Record<string, number>> | undefined>>

export type Scores = Pick<Verdict, 'name' | 'scores'>

interface Floor {
  readonly status: 'passed' | 'failed' | 'missing'
  readonly mean?: number
  readonly each?: number
  readonly failedRows: readonly string[]
  /** Present if the target failed at first. These scores then decided its status. */
  readonly second?: Pick<Verdict, 'mean' | 'least' | 'most' | 'scores'>
}

export interface Checked extends Verdict {
  readonly floor: Floor
}

/** A floor is this share of the score that was measured. */
const SHARE = 0.75

const worstOf = (better: Target['better'], numbers: readonly number[]): number =>
  better === 'more' ? Math.min(...numbers) : Math.max(...numbers)

/** Gives each row of the targets a floor from its worst score. A row without a score keeps its floor. */
export const renewed = (targets: readonly Target[], old: Floors, runs: readonly Scores[]): Floors =>
  Object.fromEntries(
    targets.flatMap(({ name, better, rows }) => {
      const scores = runs.filter((run) => run.name === name).flatMap((run) => run.scores)
      const floors = rows.map(rowName).flatMap((row) => {
        const measured = scores.filter((one) => one.row === row).map(({ score }) => score)
        const floor =
          measured.length === 0
            ? old[name]?.[row]
            : worstOf(better, measured) * (better === 'more' ? SHARE : 1 / SHARE)
        return floor === undefined ? [] : [[row, Number(floor.toPrecision(3))] as const]
      })
      return floors.length === 0 ? [] : [[name, Object.fromEntries(floors)]]
    }),
  )

/**
 * The mean of a target's rows must reach the mean of their floors, since one row alone is too noisy. A mean
 * of several operations could hide one that broke, so there each row must also reach the worst of the floors.
 */
const floorOf = (target: Target, { better, mean, scores }: Verdict, floors: Floors): Floor => {
  const known = floors[target.name] ?? {}
  if (!scores.every(({ row }) => row in known)) return { status: 'missing', failedRows: [] }
  const isMixed = new Set(target.rows.map(({ operation }) => operation)).size > 1
  const bounds = {
    mean: geometricMean(scores.map(({ row }) => known[row])),
    each: isMixed ? worstOf(better, Object.values(known)) : undefined,
  }
  const failedRows = scores
    .filter(
      ({ score }) => !reaches(better, mean, bounds.mean) || !reaches(better, score, bounds.each),
    )
    .map(({ row }) => row)
  return { status: failedRows.length > 0 ? 'failed' : 'passed', ...bounds, failedRows }
}

/**
 * Judges the targets by their floors. One pair of processes can differ by a fifth for as long as they live. So
 * the rows that fail are measured once more, by `measure`, which starts fresh processes. That result counts.
 */
export const checkFloors = async (
  targets: readonly Target[],
  first: readonly Measurement[],
  floors: Floors,
  measure: (cells: readonly Cell[]) => Promise<Measurement[]>,
): Promise<Checked[]> => {
  const measured = new Set(first.map(cellName))
  const results = targets.flatMap((target) =>
    judge(first, [target]).map((verdict) => {
      const floor = floorOf(target, verdict, floors)
      const toRepeat = target.rows
        .filter((row) => floor.failedRows.includes(rowName(row)))
        .flatMap((row) => cellsOfRow(target, row))
        .filter((cell) => measured.has(cellName(cell)))
      return { target, verdict, floor, toRepeat }
    }),
  )
  const cells = distinct(results.flatMap(({ toRepeat }) => toRepeat))
  if (cells.length > 0)
    console.error('note: measuring the rows that failed once more, in fresh processes')
  const again = cells.length > 0 ? await measure(cells) : []

  return results.map(({ target, verdict, floor, toRepeat }) => {
    if (toRepeat.length === 0) return { ...verdict, floor }
    // Only this target's own repeats, so that no ratio mixes figures of two runs.
    const names = new Set(toRepeat.map(cellName))
    const [second] = judge([...first, ...again.filter((one) => names.has(cellName(one)))], [target])
    const { mean, least, most, scores } = second
    return {
      ...verdict,
      floor: { ...floorOf(target, second, floors), second: { mean, least, most, scores } },
    }
  })
}
