// The demo's two tables.
import { SortedRecord } from 'fp-ts-string-list'

export const STATUSES = ['open', 'paid', 'shipped'] as const
export type Status = (typeof STATUSES)[number]

export const MAX_AMOUNT = 999_999

export interface Order {
  readonly customerId: string
  readonly status: Status
  readonly amount: number
}

export interface Tables {
  readonly orders: SortedRecord.SortedRecord<string, Order>
  /** Each customer's name, by id. */
  readonly customers: SortedRecord.SortedRecord<string, string>
}

const TRADES = ['Bakery', 'Clinic', 'Garage', 'Hotel', 'Library', 'School', 'Studio']

export const idOf = (serial: number): string => `#${String(serial).padStart(6, '0')}`

/** The same tables each time. A customer has about 100 orders. */
export const makeTables = (size: number): Tables => {
  const names = Array.from(
    { length: size / 100 },
    (_, i) => `${TRADES[i % TRADES.length]} ${i + 1}`,
  )
  const orders = Array.from({ length: size }, (_, i): [string, Order] => {
    const mixed = Math.imul(i + 1, 0x9e3779b1) >>> 8
    const status = STATUSES[(mixed >> 10) % STATUSES.length]
    return [idOf(i), { customerId: `c${mixed % names.length}`, status, amount: mixed % 99_991 }]
  })
  return {
    orders: SortedRecord.fromEntries(orders),
    customers: SortedRecord.fromEntries(names.map((name, i) => [`c${i}`, name])),
  }
}
