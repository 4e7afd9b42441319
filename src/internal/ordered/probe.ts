import { compare, equal } from '../collation/collation'
import type { Collation, Probe, Side } from '../collation/collation'
import { indexAfter } from '../tree/place'

export const probeFor = (collation: Collation, key: string, side: Side = 'beforeEquals'): Probe => {
  if (collation.probe !== undefined) return collation.probe(key, side)
  // The same tests as `below` and `upTo`. Importing both would put the smallest bundle over its size limit.
  const passes = (other: string): boolean => {
    const ordering = compare(collation, other, key)
    return side === 'beforeEquals' ? ordering < 0 : ordering <= 0
  }
  return {
    indexIn: (node) => indexAfter(node, passes),
    isEqual: (other) => equal(collation, other, key),
  }
}
