// The table's state, its edits and its selectors. Nothing here knows of React.
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import { Memo, Sorted, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'
import type { Order, Status } from './orders'

type Orders = Sorted.Sorted<Order>
export type Column = keyof Order
export type Filter = Status | 'all'

export interface State {
  readonly orders: Orders
  /** Earlier and undone versions, the nearest first. They share all but a few nodes with `orders`. */
  readonly past: readonly Orders[]
  readonly future: readonly Orders[]
  readonly column: Column
  readonly isDescending: boolean
  readonly filter: Filter
}

export type Action = (state: State) => State

export const initial = (all: readonly Order[]): State => ({
  orders: Sorted.fromItems(all.map((order) => [order.id, order])),
  past: [],
  future: [],
  column: 'id',
  isDescending: false,
  filter: 'all',
})

/** Starts a step of the history: `undo` comes back to this version. */
export const checkpoint: Action = (state) => ({
  ...state,
  past: [state.orders, ...state.past],
  future: [],
})

export const edit =
  (id: string, fields: Partial<Omit<Order, 'id'>>): Action =>
  (state) => ({
    ...state,
    orders: pipe(
      state.orders,
      Sorted.alterAt(
        id,
        O.map((order) => ({ ...order, ...fields })),
      ),
    ),
  })

export const undo: Action = (state) => {
  const { orders, past, future } = state
  return past.length === 0
    ? state
    : { ...state, orders: past[0], past: past.slice(1), future: [orders, ...future] }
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

// Each step is made once, and then works only on what changed since its last list.

const byStatus = Memo.indexBy((_, order: Order) => order.status)
const sum = Memo.foldMap(N.MonoidSum)((order: Order) => order.amount)

const sorters = <C extends Column>(column: C, ord: Ord.Ord<Order[C]>) => {
  const ascending = Ord.contramap(([, order]: Item<Order>) => order[column])(ord)
  return { ascending: Memo.sortBy(ascending), descending: Memo.sortBy(Ord.reverse(ascending)) }
}

const SORTERS = {
  id: sorters('id', S.Ord),
  customer: sorters('customer', S.Ord),
  status: sorters('status', S.Ord),
  amount: sorters('amount', N.Ord),
}

const NO_ORDERS = Sorted.empty<Order>()

const matching = (orders: Orders, filter: Filter): Orders =>
  filter === 'all'
    ? orders
    : pipe(
        orders,
        byStatus,
        Sorted.lookup(filter),
        O.getOrElse(() => NO_ORDERS),
      )

export const countOf = (state: State, filter: Filter): number =>
  Sorted.size(matching(state.orders, filter))

export const totalOf = (state: State): number => sum(matching(state.orders, state.filter))

export const pageOf = (state: State, start: number, count: number): readonly Order[] => {
  const sort = SORTERS[state.column][state.isDescending ? 'descending' : 'ascending']
  return pipe(
    matching(state.orders, state.filter),
    sort,
    Unsorted.dropLeft(start),
    Unsorted.takeLeft(count),
    Unsorted.values,
  )
}
