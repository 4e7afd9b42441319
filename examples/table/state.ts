// The table's state and its actions. Nothing here knows of React.
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { SortedRecord, Unsorted } from 'fp-ts-string-list'
import { MAX_AMOUNT, type Order, type Status, type Tables } from './data'
import { matching, sortedRows, type Column, type Filter, type Query, type Row } from './views'

export type Field = Exclude<Column, 'id'>

/** The field that has the focus. Its row stays at `position`, however the other rows move. */
export interface Cursor {
  readonly id: string
  readonly field: Field
  readonly position: number
  /** What has been typed, and not yet saved. */
  readonly draft?: string
}

export interface State extends Query {
  readonly tables: Tables
  /** Earlier and undone versions, the nearest first. They share all but a few nodes with `tables`. */
  readonly past: readonly Tables[]
  readonly future: readonly Tables[]
  readonly cursor?: Cursor
}

export type Action = (state: State) => State

export const initial = (tables: Tables): State => ({
  tables,
  past: [],
  future: [],
  column: 'id',
  isDescending: false,
  filter: 'all',
})

const rowOf = ({ tables }: State, id: string): Row =>
  O.toUndefined(SortedRecord.lookup(id)(matching(tables, 'all'))) as Row // No order is ever deleted.

/** The rows in the order that they are shown. */
export const rowsOf = (state: State): Unsorted.Unsorted<Row> => {
  const sorted = sortedRows(state.tables, state)
  if (state.cursor === undefined) return sorted
  const { id, position } = state.cursor
  const others = Unsorted.deleteAt(id)(sorted)
  const at = Math.min(position, Unsorted.size(others))
  return O.toUndefined(Unsorted.insertNth(at, id, rowOf(state, id))(others)) ?? sorted
}

/** Why the draft cannot be saved, if it cannot. */
export const problemOf = (cursor: Cursor | undefined): string | undefined => {
  const text = cursor?.draft?.trim()
  if (text === '' && cursor?.field === 'customer') return 'A customer needs a name.'
  if (
    text !== undefined &&
    cursor?.field === 'amount' &&
    !(/^\d+$/.test(text) && Number(text) <= MAX_AMOUNT)
  )
    return `An amount is a whole number from 0 to ${MAX_AMOUNT}.`
  return undefined
}

/** Starts a step of the history: `undo` comes back to this version. */
export const checkpoint: Action = (state) => ({
  ...state,
  past: [state.tables, ...state.past],
  future: [],
})

export const editOrder =
  (id: string, fields: Partial<Order>): Action =>
  (state) => {
    const orders = pipe(
      state.tables.orders,
      SortedRecord.alterAt(
        id,
        O.map((order) => ({ ...order, ...fields })),
      ),
    )
    return { ...state, tables: { ...state.tables, orders } }
  }

const saved = (state: State): State => {
  if (state.cursor?.draft === undefined) return state
  const { id, field } = state.cursor
  const [row, text] = [rowOf(state, id), state.cursor.draft.trim()]
  const value = field === 'amount' ? Number(text) : (text as Status)
  if (value === row[field]) return state
  if (field !== 'customer') return editOrder(id, { [field]: value })(checkpoint(state))
  const customers = SortedRecord.upsertAt(row.customerId, text)(state.tables.customers)
  return { ...checkpoint(state), tables: { ...state.tables, customers } }
}

/** Saves the draft, and then sets the cursor. A draft that cannot be saved stays, and takes the focus back. */
const saveThen =
  (cursorIn: (state: State) => Cursor | undefined): Action =>
  (state) => {
    if (state.cursor && problemOf(state.cursor)) return { ...state, cursor: { ...state.cursor } }
    const next = saved(state)
    return { ...next, cursor: cursorIn(next) }
  }

export const focus =
  (cursor: Cursor): Action =>
  (state) =>
    state.cursor?.id === cursor.id && state.cursor.field === cursor.field
      ? state
      : saveThen(() => cursor)(state)

/** Saves, and goes to a field of the row that is shown `rows` further down. */
export const move =
  (rows: number, field: Field): Action =>
  (state) => {
    const position = (state.cursor?.position ?? 0) + rows
    const target = O.toUndefined(Unsorted.nth(position)(rowsOf(state)))
    return saveThen(() => target && { id: target[0], field, position })(state)
  }

/** Saves, and follows the row to its sorted place. If it has left the filter, the next row takes the cursor. */
export const enter: Action = saveThen((state) => {
  if (state.cursor === undefined) return undefined
  const { id, field, position: old } = state.cursor
  const sorted = sortedRows(state.tables, state)
  const position =
    O.toUndefined(Unsorted.indexOf(id)(sorted)) ?? Math.min(old, Unsorted.size(sorted) - 1)
  const target = O.toUndefined(Unsorted.nth(position)(sorted))
  return target && { id: target[0], field, position }
})

export const leave: Action = (state) =>
  problemOf(state.cursor) ? state : saveThen(() => undefined)(state)

/** `undefined` cancels the edit. */
export const type =
  (draft: string | undefined): Action =>
  (state) => ({ ...state, cursor: state.cursor && { ...state.cursor, draft } })

export const undo: Action = (state) => {
  const { tables, past, future } = state
  return past.length === 0
    ? state
    : { ...state, tables: past[0], past: past.slice(1), future: [tables, ...future] }
}

const mirror: Action = (state) => ({ ...state, past: state.future, future: state.past })

export const redo: Action = (state) => mirror(undo(mirror(state)))

/** A second click on a column reverses it. */
export const sortBy =
  (column: Column): Action =>
  (state) => ({ ...state, column, isDescending: column === state.column && !state.isDescending })

export const show =
  (filter: Filter): Action =>
  (state) => ({ ...state, filter })
