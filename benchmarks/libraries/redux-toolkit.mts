import { createEntityAdapter } from '@reduxjs/toolkit'
import { PAGE } from './adapter.mjs'
import type { Table, TableRow } from './adapter.mjs'

const adapter = createEntityAdapter<TableRow>()

/** Sorting in a selector takes half as long as the adapter's `sortComparer`. No store is involved. */
export const table = (rows: readonly TableRow[]): Table => {
  let state = adapter.setAll(adapter.getInitialState(), rows)
  return {
    edit: (row) => {
      state = adapter.setOne(state, row)
    },
    firstPage: () =>
      state.ids
        .map((id) => state.entities[id])
        .filter((row) => row.isOpen)
        .sort((a, b) => a.n - b.n)
        .slice(0, PAGE),
  }
}
