// Rows come in through a collection's `sync`, which leaves out the cost of optimistic transactions.
import { BTreeIndex, createCollection, createLiveQueryCollection, eq } from '@tanstack/db'
import type { SyncConfig } from '@tanstack/db'
import { PAGE } from './adapter.mjs'
import type { Table, TableRow } from './adapter.mjs'

type Sync = Parameters<SyncConfig<TableRow, string>['sync']>[0]

/** With a limit, the query reads only the rows that it needs, from an index. Without one, it can be scrolled. */
const tableWith =
  (hasLimit: boolean) =>
  async (rows: readonly TableRow[]): Promise<Table> => {
    let source: Sync
    const write = (type: 'insert' | 'update', some: readonly TableRow[]): void => {
      source.begin()
      for (const value of some) source.write({ type, value })
      void source.commit()
    }
    const collection = createCollection<TableRow, string>({
      getKey: (row) => row.id,
      startSync: true,
      gcTime: 0,
      sync: {
        rowUpdateMode: 'full',
        sync: (given) => {
          source = given
          write('insert', rows)
          given.markReady()
        },
      },
    })
    if (hasLimit) collection.createIndex((row) => row.n, { indexType: BTreeIndex })
    const view = createLiveQueryCollection({
      gcTime: 0,
      query: (query) => {
        const sorted = query
          .from({ row: collection })
          .where(({ row }) => eq(row.isOpen, true))
          .orderBy(({ row }) => row.n)
        return hasLimit ? sorted.limit(PAGE) : sorted
      },
    })
    await view.preload()
    return {
      edit: (row) => {
        write('update', [row])
      },
      firstPage: () => {
        const page: TableRow[] = []
        for (const row of view.values()) if (page.push(row) === PAGE) break
        return page
      },
    }
  }

export const limited = { table: tableWith(true) }
export const unlimited = { table: tableWith(false) }
