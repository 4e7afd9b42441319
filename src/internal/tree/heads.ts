/**
 * The orders that compare one code unit at a time, each by a weight per unit. Under these, a few
 * units of a key pack into a small integer, its head, and most comparisons touch no string.
 */
export const enum Weights {
  None,
  /** No order: the heads are labels that rise from item to item. See ../index. */
  Labels,
  CodeUnits,
  Bytes,
  FoldedBytes,
}

export const isOrder = (weights: Weights): boolean => weights > Weights.Labels

/** Four digits of seven bits: a head is an unboxed integer in every engine. */
export const HEAD_BITS = 28

/** UTF-8 puts surrogate pairs after U+E000..U+FFFF; UTF-16 puts them before. */
export const weigh = (unit: number, weights: Weights): number => {
  if (unit < 0xd800) {
    return weights === Weights.FoldedBytes && unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit
  }
  if (weights === Weights.CodeUnits) return unit
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800
}

/**
 * Packs the units of `key` from `skip` on. Among keys that agree before `skip`, a smaller head means
 * an earlier key; equal heads decide nothing, except that the unit at `skip` is always held whole.
 *
 * A digit is 0 past the end, and the weight plus one for weights under 126. For any other weight it
 * is 127, followed by as many of the weight's 16 bits as fit.
 */
export const headOf = (key: string, skip: number, weights: Weights): number => {
  const end = Math.min(key.length, skip + 4)
  let head = 0
  for (let i = skip, shift = 21; i < end; i++, shift -= 7) {
    const weight = weigh(key.charCodeAt(i), weights)
    if (weight >= 126) return head | (127 << shift) | ((weight * 32) >> (21 - shift))
    head |= (weight + 1) << shift
  }
  return head
}

/** What `headOf` gives, with no loop for four units that are their own weights and fit a digit. */
export const unrolledHeadOf = (key: string, skip: number, weights: Weights): number => {
  if (skip + 4 > key.length || weights === Weights.FoldedBytes) return headOf(key, skip, weights)
  const a = key.charCodeAt(skip) + 1
  const b = key.charCodeAt(skip + 1) + 1
  const c = key.charCodeAt(skip + 2) + 1
  const d = key.charCodeAt(skip + 3) + 1
  return ((a + 1) | (b + 1) | (c + 1) | (d + 1)) < 128
    ? (a << 21) | (b << 14) | (c << 7) | d
    : headOf(key, skip, weights)
}

/** How many bits of a head are left for what follows these units, of which there are at most four. */
export const bitsAfter = (units: string, weights: Weights): number => {
  for (let i = 0; i < units.length; i++) if (weigh(units.charCodeAt(i), weights) >= 126) return 0
  return HEAD_BITS - units.length * 7
}

/** From this many units on, the engine's comparison beats a loop over them. */
const MIN_NATIVE_RUN = 10

/** Worth trying only if the last units agree. V8 inlines `startsWith` as a loop, five times slower. */
const isSameRun = (first: string, second: string, from: number, end: number): boolean =>
  first.charCodeAt(end - 1) === second.charCodeAt(end - 1) &&
  first.endsWith(second.slice(from, end), end)

/** Where two keys, known to agree before `from`, first differ in weight; at most `limit`. */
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
