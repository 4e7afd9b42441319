import { LIBRARIES, loaderOf } from '../libraries/index.mjs'
import { EDITS, isOwn } from '../workloads/index.mjs'
import { OURS } from './model.mjs'
import type { Cell, Row } from './model.mjs'

/** The cell, with a sample of edits if its library or `most` calls for one. */
const sampled = (cell: Cell, most: number): Cell => {
  const edits = Math.min(most, LIBRARIES[cell.library].mostEdits?.(cell) ?? Infinity)
  return EDITS.includes(cell.operation) && edits < cell.size - 1 ? { ...cell, edits } : cell
}

/** A cell for each of the libraries that takes part in a row. */
export const cellsOf = (row: Row, libraries: readonly string[], mostEdits = Infinity): Cell[] =>
  libraries
    .filter((library) =>
      isOwn(row.operation) ? library === OURS : loaderOf(library, row.operation),
    )
    .map((library) => sampled({ ...row, library }, mostEdits))
