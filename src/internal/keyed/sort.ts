import { Weights } from '../tree/heads'
import { loadTree } from '../tree/load'
import type { Columns } from '../tree/load'
import type { Node } from '../tree/node'
import { compare } from './collation'
import type { Collation } from './collation'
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
const sortedPositions = (keys: readonly string[], collation: Collation): ArrayLike<number> => {
  const { weights, form } = collation
  if (form)
    return sortByRadix(
      keys.map((key) => form(key)),
      Weights.CodeUnits,
    )
  return weights === Weights.None ? sortByComparing(keys, collation) : sortByRadix(keys, weights)
}

/** Stable. */
export const sortedByKey = <T extends { readonly key: string }>(
  all: readonly T[],
  collation: Collation,
): T[] => {
  const positions = sortedPositions(
    all.map(({ key }) => key),
    collation,
  )
  return all.map((_, i) => all[positions[i]])
}

/** A tree of the items in stable sorted order. */
export const sortedTree = <A>(columns: Columns<A>, collation: Collation): Node<A> => {
  const { keys, values } = columns
  const { weights } = collation
  const isSorted = weights !== Weights.None && isInOrder(keys, weights)
  return loadTree(0, keys, values, weights, isSorted ? undefined : sortedPositions(keys, collation))
}
