import { Cursor } from '../tree/cursor'
import { filter } from '../tree/filter'
import { forEach } from '../tree/fold'
import { commonPrefix, Weights } from '../tree/abbreviation'
import { join, slice } from '../tree/join'
import { EMPTY, type Node } from '../tree/node'
import { countWhile, positionOf } from '../tree/place'
import { formOf, upTo, weightsOf, type Collation } from '../collation/collation'
import { countBelow, countUpTo, search } from './search'

// Under the weighted orders and `Order.by`, the keys that start with a prefix stand together, from where the
// prefix itself would be. `natural` has its own search. Under any other order the whole list is scanned.

const standTogether = ({ layout }: Collation): boolean => layout.kind !== 'plain'

export const hasDigit = (text: string): boolean => /\d/.test(text)

/** The position after the last key that starts with the prefix. */
export const endOfPrefix = <A>(root: Node<A>, prefix: string, collation: Collation): number => {
  const form = formOf(collation)
  const start = form?.(prefix) ?? prefix
  const upToStart = form ? (text: string) => text <= start : upTo(collation, start)
  return countWhile(root, (key) => upToStart((form?.(key) ?? key).slice(0, start.length)))
}

export const withPrefix = <A>(root: Node<A>, prefix: string, collation: Collation): Node<A> => {
  const { layout, prefixSearch } = collation
  if (standTogether(collation)) {
    const from = countBelow(root, prefix, collation)
    return slice(root, from, endOfPrefix(root, prefix, collation), layout)
  }
  const matching = (tree: Node<A>): Node<A> => filter(tree, (key) => key.startsWith(prefix), layout)
  if (prefixSearch === undefined) return matching(root)
  const candidates = prefixSearch
    .spansOf(root, prefix)
    .reduce<Node<A>>((tree, span) => join(tree, slice(root, ...span, layout), layout), EMPTY)
  if (candidates.size === root.size) return hasDigit(prefix) ? matching(root) : root
  return hasDigit(prefix) ? matching(candidates) : candidates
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

/** One search for each prefix of the text, under an order that finds only identical keys equal. */
const searchEachPrefix = <A>(root: Node<A>, text: string, collation: Collation): number => {
  for (let length = text.length; length >= 0; length--) {
    const match = search(root, text.slice(0, length), collation)
    if (match.found) return positionOf(root, match)
  }
  return -1
}

/** The position of the first item with the longest key that starts `text`, or -1. */
export const longestPrefixOf = <A>(root: Node<A>, text: string, collation: Collation): number => {
  if (collation.prefixSearch && text.length < root.size)
    return searchEachPrefix(root, text, collation)
  if (!standTogether(collation)) return scanForLongestPrefix(root, text)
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
