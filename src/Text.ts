/**
 * Lists from text, and text from lists.
 *
 * @module
 */
import { isLeft, left, right, type Either } from 'fp-ts/Either'
import type { IO } from 'fp-ts/IO'
import { isNone, type Option } from 'fp-ts/Option'
import type { Show } from 'fp-ts/Show'
import { checkString, isRecord } from './internal/check/arguments'
import { unwrapAny } from './internal/check/lists'
import { misuse } from './internal/check/misuse'
import { keysOnly, unsortedList } from './internal/list/convert'
import type { AnyList, Unsorted } from './internal/list/types'
import { decode, isBytes, type DecodeError } from './internal/text/decode'
import { checkShow, checkSink, printedLines, send } from './internal/text/print'
import type { SplitOptions } from './internal/text/split'
import * as pieces from './internal/text/split'
import { keysOf } from './internal/tree/fold'

export type { DecodeError, SplitOptions }

const listOrThrow = (keys: string[] | undefined, caller: string, what: string): Unsorted => {
  if (keys === undefined) throw new RangeError(`${caller}: ${pieces.tooMany(what)}`)
  return unsortedList(keysOnly(keys))
}

/**
 * Cuts a text at a separator, or at any of an array of them: the longest, where several match at
 * one place. As in git, `''` gives one empty key. An empty separator is a `TypeError`, and
 * more than 100 million pieces a `RangeError`.
 *
 * The keys may keep the whole text in memory; see `Unsorted.detach`.
 *
 * @complexity O(length × separators)
 * @example
 * const list = pipe('a, b;; c', Text.split([',', ';'], { trim: true, nonEmpty: true }))
 * assert.deepStrictEqual(Unsorted.keys(list), ['a', 'b', 'c'])
 * @since 0.1.0
 * @category parsing
 */
export const split = (
  separators: string | ReadonlyArray<string>,
  options: SplitOptions = {},
): ((text: string) => Unsorted) => {
  if (!isRecord(options)) throw misuse('Text.split', 'options', 'an object', options)
  const all = [separators].flat()
  for (const separator of all) {
    if (typeof separator !== 'string' || separator === '') {
      throw misuse('Text.split', 'separators', 'non-empty strings', separator)
    }
  }
  return (text) =>
    listOrThrow(
      pieces.split(checkString(text, 'Text.split', 'text'), all, options),
      'Text.split',
      'pieces',
    )
}

/**
 * The lines of a text. LF, CRLF or CR ends a line, and no line follows a final line end. A leading
 * byte order mark is dropped. Blank lines and spaces stay. More than 100 million lines are a `RangeError`.
 *
 * @complexity O(length)
 * @example
 * assert.deepStrictEqual(Unsorted.keys(Text.lines('a\r\n\nb\n')), ['a', '', 'b'])
 * @since 0.1.0
 * @category parsing
 */
export const lines = (text: string): Unsorted =>
  listOrThrow(pieces.lines(checkString(text, 'Text.lines', 'text')), 'Text.lines', 'lines')

/**
 * The lines of a file's bytes, as `lines` cuts them. `encoding` is a label of the Encoding Standard, and is UTF-8 unless you give
 * another. A byte order mark wins over it. Bad bytes are a `Left`, and never U+FFFD; so are more than 100 million lines.
 *
 * @complexity O(length)
 * @example
 * const bytes = Uint8Array.of(0x61, 0x0a, 0xe9)
 * assert.ok(E.isLeft(Text.decodeLines(bytes)))
 * assert.deepStrictEqual(pipe(Text.decodeLines(bytes, 'latin1'), E.map(Unsorted.keys)), E.right(['a', 'é']))
 * @since 0.1.0
 * @category parsing
 */
export const decodeLines = (
  bytes: Uint8Array | ArrayBufferLike,
  encoding?: string,
): Either<DecodeError, Unsorted> => {
  const caller = 'Text.decodeLines'
  if (!isBytes(bytes)) throw misuse(caller, 'bytes', 'a Uint8Array or an ArrayBuffer', bytes)
  const text = decode(
    bytes as ArrayBuffer,
    encoding === undefined ? 'utf-8' : checkString(encoding, caller, 'encoding'),
  )
  if (isLeft(text)) return text
  const keys = pieces.lines(text.right)
  return keys ? right(unsortedList(keysOnly(keys))) : left({ message: pieces.tooMany('lines') })
}

/**
 * The keys of a list of either type, with a separator between them.
 *
 * @complexity O(total length)
 * @example
 * assert.equal(pipe(Sorted.fromKeys(['b', 'a']), Text.join(', ')), 'a, b')
 * @since 0.1.0
 * @category printing
 */
export const join =
  (separator: string) =>
  (list: AnyList<unknown>): string =>
    keysOf(unwrapAny(list, 'Text.join').tree).join(checkString(separator, 'Text.join', 'separator'))

/**
 * The header, then one `key:value` a line, with no line end after the last. Line breaks in a key or
 * a shown value are escaped. It is for people to read: to store a list, use `Codec`.
 *
 * @complexity O(total length)
 * @example
 * const list = Unsorted.fromRecord({ 'a\nb': 1, c: 2 })
 * assert.equal(pipe(list, Text.print(N.Show, 'counts')), 'counts\na\\nb:1\nc:2')
 * @since 0.1.0
 * @category printing
 */
export const print =
  <A>(S: Show<A>, header?: string) =>
  (list: AnyList<A>): string => {
    checkShow(S, 'Text.print')
    return Array.from(printedLines(unwrapAny(list, 'Text.print'), S, header)).join('\n')
  }

/**
 * Sends the lines of `print` to a sink, one at a time. With `none` for a sink it never touches the
 * items, so tracing that is switched off costs nothing.
 *
 * @complexity O(total length); O(1) with `none`
 * @example
 * const log: string[] = []
 * const sink = O.some((line: string) => () => void log.push(line))
 * pipe(Unsorted.fromRecord({ a: 1 }), Text.trace(sink, N.Show))()
 * assert.deepStrictEqual(log, ['a:1'])
 * @since 0.1.0
 * @category printing
 */
export const trace =
  <A>(sink: Option<(line: string) => IO<void>>, S: Show<A>, header?: string) =>
  (list: AnyList<A>): IO<void> => {
    checkSink(sink, 'Text.trace')
    checkShow(S, 'Text.trace')
    const opened = unwrapAny(list, 'Text.trace')
    return () => {
      if (isNone(sink)) return
      for (const line of printedLines(opened, S, header)) send(sink.value, line, 'Text.trace')
    }
  }
