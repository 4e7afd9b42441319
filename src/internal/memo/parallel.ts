import { Cursor } from '../tree/cursor'
import { insertAt, removeAt, replaceAt } from '../tree/edit'
import type { Layout } from '../tree/layout'
import type { Node } from '../tree/node'
import { placeAt } from '../tree/place'
import type { Change } from './changes'

// A parallel tree has the keys of a list, and at each position what a step has noted about that item.

/** Most items have one string, which then needs no array. */
export type Strings = string | readonly string[]

export const allOf = (strings: Strings): readonly string[] =>
  typeof strings === 'string' ? [strings] : strings

export const valuesBetween = <B>(tree: Node<B>, from: number, to: number): B[] =>
  new Cursor(tree).items(from, to).map(([, value]) => value)

/** Sets the value at a position. If it is there already, the result is the same tree. */
export const withValueAt = <B>(tree: Node<B>, position: number, value: B): Node<B> => {
  const place = placeAt(tree, position)
  return Object.is(place.leaf.slots[place.slot], value) ? tree : replaceAt(tree, place, value)
}

/** Makes a list's change in a parallel tree that has had the changes before it. `values` are those of the added items. */
export const spliced = <B>(
  tree: Node<B>,
  { start, removed, added }: Change<unknown>,
  values: readonly B[],
  layout: Layout,
): Node<B> => {
  let result = tree
  let kept = 0
  for (; kept < added.length && added[kept][0] === removed.at(kept)?.[0]; kept++)
    result = withValueAt(result, start + kept, values[kept])
  for (let i = kept; i < removed.length; i++)
    result = removeAt(result, placeAt(result, start + kept), layout)
  for (let i = kept; i < added.length; i++)
    result = insertAt(result, placeAt(result, start + i), added[i][0], values[i], layout)
  return result
}
