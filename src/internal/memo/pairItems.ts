import type { Columns } from '../tree/load'
import { commonEnds } from './same'

/** Stands for `-0`, which a `Map` would take for `0`. */
const MINUS_ZERO = {}

const identityOf = (value: unknown): unknown => (Object.is(value, -0) ? MINUS_ZERO : value)

export const UNPAIRED = -1

/**
 * Gives a function that takes the first unused item with a key and a value, among those from `from` up to `to`.
 * Only a key that repeats gets a map of its own, so that unique keys cost one entry each.
 */
const itemTaker = (
  { keys, values }: Columns<unknown>,
  from: number,
  to: number,
): ((key: string, value: unknown) => number) => {
  const firsts = new Map<string, number | Map<unknown, number>>()
  /** By item, the next one that has the same key and value. */
  const nexts = new Int32Array(to)
  for (let i = to - 1; i >= from; i--) {
    let known = firsts.get(keys[i])
    if (known === undefined) {
      firsts.set(keys[i], i)
      nexts[i] = UNPAIRED
      continue
    }
    if (typeof known === 'number')
      firsts.set(keys[i], (known = new Map([[identityOf(values[known]), known]])))
    nexts[i] = known.get(identityOf(values[i])) ?? UNPAIRED
    known.set(identityOf(values[i]), i)
  }
  const isTaken = new Uint8Array(to)
  return (key, value) => {
    const known = firsts.get(key)
    if (known === undefined) return UNPAIRED
    if (typeof known === 'number') {
      if (isTaken[known] === 1 || !Object.is(values[known], value)) return UNPAIRED
      isTaken[known] = 1
      return known
    }
    const found = known.get(identityOf(value)) ?? UNPAIRED
    if (found !== UNPAIRED) known.set(identityOf(value), nexts[found])
    return found
  }
}

/**
 * For each of `items`, the one of `olds` with the same key and value, wherever it stands; or `UNPAIRED`.
 * Repeated items pair in order. The common ends pair first, which leaves each repeated item there its own result.
 */
export const pairItems = (olds: Columns<unknown>, items: Columns<unknown>): Int32Array => {
  const [oldCount, count] = [olds.keys.length, items.keys.length]
  const [atStart, atEnd] = commonEnds(
    oldCount,
    count,
    (i, j) => Object.is(olds.values[i], items.values[j]) && olds.keys[i] === items.keys[j],
  )
  const pairs = new Int32Array(count)
  for (let i = 0; i < atStart; i++) pairs[i] = i
  for (let i = 1; i <= atEnd; i++) pairs[count - i] = oldCount - i
  if (atStart + atEnd < count) {
    const take = itemTaker(olds, atStart, oldCount - atEnd)
    for (let i = atStart; i < count - atEnd; i++) pairs[i] = take(items.keys[i], items.values[i])
  }
  return pairs
}
