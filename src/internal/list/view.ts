import type { Item } from '../tree/item'

/**
 * An item in the wire format. A missing value is `undefined`, which JSON would turn into `null`.
 *
 * @since 0.1.0
 */
export type WireItem<A> =
  readonly [key: string] | readonly [key: string, value: Exclude<A, undefined>]

export const toWire = <A>(item: Item<A>): WireItem<A> =>
  item[1] === undefined ? [item[0]] : (item as WireItem<A>)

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

const SHOWN_ITEMS = 10
const SHOWN_CHARACTERS = 60

/** A value can be anything, and even reading it may throw. */
const briefly = (value: unknown): string => {
  try {
    const isJson = typeof value === 'object' || typeof value === 'string'
    const text = (isJson ? JSON.stringify : String)(value)
    return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text
  } catch {
    return Object.prototype.toString.call(value)
  }
}

/** The type, the size and the first items, on one line. */
export const summary = (name: string, items: Iterable<Item<unknown>>, size: number): string => {
  const shown: string[] = []
  for (const item of items) {
    if (shown.push(`[${toWire(item).map(briefly).join(', ')}]`) === SHOWN_ITEMS) break
  }
  if (size > SHOWN_ITEMS) shown.push(`… ${size - SHOWN_ITEMS} more`)
  return `${name}(${size}) [${shown.join(', ')}]`
}
