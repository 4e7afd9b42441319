import { isSameNode, keyAt, type Branch, type Node } from '../tree/node'

/** Whether two leaves have the same key and value at these slots. */
export const isSameItem = <A>(first: Node<A>, i: number, second: Node<A>, j: number): boolean =>
  Object.is(first.slots[i], second.slots[j]) && keyAt(first, i) === keyAt(second, j)

export const hasSlots = (node: Node<unknown>, slots: readonly unknown[]): boolean =>
  node.slots.length === slots.length && slots.every((slot, i) => Object.is(slot, node.slots[i]))

/** How many elements two sequences have in common at their start, and how many more at their end. */
export const commonEnds = (
  firstLength: number,
  secondLength: number,
  isSame: (i: number, j: number) => boolean,
): readonly [atStart: number, atEnd: number] => {
  const shorter = Math.min(firstLength, secondLength)
  let atStart = 0
  while (atStart < shorter && isSame(atStart, atStart)) atStart++
  let atEnd = 0
  while (atStart + atEnd < shorter && isSame(firstLength - 1 - atEnd, secondLength - 1 - atEnd))
    atEnd++
  return [atStart, atEnd]
}

/** The slot of the only child in which two branches differ, or -1. */
export const onlyChange = <A>({ slots }: Branch<A>, { slots: olds }: Branch<A>): number => {
  const width = slots.length
  if (width !== olds.length) return -1
  const [atStart, atEnd] = commonEnds(width, width, (i, j) => isSameNode(slots[i], olds[j]))
  return atStart + atEnd === width - 1 ? atStart : -1
}
