import type { Ord } from 'fp-ts/Ord'
import { formAt, isLeaf } from '../tree/node'
import { slotAfter } from '../tree/place'
import { register, type Probe, type Side } from './collation'
import { compareCodeUnits } from './compare'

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
    slotIn: (node) =>
      isLeaf(node) ? slotAfter(node, passesKey) : slotAfter(node, passesForm, formAt),
    isEqual: (other) => (other === stopKey ? stopForm : form(other)) === wanted,
  }
}

export const orderBy = (form: (key: string) => string): Ord<string> =>
  register({
    order: {
      equals: (first, second) => form(first) === form(second),
      compare: (first, second) => compareCodeUnits(form(first), form(second)),
    },
    layout: { kind: 'byForm', form },
    probe: (key, side) => probeByForm(form, key, side),
  })
