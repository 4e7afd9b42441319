// What the bytes themselves say about their encoding.

/** UTF-32LE comes before UTF-16LE, whose mark starts its own. */
const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0x00, 0x00]],
  ['utf-32be', [0x00, 0x00, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

/** The encodings whose byte order mark the bytes start with, likeliest first. */
export const markedAs = (bytes: Uint8Array): string[] =>
  MARKS.filter(([, mark]) => mark.every((byte, i) => bytes[i] === byte)).map(([name]) => name)

/** Enough to hold many lines. */
const SAMPLE_BYTES = 4096

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d

/**
 * Unmarked UTF-16 is often valid UTF-8, and would silently give keys full of NULs. It shows in the
 * zero bytes beside its ASCII characters: most of its units, or at least its line ends. Text that
 * is known not to be UTF-8 needs only one such line end.
 */
export const looksLikeUtf16 = (bytes: Uint8Array, notUtf8: boolean): boolean => {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const units = sample.length >> 1
  const lineEnds = sample.filter(isLineEnd).length
  return [0, 1].some((low) => {
    let narrow = 0
    let narrowLineEnds = 0
    for (let unit = 0; unit < units; unit++) {
      const byte = sample[unit * 2 + low]
      if (byte === 0 || sample[unit * 2 + 1 - low] !== 0) continue
      narrow++
      if (isLineEnd(byte)) narrowLineEnds++
    }
    if (notUtf8 && narrowLineEnds > 0) return true
    if (bytes.length % 2 !== 0) return false
    return narrow * 2 > units || narrowLineEnds * 2 > lineEnds
  })
}
