/*
 * An abbreviation is four code units of a key, packed into a small integer that sorts as the key does.
 * Comparing two integers is much quicker than comparing two strings, and reads no memory.
 */

/** The orders that compare one code unit at a time. Each gives every unit a weight. */
export const enum Weights {
  CodeUnits,
  Bytes,
  FoldedBytes,
}

/** Four digits of seven bits, so that an abbreviation is an unboxed integer in every engine. */
export const ABBREVIATION_BITS = 28

/** The weight of a unit. UTF-8 puts surrogate pairs after U+E000..U+FFFF; UTF-16 puts them before. */
export const weigh = (unit: number, weights: Weights): number => {
  if (unit < 0xd800) {
    return weights === Weights.FoldedBytes && unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit
  }
  if (weights === Weights.CodeUnits) return unit
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800
}

/**
 * Packs the units of `key` that follow its first `prefixLength`. Of two keys with the same prefix, the
 * one with the smaller abbreviation comes first. If the abbreviations are equal, the keys have the same
 * unit after the prefix, and may still differ later.
 *
 * A digit is 0 past the end of the key, and the weight plus one for a weight under 126. For a larger
 * weight the digit is 127, followed by as many of the weight's 16 bits as fit.
 */
export const abbreviate = (key: string, prefixLength: number, weights: Weights): number => {
  const end = Math.min(key.length, prefixLength + 4)
  let packed = 0
  for (let i = prefixLength, shift = 21; i < end; i++, shift -= 7) {
    const weight = weigh(key.charCodeAt(i), weights)
    if (weight >= 126) return packed | (127 << shift) | ((weight * 32) >> (21 - shift))
    packed |= (weight + 1) << shift
  }
  return packed
}

/** How many bits of an abbreviation these units take up. There are at most four units. */
export const bitsUsedBy = (units: string, weights: Weights): number => {
  for (let i = 0; i < units.length; i++)
    if (weigh(units.charCodeAt(i), weights) >= 126) return ABBREVIATION_BITS
  return units.length * 7
}

/** From this many units on, the engine compares two strings faster than a loop does. */
const MIN_NATIVE_RUN = 10

/**
 * Whether two keys have the same units from `from` up to `end`. It uses `endsWith` because V8 inlines
 * `startsWith` as a loop, which is five times slower.
 */
const isSameRun = (first: string, second: string, from: number, end: number): boolean =>
  first.charCodeAt(end - 1) === second.charCodeAt(end - 1) &&
  first.endsWith(second.slice(from, end), end)

/** The length of the common prefix of two keys, up to `limit`. It is known to be `from` or more. */
export const commonPrefix = (
  first: string,
  second: string,
  from: number,
  limit: number,
  weights: Weights,
): number => {
  const end = Math.min(limit, first.length, second.length)
  if (end - from >= MIN_NATIVE_RUN && isSameRun(first, second, from, end)) return end
  let i = from
  for (; i < end; i++) {
    const a = first.charCodeAt(i)
    const b = second.charCodeAt(i)
    if (a !== b && weigh(a, weights) !== weigh(b, weights)) break
  }
  return i
}
