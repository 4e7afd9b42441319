import { Unsorted } from 'fp-ts-string-list'
import { numbered, withPositions } from './arbitraries'

/** A list of distinct keys, whose values are their positions. */
export const numberedList = (size: number) => Unsorted.fromItems(withPositions(numbered(size)))

export const json = (value: unknown) => JSON.stringify(value)

/** One key a word. `b'` is the key `b` with another value. */
export const words = (text: string) =>
  Unsorted.fromItems(text.split(' ').map((word) => [word.replace("'", ''), +word.endsWith("'")]))
