import { isIterable } from '../check/arguments'
import { readItems } from '../check/collections'
import type { Item } from '../tree/item'
import type { Failure } from './types'

/**
 * Reads the items of `adoptMany`. If the collection throws halfway or has a malformed item, the other
 * items have still been handed over. So it gives those beside the error.
 */
export const salvageItems = <A>(
  source: Iterable<Item<A>>,
  caller: string,
): { readonly items: readonly Item<A>[]; readonly error?: Failure<never> } => {
  const items: Item<A>[] = []
  try {
    if (isIterable(source)) for (const item of source) items.push(item)
    readItems(isIterable(source) ? items : source, caller)
    return { items }
  } catch (cause) {
    return { items: items.filter((item) => Array.isArray(item)), error: { _tag: 'Threw', cause } }
  }
}
