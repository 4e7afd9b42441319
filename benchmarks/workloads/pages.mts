// The jobs of a store whose first page is read: from its rows to the first page, and after each edit.
import type { Adapter } from '../libraries/adapter.mjs'
import type { Workload } from './workload.mjs'

interface Paged {
  firstPage(): unknown
}

export interface Scenario<Rows, Store extends Paged> {
  readonly rowsOf: (size: number) => Rows
  /** Nothing, if the library has no such store. */
  readonly makerOf: (adapter: Adapter) => ((rows: Rows) => Store | Promise<Store>) | undefined
  readonly checkPage: (rows: Rows, page: unknown) => void
}

/** The result holds the store, so that its memory can be measured. */
export const firstResult =
  <Rows, Store extends Paged>(
    { rowsOf, makerOf, checkPage }: Scenario<Rows, Store>,
    unitsOf: (size: number) => number,
  ): Workload =>
  (adapter, { size }) => {
    const [make, rows] = [makerOf(adapter), rowsOf(size)]
    return (
      make && {
        units: unitsOf(size),
        isAsync: true,
        run: async () => {
          const store = await make(rows)
          store.firstPage()
          return store
        },
        verify: (store) => {
          checkPage(rows, (store as Store).firstPage())
        },
      }
    )
  }

/** `edit` changes the store and the plain rows alike. */
export const afterEach =
  <Rows, Store extends Paged>(
    { rowsOf, makerOf, checkPage }: Scenario<Rows, Store>,
    edit: (store: Store, rows: Rows, count: number) => void,
  ): Workload =>
  async (adapter, { size }) => {
    const rows = rowsOf(size)
    const store = await makerOf(adapter)?.(rowsOf(size))
    // Otherwise the first result would use up the warm-up.
    store?.firstPage()
    let edits = 0
    return (
      store && {
        units: 1,
        run: () => {
          edit(store, rows, ++edits)
          return store.firstPage()
        },
        verify: (page) => {
          checkPage(rows, page)
        },
      }
    )
  }
