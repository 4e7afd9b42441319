/**
 * How `split` treats its pieces.
 *
 * @since 0.1.0
 * @category model
 */
export interface SplitOptions {
  /**
   * After this many pieces have been kept, the rest of the text is one more. It is truncated, and
   * anything below 1 is 0. Leave it out for no limit.
   */
  readonly maxSplits?: number | undefined
  /** Strips space, tab, CR and LF from both ends of a piece, and skips them before it. */
  readonly trim?: boolean | undefined
  /** Drops the empty pieces. They do not count towards `maxSplits`. */
  readonly nonEmpty?: boolean | undefined
}

const isBlank = (unit: number): boolean =>
  unit === 0x20 || unit === 0x09 || unit === 0x0a || unit === 0x0d

/**
 * Finds separators from left to right, the longest where several match. It remembers where each
 * comes next, so that none is searched for twice in one stretch of the text.
 */
class Separators {
  /** Of the separator found last. */
  length = 0
  private readonly next: number[]

  constructor(
    private readonly text: string,
    private readonly separators: readonly string[],
  ) {
    this.next = separators.map(() => -1)
  }

  /** Where the first separator at or after `from` starts, or the text's length. */
  find(from: number): number {
    const { text, separators, next } = this
    let first = text.length
    this.length = 0
    for (let i = 0; i < separators.length; i++) {
      if (next[i] < from) {
        const at = text.indexOf(separators[i], from)
        next[i] = at < 0 ? text.length + 1 : at
      }
      if (next[i] < first || (next[i] === first && separators[i].length > this.length)) {
        first = next[i]
        this.length = separators[i].length
      }
    }
    return first
  }
}

/** An engine's array ends not far above this, and Node's heap, by default, before it. */
const MAX_PIECES = 100_000_000

/** Tells `take` where each piece is, and stops one past the limit. Gives their number. */
const eachPiece = (
  text: string,
  separators: readonly string[],
  { maxSplits = Infinity, trim = false, nonEmpty = false }: SplitOptions,
  take?: (from: number, to: number) => void,
): number => {
  const finder = new Separators(text, separators)
  for (let from = 0, count = 0; ;) {
    while (trim && from < text.length && isBlank(text.charCodeAt(from))) from++
    const end = count + 1 <= maxSplits ? finder.find(from) : text.length
    let to = end
    while (trim && to > from && isBlank(text.charCodeAt(to - 1))) to--
    if (to > from || !nonEmpty) {
      count++
      take?.(from, to)
    }
    if (end === text.length || count > MAX_PIECES) return count
    from = end + finder.length
  }
}

/**
 * No separator may be empty. It gives `undefined` for more than `MAX_PIECES`, which it finds out by
 * counting, before they can fill the heap.
 */
export const split = (
  text: string,
  separators: readonly string[],
  options: SplitOptions,
): string[] | undefined => {
  if (text.length >= MAX_PIECES && eachPiece(text, separators, options) > MAX_PIECES)
    return undefined
  const pieces: string[] = []
  eachPiece(text, separators, options, (from, to) => pieces.push(text.slice(from, to)))
  return pieces
}

export const tooMany = (what: string): string =>
  `the text has more than 100 million ${what}, which is the limit`

const LINE_ENDS = ['\n', '\r\n', '\r']

export const lines = (text: string): string[] | undefined => {
  const body = text.startsWith('\ufeff') ? text.slice(1) : text
  if (body === '') return []
  const lastEnd = body.endsWith('\r\n') ? 2 : Number(LINE_ENDS.includes(body.slice(-1)))
  return split(body.slice(0, body.length - lastEnd), LINE_ENDS, {})
}
