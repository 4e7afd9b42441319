import type { Ordering } from 'fp-ts/Ordering'
import { commonPrefix, weigh, Weights } from '../tree/abbreviation'

export const compareCodeUnits = (first: string, second: string): Ordering =>
  first === second ? 0 : first < second ? -1 : 1

/** The definition of the weighted orders. */
export const compareByWeight = (first: string, second: string, weights: Weights): Ordering => {
  const at = commonPrefix(first, second, 0, first.length, weights)
  if (at === first.length) return at === second.length ? 0 : -1
  if (at === second.length) return 1
  return weigh(first.charCodeAt(at), weights) < weigh(second.charCodeAt(at), weights) ? -1 : 1
}

const HIGH_UNIT = /[\ud800-\uffff]/

/**
 * The quickest weights that compare `key` correctly with any other key. Byte order and code unit order
 * disagree only between two units from U+D800 up, so a key without such a unit can use the engine's `<`.
 */
export const weightsFor = (key: string, weights: Weights): Weights =>
  weights === Weights.Bytes && !HIGH_UNIT.test(key) ? Weights.CodeUnits : weights

export const compareWeighted = (first: string, second: string, weights: Weights): Ordering =>
  weightsFor(first.length < second.length ? first : second, weights) === Weights.CodeUnits
    ? compareCodeUnits(first, second)
    : compareByWeight(first, second, weights)

/** Whether `other` comes before `key`, given `weightsFor(key)`. */
export const precedes = (other: string, key: string, weights: Weights): boolean =>
  weights === Weights.CodeUnits ? other < key : compareByWeight(other, key, weights) < 0

/** The lengths are compared first, because `===` on two strings is a call into the engine. */
export const equalWeighted = (first: string, second: string, weights: Weights): boolean =>
  first.length === second.length &&
  (first === second ||
    (weights === Weights.FoldedBytes && compareByWeight(first, second, weights) === 0))
