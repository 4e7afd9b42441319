import type { Collation } from '../../collation/collation'
import { defineTag } from './tag'

/**
 * Holds a list's order in the list's own property `order`. Lists are equal by their items alone, so it has
 * no properties, and deep equality finds any two handles equal.
 *
 * A deep copy of a list must keep its order. lodash's `cloneDeep` does not copy errors, so a handle poses
 * as an `Error` to lodash. lodash compares errors by name and message, and a handle has neither.
 */
export class OrderHandle {
  readonly #collation: Collation

  constructor(collation: Collation) {
    this.#collation = collation
  }

  /** A copy of a handle, such as a test runner makes for printing, has no collation. */
  static collationOf(handle: OrderHandle): Collation | undefined {
    return #collation in handle ? handle.#collation : undefined
  }

  get collation(): Collation {
    return this.#collation
  }
}

defineTag(OrderHandle.prototype, () => 'OrderHandle', 'Error')
