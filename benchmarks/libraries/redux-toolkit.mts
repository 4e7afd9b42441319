import { createEntityAdapter } from '@reduxjs/toolkit'
import { PAGE } from './adapter.mjs'
import type { Table, TableRow } from './adapter.mjs'

const adapter = createEntityAdapter<TableRow>({ sortComparer: (a, b) => a.n - b.n })

/** The adapter keeps all ids in order, so a page needs only the first open ones. No store is involved. */
export const table = (rows: readonly TableRow[]): Table => {
  let state = adapter.setAll(adapter.getInitialState(), rows)
  return {
    edit: (row) => {
      state = adapter.setOne(state, row)
    },
    firstPage: () => {
      const page: TableRow[] = []
      for (const id of state.ids)
        if (state.entities[id].isOpen && page.push(state.entities[id]) === PAGE) break
      return page
    },
  }
}
