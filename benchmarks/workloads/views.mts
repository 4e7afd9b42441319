// A table: edit one row, keep the open half, sort by a number, and read the first page.
import assert from 'node:assert'
import { serialKey, shuffler } from '../harness/keys.mjs'
import type { Table, TableRow } from '../libraries/adapter.mjs'
import { PAGE } from '../libraries/adapter.mjs'
import type { Workload } from './workload.mjs'

/** No two rows have the same `n`, so every library must give the same page. Whether a row is open is random. */
const rowsOf = (size: number): TableRow[] => {
  const [numbers, draws] = [1, 2].map((seed) => shuffler(seed)([...Array(size).keys()]))
  return numbers.map((n, i) => ({ id: serialKey(i), n, isOpen: draws[i] % 2 === 0 }))
}

const isFirstPageOf =
  (rows: readonly TableRow[]) =>
  (page: unknown): void => {
    const expected = rows.filter((row) => row.isOpen).sort((a, b) => a.n - b.n)
    const shown = (some: readonly TableRow[]) => some.map(({ id, n }) => [id, n])
    assert.deepStrictEqual(shown(page as TableRow[]), shown(expected.slice(0, PAGE)))
  }

/** From the rows to the first page. The result holds the table, so that its memory can be measured. */
const firstResult =
  (unitsOf: (size: number) => number): Workload =>
  ({ table }, { size }) => {
    const rows = rowsOf(size)
    return (
      table && {
        units: unitsOf(size),
        isAsync: true,
        run: async () => {
          const made = await table(rows)
          made.firstPage()
          return made
        },
        verify: (made) => {
          isFirstPageOf(rows)((made as Table).firstPage())
        },
      }
    )
  }

export const VIEWS: Record<string, Workload> = {
  'view-step': async ({ table }, { size }) => {
    const rows = rowsOf(size)
    const made = await table?.(rows.slice())
    made?.firstPage()
    let edits = 0
    return (
      made && {
        units: 1,
        run: () => {
          const at = (++edits * 104_729) % size
          // A new place among the rows. The fraction keeps the numbers distinct.
          const n = ((edits * 7919) % size) + ((edits * Math.SQRT2) % 1)
          made.edit((rows[at] = { ...rows[at], n }))
          return made.firstPage()
        },
        verify: isFirstPageOf(rows),
      }
    )
  },
  'view-first': firstResult(() => 1),
  'memory-view': firstResult((size) => size),
}
