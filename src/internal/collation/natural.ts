import type { Ordering } from 'fp-ts/Ordering'
import { weigh, Weights } from '../tree/abbreviation'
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
export const compareNatural = (first: string, second: string): Ordering => {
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
