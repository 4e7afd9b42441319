import { insertAt, removeAt } from '../tree/edit'
import { LABELLED } from '../tree/layout'
import { EMPTY, labelAt, type Node } from '../tree/node'
import { labelOfPlace, placeOfLabel } from './labels'
import { positionOf, placeAt } from '../tree/place'

/** The labels of one hash: none, one, or for repeated keys a labelled tree whose items are blank. */
export type LabelSet = number | Node<undefined> | undefined

const added = (tree: Node<undefined>, label: number): Node<undefined> => {
  const place = placeOfLabel(tree, label)
  return labelOfPlace(place) === label
    ? tree
    : insertAt(tree, place, '', undefined, LABELLED, label)
}

export const withLabel = (set: LabelSet, label: number): LabelSet => {
  if (set === undefined || set === label) return label
  return added(typeof set === 'number' ? added(EMPTY, set) : set, label)
}

/** The set must have the label. */
export const withoutLabel = (set: LabelSet, label: number): LabelSet => {
  if (typeof set !== 'object') return undefined
  const rest = removeAt(set, placeOfLabel(set, label), LABELLED)
  return rest.size === 1 ? labelAt(rest, 0) : rest
}

/** The labels of a tree that are not below `least`, in order. */
export function* labelsFrom(set: Node<undefined>, least: number): Generator<number, void> {
  for (let at = positionOf(set, placeOfLabel(set, least)); at < set.size; at++)
    yield labelOfPlace(placeAt(set, at))
}
