// Scores the targets.
import type { Cell, Measurement, Row } from '../harness/model.mjs'
import { cellName, rowName } from '../harness/model.mjs'

export interface Target {
  readonly name: string
  readonly rows: readonly Row[]
  /** A row's score is the least of its `over` cells, divided by its `under` cell if it has one. */
  readonly over: (row: Row) => Cell[]
  readonly under?: (row: Row) => Cell
  readonly better: 'more' | 'less'
}

export interface Score {
  readonly row: string
  readonly score: number
}

export interface Verdict {
  readonly name: string
  readonly better: Target['better']
  /** Fewer than `rows` were scored if the run was narrowed. */
  readonly rows: number
  readonly scored: number
  readonly mean: number
  readonly least: number
  readonly most: number
  readonly scores: readonly Score[]
}

export const geometricMean = (scores: readonly number[]): number =>
  Math.exp(scores.reduce((sum, score) => sum + Math.log(score), 0) / scores.length)

/** False for a score that is not a number, unless there is no bound. */
export const reaches = (better: Target['better'], score: number, bound?: number): boolean =>
  bound === undefined || (better === 'more' ? score >= bound : score <= bound)

export const cellsOfRow = ({ over, under }: Target, row: Row): Cell[] => [
  ...(under ? [under(row)] : []),
  ...over(row),
]

/** A verdict on each target that the measurements say anything about. Of two figures for a cell, the later counts. */
export const judge = (
  measurements: readonly Measurement[],
  targets: readonly Target[],
): Verdict[] => {
  const figures = new Map(measurements.map((one) => [cellName(one), one.median]))
  const medians = (cells: readonly Cell[]): number[] =>
    cells.flatMap((cell) => figures.get(cellName(cell)) ?? [])

  return targets.flatMap((target) => {
    const { name, better } = target
    const scores = target.rows.flatMap((row) => {
      const over = medians(target.over(row))
      const under = target.under ? medians([target.under(row)]) : [1]
      return over.length > 0 && under.length > 0
        ? [{ row: rowName(row), score: Math.min(...over) / under[0] }]
        : []
    })
    if (scores.length === 0) return []
    const numbers = scores.map(({ score }) => score)
    return {
      name,
      better,
      rows: target.rows.length,
      scored: scores.length,
      mean: geometricMean(numbers),
      least: Math.min(...numbers),
      most: Math.max(...numbers),
      scores,
    }
  })
}

/** Each cell once, in the order of its first mention. */
export const distinct = (cells: readonly Cell[]): Cell[] => [
  ...new Map(cells.map((cell) => [cellName(cell), cell])).values(),
]
