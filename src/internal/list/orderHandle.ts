import type { Collation } from '../keyed/collation'
import { defineTag } from './tag'

/**
 * A list's order as its own properties show it. Deep equality finds all of these equal, since lists
 * are equal by their items. Yet a deep copy needs the order, and lodash hands on as it is what it takes
 * for an `Error`, and compares those by name and message, which these lack.
 */
export class OrderHandle {
  readonly #collation: Collation

  constructor(collation: Collation) {
    this.#collation = collation
  }

  /** A copy that is not lodash's, such as the one a test runner makes to print it, has none. */
  static collationOf(handle: OrderHandle): Collation | undefined {
    return #collation in handle ? handle.#collation : undefined
  }

  get collation(): Collation {
    return this.#collation
  }
}

defineTag(OrderHandle.prototype, () => 'OrderHandle', 'Error')
