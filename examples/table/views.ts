// What the table shows. Each step is made once, and then works only on what changed.
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import { Memo, Order as Orders, Sorted, SortedRecord } from 'fp-ts-string-list'
import type { Item, Unsorted } from 'fp-ts-string-list'
import type { Order, Status, Tables } from './data'

export interface Row extends Order {
  readonly id: string
  readonly customer: string
}

export type Column = 'id' | 'customer' | 'status' | 'amount'
export type Filter = Status | 'all'

export interface Query {
  readonly column: Column
  readonly isDescending: boolean
  readonly filter: Filter
}

type Rows = SortedRecord.SortedRecord<string, Row>

const withCustomer = Memo.join(
  (order: Order, nameOf: (id: string) => O.Option<string>, id): Row => ({
    ...order,
    id,
    customer: O.toUndefined(nameOf(order.customerId)) ?? '',
  }),
)
const byStatus = Memo.indexBy((_, row: Row) => row.status)

const sorters = <C extends Column>(column: C, ord: Ord.Ord<Row[C]>) => {
  const ascending = Ord.contramap(([, row]: Item<Row>) => row[column])(ord)
  return { ascending: Memo.sortBy(ascending), descending: Memo.sortBy(Ord.reverse(ascending)) }
}

const SORTERS = {
  id: sorters('id', S.Ord),
  customer: sorters('customer', Orders.natural),
  status: sorters('status', S.Ord),
  amount: sorters('amount', N.Ord),
}

export const totalOf = Memo.foldMap(N.MonoidSum)((row: Row) => row.amount)

export const matching = ({ orders, customers }: Tables, filter: Filter): Rows => {
  const all = pipe(orders, withCustomer(customers))
  return filter === 'all'
    ? all
    : (O.toUndefined(Sorted.lookup(filter)(byStatus(all))) ?? SortedRecord.empty)
}

export const sortedRows = (
  tables: Tables,
  { column, isDescending, filter }: Query,
): Unsorted.Unsorted<Row> =>
  SORTERS[column][isDescending ? 'descending' : 'ascending'](matching(tables, filter))
