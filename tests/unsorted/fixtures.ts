import { Unsorted } from 'fp-ts-string-list'
import { numbered, withPositions } from '../support/arbitraries'

/** A list of distinct keys, whose values are their positions. */
export const numberedList = (size: number) => Unsorted.fromItems(withPositions(numbered(size)))

export const json = (value: unknown) => JSON.stringify(value)
