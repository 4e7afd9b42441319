// A table: edit one row, keep the open half, sort by a number, and read the first page.
import assert from 'node:assert'
import { serialKey, shuffler } from '../harness/keys.mjs'
import type { Table, TableRow } from '../libraries/adapter.mjs'
import { PAGE } from '../libraries/adapter.mjs'
import { afterEach, firstResult, type Scenario } from './pages.mjs'
import type { Workload } from './workload.mjs'

/** No two rows have the same `n`, so every library must give the same page. Whether a row is open is random. */
const rowsOf = (size: number): TableRow[] => {
  const [numbers, draws] = [1, 2].map((seed) => shuffler(seed)([...Array(size).keys()]))
  return numbers.map((n, i) => ({ id: serialKey(i), n, isOpen: draws[i] % 2 === 0 }))
}

const checkPage = (rows: readonly TableRow[], page: unknown): void => {
  const expected = rows.filter((row) => row.isOpen).sort((a, b) => a.n - b.n)
  const shown = (some: readonly TableRow[]) => some.map(({ id, n }) => [id, n])
  assert.deepStrictEqual(shown(page as TableRow[]), shown(expected.slice(0, PAGE)))
}

const VIEW: Scenario<TableRow[], Table> = { rowsOf, makerOf: ({ table }) => table, checkPage }

export const VIEWS: Record<string, Workload> = {
  'view-step': afterEach(VIEW, (table, rows, count) => {
    const at = (count * 104_729) % rows.length
    // A new place among the rows. The fraction keeps the numbers distinct.
    const n = ((count * 7919) % rows.length) + ((count * Math.SQRT2) % 1)
    table.edit((rows[at] = { ...rows[at], n }))
  }),
  'view-first': firstResult(VIEW, () => 1),
  'memory-view': firstResult(VIEW, (size) => size),
}
