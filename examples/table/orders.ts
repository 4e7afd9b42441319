// The demo's data.
export const STATUSES = ['open', 'paid', 'shipped'] as const
export type Status = (typeof STATUSES)[number]

export interface Order {
  readonly id: string
  readonly customer: string
  readonly status: Status
  readonly amount: number
}

const CUSTOMERS = ['Bakery', 'Clinic', 'Garage', 'Hotel', 'Library', 'School', 'Studio']

export const idOf = (serial: number): string => `order-${String(serial).padStart(6, '0')}`

/** The same orders each time. */
export const makeOrders = (count: number): Order[] =>
  Array.from({ length: count }, (_, i) => {
    const mixed = Math.imul(i + 1, 0x9e3779b1) >>> 8
    return {
      id: idOf(i),
      customer: `${CUSTOMERS[mixed % CUSTOMERS.length]} ${mixed % 97}`,
      status: STATUSES[mixed % STATUSES.length],
      amount: mixed % 99_991,
    }
  })
