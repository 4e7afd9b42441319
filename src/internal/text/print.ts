import type { Show } from 'fp-ts/Show'
import type { List } from '../list/list'
import type { ListKind } from '../list/types'

const LINE_BREAK = /[\n\v\f\r\u0085\u2028\u2029]/g

const escape = (lineBreak: string): string => {
  if (lineBreak === '\n') return '\\n'
  if (lineBreak === '\r') return '\\r'
  return `\\u${lineBreak.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** The header, if there is one, and then exactly one line an item. */
export function* printedLines<A>(
  list: List<ListKind, A>,
  values: Show<A>,
  header: string | undefined,
): Generator<string, void> {
  if (header !== undefined) yield header
  for (const [key, value] of list) yield `${key}:${values.show(value)}`.replace(LINE_BREAK, escape)
}
