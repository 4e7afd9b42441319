import { below, equal, upTo } from '../collation/collation'
import type { Collation } from '../collation/collation'
import { formAt, isLeaf } from '../tree/node'
import type { Node } from '../tree/node'
import { indexAfter } from '../tree/place'

/** A key that is being searched for by comparing, which works under any order. */
export interface Probe {
  /** The first slot of a node that the search does not pass, or else the node's width. */
  readonly indexIn: (node: Node<unknown>) => number
  readonly isEqual: (other: string) => boolean
}

/** Whether a search stops at the first item with an equal key, or passes all of them. */
export type Side = 'beforeEquals' | 'afterEquals'

/** It calls `form` once for the key, and otherwise only in a leaf, since branches keep their keys' forms. */
const probeByForm = (form: (key: string) => string, key: string, side: Side): Probe => {
  const wanted = form(key)
  const passesForm = (other: string): boolean =>
    side === 'beforeEquals' ? other < wanted : other <= wanted
  // The search ends at the last key that it did not pass, and `isEqual` is then asked about that key.
  let stopKey = key
  let stopForm = wanted
  const passesKey = (other: string): boolean => {
    const otherForm = form(other)
    if (passesForm(otherForm)) return true
    stopKey = other
    stopForm = otherForm
    return false
  }
  return {
    indexIn: (node) =>
      isLeaf(node) ? indexAfter(node, passesKey) : indexAfter(node, passesForm, formAt),
    isEqual: (other) => (other === stopKey ? stopForm : form(other)) === wanted,
  }
}

export const probeFor = (collation: Collation, key: string, side: Side = 'beforeEquals'): Probe => {
  if (collation.layout.kind === 'byForm') return probeByForm(collation.layout.form, key, side)
  const passes = (side === 'beforeEquals' ? below : upTo)(collation, key)
  return {
    indexIn: (node) => indexAfter(node, passes),
    isEqual: (other) => equal(collation, other, key),
  }
}
