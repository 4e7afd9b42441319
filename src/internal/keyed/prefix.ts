import { Cursor } from '../tree/cursor'
import { filter } from '../tree/filter'
import { forEach } from '../tree/fold'
import { commonPrefix, Weights } from '../tree/heads'
import { slice } from '../tree/join'
import type { Node } from '../tree/node'
import { countWhile } from '../tree/place'
import { upTo } from './collation'
import type { Collation } from './collation'
import { countBelow, countUpTo } from './search'

// Under a weighted order the keys that start with a prefix stand together, right from the prefix
// itself. No other order promises that, so the others are scanned.

export const withPrefix = <A>(root: Node<A>, prefix: string, collation: Collation): Node<A> => {
  const { weights } = collation
  if (weights === Weights.None) return filter(root, (key) => key.startsWith(prefix), weights)
  const upToPrefix = upTo(collation, prefix)
  const to = countWhile(root, (key) => upToPrefix(key.slice(0, prefix.length)))
  return slice(root, countBelow(root, prefix, collation), to, weights)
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
  if (collation.weights === Weights.None) return scanForLongestPrefix(root, text)
  const cursor = new Cursor(root)
  // If the last key up to `rest` does not start it, the answer starts what the two have in common.
  for (let rest = text; ;) {
    const count = countUpTo(root, rest, collation)
    if (count === 0) return -1
    const key = cursor.key(count - 1)
    const common = commonPrefix(key, rest, 0, key.length, collation.weights)
    if (common === key.length) return countBelow(root, key, collation)
    rest = rest.slice(0, common)
  }
}
