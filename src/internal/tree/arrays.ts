import { MAX_WIDTH } from './tuning'

// Every array in a node starts as a slice of one of these two, and is copied with `slice` or
// `toSpliced`. Such an array has no spare capacity, and is "packed" in V8. `toSpliced` is twenty
// times slower on the "holey" arrays that `new Array(n)` and `map` can give.

const filled = <T>(element: T): T[] => {
  const array: T[] = []
  while (array.length < MAX_WIDTH * 4) array.push(element)
  return array
}

const BLANKS = /*#__PURE__*/ filled<unknown>(undefined)
const ZEROS = /*#__PURE__*/ filled(0)

/** An array that the caller must fill completely. It can be as long as the key data of two nodes. */
export const blanks = <T>(length: number): T[] => BLANKS.slice(0, length) as T[]

export const zeros = (length: number): number[] => ZEROS.slice(0, length)

/** A packed copy of `array` from `from` up to `to`, or of its elements at that range of `positions`. */
export const copied = <T>(
  array: readonly T[],
  from: number,
  to: number,
  positions?: ArrayLike<number>,
): T[] => {
  const copy = blanks<T>(to - from)
  for (let i = from; i < to; i++) copy[i - from] = array[positions ? positions[i] : i]
  return copy
}

export const mapped = <T, U>(array: readonly T[], f: (element: T) => U): U[] => {
  const copy = blanks<U>(array.length)
  for (let i = 0; i < array.length; i++) copy[i] = f(array[i])
  return copy
}

export const replaced = <T>(array: readonly T[], slot: number, element: T): T[] => {
  const copy = array.slice()
  copy[slot] = element
  return copy
}

/** At the front, where a queue removes, `slice` is the quicker copy. */
export const removed = <T>(array: readonly T[], slot: number, count: number): T[] =>
  slot === 0 ? array.slice(count) : array.toSpliced(slot, count)

const NO_VALUES: (readonly unknown[] | undefined)[] = []

/** Leaves whose values are all `undefined` share one array for each width. That saves a third of their memory. */
export const sharedIfBlank = (values: readonly unknown[]): readonly unknown[] => {
  for (let i = 0; i < values.length; i++) if (values[i] !== undefined) return values
  return (NO_VALUES[values.length] ??= values)
}
