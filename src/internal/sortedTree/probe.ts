import { below, equal, upTo, type Collation, type Probe, type Side } from '../collation/collation'
import { slotAfter } from '../tree/place'

export const probeFor = (collation: Collation, key: string, side: Side = 'beforeEquals'): Probe => {
  if (collation.probe !== undefined) return collation.probe(key, side)
  const passes = (side === 'beforeEquals' ? below : upTo)(collation, key)
  return {
    slotIn: (node) => slotAfter(node, passes),
    isEqual: (other) => equal(collation, other, key),
  }
}
