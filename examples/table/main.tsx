import { useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import * as O from 'fp-ts/Option'
import { SortedRecord, Unsorted } from 'fp-ts-string-list'
import { idOf, MAX_AMOUNT, STATUSES } from './data'
import { OrderRow } from './OrderRow'
import * as Table from './state'
import { dispatch, SIZE, useTable } from './store'
import { matching, totalOf } from './views'

const [ROW_HEIGHT, SHOWN_ROWS, EDITS_A_FRAME] = [32, 12, 20]
const COLUMNS = ['id', 'customer', 'status', 'amount'] as const
const HINT = `Enter saves, Escape cancels, Tab goes down. Amounts: 0 to ${MAX_AMOUNT}. A customer is renamed in all rows.`

const random = (bound: number): number => Math.floor(Math.random() * bound)

const randomEdit = (): Table.Action =>
  Table.editOrder(idOf(random(SIZE)), { amount: random(100_000), status: STATUSES[random(3)] })

const onClick = (action: Table.Action) => () => {
  dispatch(action)
}

const Toolbar = ({ table }: { table: Table.State }) => {
  const [isLive, setLive] = useState(false)
  useEffect(() => {
    if (!isLive) return
    const next = (...first: Table.Action[]): number =>
      requestAnimationFrame(() => {
        dispatch(...first, ...Array.from({ length: EDITS_A_FRAME }, randomEdit))
        frame = next()
      })
    let frame = next(Table.checkpoint)
    return () => {
      cancelAnimationFrame(frame)
    }
  }, [isLive])
  return (
    <nav>
      {(['all', ...STATUSES] as const).map((filter) => (
        <button
          key={filter}
          name={filter}
          aria-pressed={filter === table.filter}
          onClick={onClick(Table.show(filter))}
        >
          {filter} ({SortedRecord.size(matching(table.tables, filter)).toLocaleString('en')})
        </button>
      ))}
      <button disabled={isLive || table.past.length === 0} onClick={onClick(Table.undo)}>
        Undo
      </button>
      <button disabled={isLive || table.future.length === 0} onClick={onClick(Table.redo)}>
        Redo
      </button>
      <label>
        <input
          type="checkbox"
          checked={isLive}
          onChange={() => {
            setLive(!isLive)
          }}
        />{' '}
        Random edits
      </label>
    </nav>
  )
}

/** Draws the rows in sight, and the row with the cursor wherever it is. */
const Rows = ({ table }: { table: Table.State }) => {
  const [scrolledTo, setScrolledTo] = useState(0)
  const [rows, { cursor }] = [Table.rowsOf(table), table]
  const count = Unsorted.size(rows)
  const start = Math.max(Math.min(scrolledTo, count - SHOWN_ROWS), 0)
  const positions = new Set(Array.from({ length: SHOWN_ROWS + 1 }, (_, i) => start + i))
  if (cursor) positions.add(Math.min(cursor.position, count - 1))
  const draw = (position: number) => {
    const row = O.toUndefined(Unsorted.nth(position)(rows))?.[1]
    return (
      row && (
        <div
          key={row.id}
          className="row"
          data-id={row.id}
          data-position={position}
          style={{ top: position * ROW_HEIGHT }}
        >
          <OrderRow row={row} cursor={cursor?.id === row.id ? cursor : undefined} />
        </div>
      )
    )
  }
  return (
    <main
      style={{ height: SHOWN_ROWS * ROW_HEIGHT }}
      onScroll={({ currentTarget }) => {
        setScrolledTo(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))
      }}
    >
      <div style={{ height: count * ROW_HEIGHT }}>
        {[...positions].sort((a, b) => a - b).map(draw)}
      </div>
    </main>
  )
}

const App = () => {
  const table = useTable()
  const problem = Table.problemOf(table.cursor)
  const arrow = table.isDescending ? ' ↓' : ' ↑'
  return (
    <>
      <Toolbar table={table} />
      <header className="row">
        {COLUMNS.map((column) => (
          <button key={column} name={column} onClick={onClick(Table.sortBy(column))}>
            {column + (column === table.column ? arrow : '')}
          </button>
        ))}
      </header>
      <Rows table={table} />
      <nav>
        <strong>Total: {totalOf(matching(table.tables, table.filter)).toLocaleString('en')}</strong>
        <output aria-live="off" />
      </nav>
      <p role={problem && 'alert'}>{problem ?? HINT}</p>
    </>
  )
}

createRoot(document.getElementById('root') as HTMLElement).render(<App />)
