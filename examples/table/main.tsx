import { memo, useEffect, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react'
import { createRoot } from 'react-dom/client'
import { idOf, makeOrders, STATUSES } from './orders'
import type { Order, Status } from './orders'
import * as Table from './state'

const [SIZE, ROW_HEIGHT, SHOWN_ROWS, EDITS_A_FRAME] = [100_000, 32, 12, 20]
const COLUMNS = ['id', 'customer', 'status', 'amount'] as const

let state = Table.initial(makeOrders(SIZE))
const listeners = new Set<() => void>()
const meter = { startedAt: performance.now(), rowsDrawn: 0 }

const subscribe = (listener: () => void) => (
  listeners.add(listener),
  () => listeners.delete(listener)
)

const dispatch = (...actions: Table.Action[]): void => {
  meter.startedAt = performance.now()
  state = actions.reduce((next, action) => action(next), state)
  for (const listener of listeners) listener()
}

const random = (bound: number): number => Math.floor(Math.random() * bound)

const randomEdit = (): Table.Action =>
  Table.edit(idOf(random(SIZE)), { amount: random(100_000), status: STATUSES[random(3)] })

/** An order that has not changed is the same object, so React skips its row. */
const Row = memo(({ order }: { order: Order }) => {
  useLayoutEffect(() => {
    meter.rowsDrawn++
  })
  const save = (fields: Partial<Order>): void => {
    dispatch(Table.checkpoint, Table.edit(order.id, fields))
  }
  return (
    <div className="row" data-id={order.id}>
      <span>{order.id}</span>
      <span>{order.customer}</span>
      <select
        aria-label="status"
        value={order.status}
        onChange={({ target }) => {
          save({ status: target.value as Status })
        }}
      >
        {STATUSES.map((status) => (
          <option key={status}>{status}</option>
        ))}
      </select>
      <input
        key={order.amount}
        aria-label="amount"
        type="number"
        defaultValue={order.amount}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Enter') currentTarget.blur()
        }}
        onBlur={({ target }) => {
          const amount = target.valueAsNumber
          if (!Number.isFinite(amount)) target.value = String(order.amount)
          else if (amount !== order.amount) save({ amount })
        }}
      />
    </div>
  )
})

const Toolbar = ({ table }: { table: Table.State }) => {
  const [isLive, setLive] = useState(false)
  useEffect(() => {
    if (!isLive) return
    dispatch(Table.checkpoint)
    let frame = requestAnimationFrame(function next() {
      dispatch(...Array.from({ length: EDITS_A_FRAME }, randomEdit))
      frame = requestAnimationFrame(next)
    })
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
          onClick={() => {
            dispatch(Table.show(filter))
          }}
        >
          {filter} ({Table.countOf(table, filter).toLocaleString('en')})
        </button>
      ))}
      <button
        disabled={isLive || table.past.length === 0}
        onClick={() => {
          dispatch(Table.undo)
        }}
      >
        Undo
      </button>
      <button
        disabled={isLive || table.future.length === 0}
        onClick={() => {
          dispatch(Table.redo)
        }}
      >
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

const App = () => {
  const table = useSyncExternalStore(subscribe, () => state)
  const [scrolledTo, setScrolledTo] = useState(0)
  const output = useRef<HTMLOutputElement>(null)
  useLayoutEffect(() => {
    const took = (performance.now() - meter.startedAt).toFixed(1)
    if (output.current)
      output.current.value = `Last update: ${took} ms, rows drawn again: ${meter.rowsDrawn}`
    meter.rowsDrawn = 0
  })
  const count = Table.countOf(table, table.filter)
  const start = Math.max(Math.min(scrolledTo, count - SHOWN_ROWS), 0)
  const arrow = table.isDescending ? ' ↓' : ' ↑'
  return (
    <>
      <Toolbar table={table} />
      <header className="row">
        {COLUMNS.map((column) => (
          <button
            key={column}
            name={column}
            onClick={() => {
              dispatch(Table.sortBy(column))
            }}
          >
            {column + (column === table.column ? arrow : '')}
          </button>
        ))}
      </header>
      <main
        style={{ height: SHOWN_ROWS * ROW_HEIGHT, overflowAnchor: 'none' }}
        onScroll={({ currentTarget }) => {
          meter.startedAt = performance.now()
          setScrolledTo(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))
        }}
      >
        <div style={{ height: (count - start) * ROW_HEIGHT, paddingTop: start * ROW_HEIGHT }}>
          {Table.pageOf(table, start, SHOWN_ROWS + 1).map((order) => (
            <Row key={order.id} order={order} />
          ))}
        </div>
      </main>
      <nav>
        <strong>Total: {Table.totalOf(table).toLocaleString('en')}</strong>
        <output ref={output} />
      </nav>
    </>
  )
}

createRoot(document.getElementById('root') as HTMLElement).render(<App />)
