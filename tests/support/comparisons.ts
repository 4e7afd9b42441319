import { Order } from 'fp-ts-string-list'
import { collationOf } from '../../src/internal/collation/collation'
import type { Collation } from '../../src/internal/collation/collation'

const { layout } = collationOf(Order.codeUnits)

/** The general paths fetch the order for each comparison, and the searches by abbreviation never do. */
export const comparisonsIn = (work: (collation: Collation) => unknown) => {
  let count = 0
  work({
    layout,
    get order() {
      count++
      return Order.codeUnits
    },
  })
  return count
}
