import { isLeft, left, right } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import { decoderLabel, firstMisread, firstUnknownRow, withControlsInPlace } from './quirks'
import { isUtf32le, looksLikeUtf16, markedAs } from './sniff'
import { lineAfter } from './split'

/**
 * Why bytes could not be read as text.
 *
 * @since 0.1.0
 * @category model
 */
export interface DecodeError {
  /** One line that names the cause. */
  readonly message: string
  /** For bytes that the encoding does not allow: the line that they are on, counted from 1. */
  readonly line?: number
}

/** Every supported runtime has this. Declaring it here spares users the DOM's or Node's types. */
declare class TextDecoder {
  readonly encoding: string
  constructor(label: string, options?: { fatal: boolean; ignoreBOM: boolean })
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string
}

/** The mark is left in for `lines` to drop, so that only one is. */
const decoderFor = (label: string): TextDecoder =>
  new TextDecoder(decoderLabel(label), { fatal: true, ignoreBOM: true })

/** Small enough to go through byte by byte once it is known to hold the fault. */
const CHUNK_BYTES = 1 << 16

/** No engine's string limit is lower, so a failure below this size means bad bytes. */
const ONE_CALL_BYTES = 1 << 28

const UNMARKED_UTF16 = 'UTF-16 without a byte order mark: name its encoding, utf-16le or utf-16be'

const unsupported = (encoding: string): DecodeError => ({
  message: `the text is ${encoding.toUpperCase()}, which is not supported`,
})

const NO_DECODER =
  "this runtime has no global TextDecoder; under Jest's jsdom, set it to the one in node:util"

const badBytes = (before: string, encoding: string): DecodeError => {
  const line = lineAfter(before)
  return { message: `line ${line} is not valid ${encoding.toUpperCase()}`, line }
}

/**
 * Decodes in chunks, and from `slowFrom` on byte by byte, which finds the line of a fault. Streaming
 * also keeps Node 20 from reading windows-1252 as Latin-1.
 */
const decodeInChunks = (
  bytes: Uint8Array,
  encoding: string,
  slowFrom: number,
): Either<DecodeError, string> => {
  const decoder = decoderFor(encoding)
  let text = ''
  for (let from = 0; ;) {
    const atEnd = from >= bytes.length
    const to = from + (from < slowFrom ? CHUNK_BYTES : 1)
    let piece: string
    try {
      piece = atEnd ? decoder.decode() : decoder.decode(bytes.subarray(from, to), { stream: true })
    } catch {
      return atEnd || from >= slowFrom
        ? left(badBytes(text, encoding))
        : decodeInChunks(bytes, encoding, from)
    }
    try {
      text += piece
    } catch {
      return left({ message: `the text of ${bytes.length} bytes is longer than a string can be` })
    }
    if (atEnd) return right(text)
    from = to
  }
}

/** One call gives a string of one byte a character where it can, which is faster to compare. */
const decodeAtOnce = (bytes: Uint8Array): string | undefined => {
  try {
    return bytes.length < ONE_CALL_BYTES ? decoderFor('utf-8').decode(bytes) : undefined
  } catch {
    return undefined
  }
}

/** Refuses what the runtime would misread. */
const decodeChecked = (bytes: Uint8Array, encoding: string): Either<DecodeError, string> => {
  const unknown = firstUnknownRow(bytes, encoding)
  const text = decodeInChunks(unknown < 0 ? bytes : bytes.subarray(0, unknown), encoding, Infinity)
  if (isLeft(text)) return text
  const misread = firstMisread(text.right, encoding)
  if (misread < 0 && unknown < 0)
    return right(
      withControlsInPlace(text.right, encoding, (some) => decoderFor(encoding).decode(some)),
    )
  const line = lineAfter(misread < 0 ? text.right : text.right.slice(0, misread))
  const message = `line ${line} is not valid ${encoding.toUpperCase()}, or has a character that this runtime's decoder lacks`
  return left({ message, line })
}

/** The web's `ascii` is windows-1252, which would let any byte through. */
const decodeAscii = (bytes: Uint8Array): Either<DecodeError, string> => {
  const fault = bytes.findIndex((byte) => byte >= 0x80)
  const valid = decodeAs(fault < 0 ? bytes : bytes.subarray(0, fault), 'utf-8')
  return fault < 0 || isLeft(valid) ? valid : left(badBytes(valid.right, 'ascii'))
}

const decodeAs = (bytes: Uint8Array, encoding: string): Either<DecodeError, string> => {
  if (encoding === 'ascii') return decodeAscii(bytes)
  const text = encoding === 'utf-8' ? decodeAtOnce(bytes) : undefined
  return text === undefined ? decodeChecked(bytes, encoding) : right(text)
}

/** The standard name for a label, or `undefined`. */
const encodingNamed = (label: string): string | undefined => {
  const name = label.trim().toLowerCase()
  if (['ascii', 'us-ascii', 'ansi_x3.4-1968'].includes(name)) return 'ascii'
  if (name === 'utf-16' || name === 'utf16') return 'utf-16'
  try {
    return new TextDecoder(name.replace(/^utf16/, 'utf-16')).encoding
  } catch {
    return undefined
  }
}

const decodeNamed = (bytes: Uint8Array, label: string): Either<DecodeError, string> => {
  const named = encodingNamed(label)
  if (named === undefined) return left({ message: `unknown encoding ${JSON.stringify(label)}` })
  const marks = markedAs(bytes)
  if (named.startsWith('utf-16') && isUtf32le(bytes)) return left(unsupported('utf-32le'))
  const marked = marks.find((mark) => mark.startsWith(named))
  if (marked !== undefined) return decodeAs(bytes, marked)
  if (marks.length > 0) {
    const [mark, name] = [marks[0].toUpperCase(), named.toUpperCase()]
    return left({ message: `the text starts with a ${mark} byte order mark, so it is not ${name}` })
  }
  return named === 'utf-16'
    ? left({ message: `the text is ${UNMARKED_UTF16}` })
    : decodeAs(bytes, named)
}

/** It goes by the tag, since a buffer may come from another realm, as it does under Jest. */
export const viewOf = (bytes: unknown): Uint8Array | undefined => {
  if (ArrayBuffer.isView(bytes))
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const isBuffer = /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(bytes))
  return isBuffer ? new Uint8Array(bytes as ArrayBuffer) : undefined
}

export const decode = (
  bytes: Uint8Array,
  label: string | undefined,
): Either<DecodeError, string> => {
  if (typeof TextDecoder === 'undefined') return left({ message: NO_DECODER })
  if (label !== undefined) return decodeNamed(bytes, label)
  const marked = markedAs(bytes).at(0)
  if (marked?.startsWith('utf-32')) return left(unsupported(marked))
  if (marked !== undefined) return decodeAs(bytes, marked)
  const text = decodeAs(bytes, 'utf-8')
  return looksLikeUtf16(bytes, isLeft(text))
    ? left({ message: `the text looks like ${UNMARKED_UTF16} (or utf-8, if it is that)` })
    : text
}
