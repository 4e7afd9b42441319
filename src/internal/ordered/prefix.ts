import { Cursor } from '../tree/cursor'
import { filter } from '../tree/filter'
import { forEach } from '../tree/fold'
import { commonPrefix, Weights } from '../tree/abbreviation'
import { slice } from '../tree/join'
import type { Node } from '../tree/node'
import { countWhile } from '../tree/place'
import { formOf, upTo, weightsOf } from '../collation/collation'
import type { Collation } from '../collation/collation'
import { countBelow, countUpTo } from './search'

// Under a built-in order or `Order.by`, the keys that start with a prefix stand together, from where
// the prefix itself would be. No other order promises that, so under any other the whole list is scanned.

const isScanned = ({ layout }: Collation): boolean => layout.kind === 'plain'

/** The position after the last key that starts with the prefix. */
export const endOfPrefix = <A>(root: Node<A>, prefix: string, collation: Collation): number => {
  const form = formOf(collation)
  const start = form?.(prefix) ?? prefix
  const upToStart = form ? (text: string) => text <= start : upTo(collation, start)
  return countWhile(root, (key) => upToStart((form?.(key) ?? key).slice(0, start.length)))
}

export const withPrefix = <A>(root: Node<A>, prefix: string, collation: Collation): Node<A> => {
  const { layout } = collation
  if (isScanned(collation)) return filter(root, (key) => key.startsWith(prefix), layout)
  return slice(
    root,
    countBelow(root, prefix, collation),
    endOfPrefix(root, prefix, collation),
    layout,
  )
}

const scanForLongestPrefix = <A>(root: Node<A>, text: string): number => {
  let best = -1
  let bestLength = -1
  forEach(root, (key, _, position) => {
    if (key.length > bestLength && text.startsWith(key)) {
      best = position
      bestLength = key.length
    }
  })
  return best
}

/** The position of the first item with the longest key that starts `text`, or -1. */
export const longestPrefixOf = <A>(root: Node<A>, text: string, collation: Collation): number => {
  if (isScanned(collation)) return scanForLongestPrefix(root, text)
  const form = formOf(collation)
  const cursor = new Cursor(root)
  // Take the last key up to `rest`. If it is not a prefix of `rest`, search again for their common prefix.
  for (let rest = form?.(text) ?? text; ;) {
    const count = form
      ? countWhile(root, (key) => form(key) <= rest)
      : countUpTo(root, rest, collation)
    if (count === 0) return -1
    const key = cursor.key(count - 1)
    const start = form?.(key) ?? key
    const common = commonPrefix(
      start,
      rest,
      0,
      start.length,
      weightsOf(collation) ?? Weights.CodeUnits,
    )
    if (common === start.length) return countBelow(root, key, collation)
    rest = rest.slice(0, common)
  }
}
