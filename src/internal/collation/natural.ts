import type { Ord } from 'fp-ts/Ord'
import type { Ordering } from 'fp-ts/Ordering'
import { weigh, Weights } from '../tree/abbreviation'
import { PLAIN } from '../tree/layout'
import type { Node } from '../tree/node'
import { countWhile } from '../tree/place'
import { register } from './collation'
import type { Span } from './collation'
import { compareCodeUnits, compareWeighted } from './compare'

const isDigit = (text: string, at: number): boolean =>
  at < text.length && text.charCodeAt(at) >= 0x30 && text.charCodeAt(at) <= 0x39

const endOfDigits = (text: string, from: number): number => {
  let at = from
  while (isDigit(text, at)) at++
  return at
}

const withoutZeros = (text: string, from: number, to: number): string => {
  let at = from
  while (at < to && text[at] === '0') at++
  return text.slice(at, to)
}

/** Numbers are compared as text, longer after shorter, so that none is too large to be exact. */
const compareNatural = (first: string, second: string): Ordering => {
  let i = 0
  let j = 0
  while (i < first.length && j < second.length) {
    if (isDigit(first, i) && isDigit(second, j)) {
      const firstEnd = endOfDigits(first, i)
      const secondEnd = endOfDigits(second, j)
      const a = withoutZeros(first, i, firstEnd)
      const b = withoutZeros(second, j, secondEnd)
      if (a.length !== b.length) return a.length < b.length ? -1 : 1
      if (a !== b) return compareCodeUnits(a, b)
      i = firstEnd
      j = secondEnd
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
  const mostDigits = withoutZeros(prefix, stem, prefix.length) === '' ? 0 : MOST_MORE_DIGITS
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
