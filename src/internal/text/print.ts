import type { IO } from 'fp-ts/IO'
import type { Option } from 'fp-ts/Option'
import type { Show } from 'fp-ts/Show'
import { checkFunction, checkMethod } from '../check/arguments'
import { misuse } from '../check/misuse'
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

export const checkShow = <A>(S: Show<A>, caller: string): void => {
  checkMethod(S, 'show', caller, 'S', 'a Show')
}

type Sink = (line: string) => IO<void>

export const checkSink = (sink: Option<Sink>, caller: string): void => {
  const { _tag, value } = Object(sink) as { _tag?: unknown; value?: unknown }
  if (_tag === 'None') return
  if (_tag !== 'Some') throw misuse(caller, 'sink', 'an Option of a function', sink)
  checkFunction(value, caller, "the sink's value")
}

export const send = (sink: Sink, line: string, caller: string): void => {
  const effect = sink(line)
  if (typeof effect !== 'function') throw misuse(caller, "the sink's result", 'an IO', effect)
  effect()
}
