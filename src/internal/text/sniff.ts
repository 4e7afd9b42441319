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

/** Its mark is also that of UTF-16LE followed by U+0000, so this looks at every character too. */
export const isUtf32le = (bytes: Uint8Array): boolean =>
  markedAs(bytes).includes('utf-32le') &&
  bytes.length % 4 === 0 &&
  bytes.every((byte, i) => i % 4 < 2 || byte <= (i % 4 === 2 ? 0x10 : 0))

/** Enough to hold many lines. */
const SAMPLE_BYTES = 4096

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d

/** The high byte of UTF-16 up to U+1FFF, unless it is one that UTF-8 text has all over. */
const isControl = (byte: number): boolean => byte < 0x20 && byte !== 0x09 && !isLineEnd(byte)

/**
 * Unmarked UTF-16 is often valid UTF-8, and would silently give keys full of control characters. It
 * shows in those, as every other byte, or in the zero beside each line end. Text that is known not to
 * be UTF-8 needs only one such line end.
 *
 * An odd number of bytes is either UTF-16 that was cut short or UTF-8, which may have a NUL beside each
 * line end too. In UTF-8, some line ends then fall on high bytes. In UTF-16 those bytes belong to
 * scripts such as Gurmukhi and Malayalam, so a text has either none or many.
 */
export const looksLikeUtf16 = (bytes: Uint8Array, notUtf8: boolean): boolean => {
  const units = Math.min(bytes.length, SAMPLE_BYTES) >> 1
  return [0, 1].some((offset) => {
    let controls = 0
    let lineEnds = 0
    let wideLineEnds = 0
    let highLineEnds = 0
    let beyondLatin1 = 0
    for (let unit = 0; unit < units; unit++) {
      const low = bytes[unit * 2 + offset]
      const high = bytes[unit * 2 + 1 - offset]
      if (low !== 0 && isControl(high)) controls++
      if (isLineEnd(low)) lineEnds++
      if (isLineEnd(low) && high === 0) wideLineEnds++
      if (isLineEnd(high)) highLineEnds++
      if (high !== 0) beyondLatin1++
    }
    if (controls * 2 > units || (notUtf8 && wideLineEnds > 0)) return true
    if (bytes.length % 2 === 0) return wideLineEnds * 2 > lineEnds
    // In big-endian order, the odd byte at the end is a high byte too.
    if (offset === 1 && isLineEnd(bytes[bytes.length - 1])) highLineEnds++
    const hasStrayLineEnds = highLineEnds > 0 && highLineEnds * 2 <= beyondLatin1
    return wideLineEnds * 2 > lineEnds && !hasStrayLineEnds
  })
}
