/**
 * How `split` treats its pieces.
 *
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

/** No separator may be empty. */
export const split = (
  text: string,
  separators: readonly string[],
  { maxSplits = Infinity, trim = false, nonEmpty = false }: SplitOptions,
): string[] => {
  const finder = new Separators(text, separators)
  const pieces: string[] = []
  for (let from = 0; ;) {
    while (trim && from < text.length && isBlank(text.charCodeAt(from))) from++
    const end = pieces.length + 1 <= maxSplits ? finder.find(from) : text.length
    let to = end
    while (trim && to > from && isBlank(text.charCodeAt(to - 1))) to--
    if (to > from || !nonEmpty) pieces.push(text.slice(from, to))
    if (end === text.length) return pieces
    from = end + finder.length
  }
}

/** One more piece than the text has line ends. */
export const splitAtLineEnds = (text: string): string[] => split(text, ['\n', '\r\n', '\r'], {})

export const lines = (text: string): string[] => {
  const pieces = splitAtLineEnds(text.startsWith('\ufeff') ? text.slice(1) : text)
  if (pieces[pieces.length - 1] === '') pieces.pop()
  return pieces
}
