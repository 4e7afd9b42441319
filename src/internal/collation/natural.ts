import type { Ord } from 'fp-ts/Ord'
import type { Ordering } from 'fp-ts/Ordering'
import { weigh, Weights } from '../tree/abbreviation'
import { PLAIN } from '../tree/layout'
import type { Node } from '../tree/node'
import { countWhile } from '../tree/place'
import { register, type Span } from './collation'
import { compareWeighted } from './compare'
import { rememberingLongKeys } from './longKeys'

const isDigit = (text: string, at: number): boolean =>
  at < text.length && text.charCodeAt(at) >= 0x30 && text.charCodeAt(at) <= 0x39

/** Numbers seldom start with more zeros than this. */
const FEW_ZEROS = 32

/** Where each longer run of zeros in a key ends, by where it starts. */
const longZerosOf = /*#__PURE__*/ rememberingLongKeys(() => new Map<number, number>())

const afterZeros = (text: string, from: number): number => {
  if (text.charCodeAt(from) !== 0x30) return from
  let at = from
  while (text[at] === '0' && at < from + FEW_ZEROS) at++
  if (text[at] !== '0') return at
  const ends = longZerosOf(text)
  for (at = ends.get(from) ?? at; text[at] === '0';) at++
  ends.set(from, at)
  return at
}

/**
 * Numbers are compared as text, longer after shorter, so that none is too large to be exact. The comparison
 * stops at the end of the shorter one.
 */
const compareNatural = (first: string, second: string): Ordering => {
  let i = 0
  let j = 0
  while (i < first.length && j < second.length) {
    if (isDigit(first, i) && isDigit(second, j)) {
      let difference = 0
      i = afterZeros(first, i)
      j = afterZeros(second, j)
      for (; isDigit(first, i) && isDigit(second, j); i++, j++)
        difference ||= first.charCodeAt(i) - second.charCodeAt(j)
      if (isDigit(first, i)) return 1
      if (isDigit(second, j)) return -1
      if (difference !== 0) return difference < 0 ? -1 : 1
    } else {
      const a = weigh(first.charCodeAt(i++), Weights.Bytes)
      const b = weigh(second.charCodeAt(j++), Weights.Bytes)
      if (a !== b) return a < b ? -1 : 1
    }
  }
  if (i < first.length) return 1
  if (j < second.length) return -1
  return compareWeighted(first, second, Weights.Bytes)
}

/** The unit with the greatest weight. */
const LAST_UNIT = '\udfff'

const upToEndOf =
  (start: string) =>
  (key: string): boolean =>
    compareNatural(key, start + LAST_UNIT.repeat(key.length + 1)) < 0

/** Numbers that go on for more digits than this after a prefix are few, and share one span. */
const MOST_MORE_DIGITS = 20

/**
 * A prefix that ends within a number has a span for each length of number: `v1` has 1, 10 to 19, 100 to 199,
 * and so on. If its digits are all zeros, any number can follow them.
 */
const spansOf = (root: Node<unknown>, prefix: string): Span[] => {
  const startOf = (text: string): number => countWhile(root, (key) => compareNatural(key, text) < 0)
  const endOf = (text: string): number => countWhile(root, upToEndOf(text))
  let stem = prefix.length
  while (isDigit(prefix, stem - 1)) stem--
  if (stem === prefix.length) return [[startOf(prefix), endOf(prefix)]]

  // The colon is the unit after the digits.
  const endOfNumbers = startOf(`${prefix.slice(0, stem)}:`)
  const mostDigits = afterZeros(prefix, stem) === prefix.length ? 0 : MOST_MORE_DIGITS
  const spans: Span[] = []
  for (let digits = 0; ; digits++) {
    const from = startOf(prefix + '0'.repeat(digits))
    if (from === endOfNumbers || digits === mostDigits) return [...spans, [from, endOfNumbers]]
    spans.push([from, endOf(prefix + '9'.repeat(digits))])
  }
}

export const natural: Ord<string> = /*#__PURE__*/ register({
  order: { equals: (first, second) => first === second, compare: compareNatural },
  layout: PLAIN,
  prefixSearch: { spansOf, upToEndOf },
})
