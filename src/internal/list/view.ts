import type { Item } from '../tree/item'

/** An item in the wire format. A missing value is `undefined`, which JSON would turn into `null`. */
export type WireItem<A> = readonly [key: string, value?: A]

export const toWire = <A>(item: Item<A>): WireItem<A> => (item[1] === undefined ? [item[0]] : item)

/**
 * An array that the console prints under the list's name and size, filled only as far as it will
 * be shown. Leaving the printing to the console keeps its colours, depth limit and cycle check.
 */
export const consoleView = <A>(
  name: string,
  items: Iterable<Item<A>>,
  size: number,
  limit: number | null = 100,
): unknown => {
  const view = new { [name]: class extends Array<WireItem<A>> {} }[name]()
  for (const item of items) {
    if (view.length >= (limit ?? size)) break
    view.push(toWire(item))
  }
  view.length = size
  return view
}
