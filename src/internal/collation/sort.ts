import { Weights } from '../tree/abbreviation'
import { loadTree, type Columns } from '../tree/load'
import type { Node } from '../tree/node'
import { compare, type Collation } from './collation'
import { precedes, weightsFor } from './compare'
import { sortByRadix } from './radix'

const isInOrder = (keys: readonly string[], weights: Weights): boolean => {
  for (let i = 1; i < keys.length; i++) {
    if (precedes(keys[i], keys[i - 1], weightsFor(keys[i - 1], weights))) return false
  }
  return true
}

/** The engine's sort is stable, linear on sorted input, and a permutation under any comparator. */
export const sortByComparing = (keys: readonly string[], collation: Collation): number[] =>
  keys.map((_, position) => position).sort((a, b) => compare(collation, keys[a], keys[b]))

/** The positions of the keys in stable sorted order. */
export const sortedPositions = (
  keys: readonly string[],
  collation: Collation,
): ArrayLike<number> => {
  const { layout } = collation
  if (layout.kind === 'abbreviated') return sortByRadix(keys, layout.weights)
  if (layout.kind !== 'byForm') return sortByComparing(keys, collation)
  return sortByRadix(
    keys.map((key) => layout.form(key)),
    Weights.CodeUnits,
  )
}

/** A tree of the items in stable sorted order. */
export const sortedTree = <A>({ keys, values }: Columns<A>, collation: Collation): Node<A> => {
  const { layout } = collation
  const isSorted = layout.kind === 'abbreviated' && isInOrder(keys, layout.weights)
  return loadTree(0, keys, values, layout, isSorted ? undefined : sortedPositions(keys, collation))
}
