import type { Cursor } from './cursor'
import { isLeaf, isSameNode, keyAt } from './node'

export type Equals<A> = (first: A, second: A) => boolean

/** Keys must match in spelling. A value is equal to itself without `equals` being asked. */
export const sameItem = <A>(
  firstKey: string,
  firstValue: A,
  secondKey: string,
  secondValue: A,
  equals: Equals<A>,
): boolean =>
  firstKey === secondKey && (Object.is(firstValue, secondValue) || equals(firstValue, secondValue))

/**
 * Both cursors are in the same shared leaf. This finds where the shared part ends, as a position of the
 * first cursor: after the highest node that both are in, and after its later siblings that are shared too.
 */
const endOfShared = <A>(first: Cursor<A>, second: Cursor<A>): number => {
  for (let height = 1; ; height++) {
    const [parent, other] = [first.nodes.at(height), second.nodes.at(height)]
    let end = first.end(height - 1)
    if (parent === undefined || other === undefined || isLeaf(parent) || isLeaf(other)) return end
    let i = first.path[height]
    let j = second.path[height]
    if (isSameNode(parent, other) && i === j) continue
    while (
      ++i < parent.slots.length &&
      ++j < other.slots.length &&
      isSameNode(parent.slots[i], other.slots[j])
    )
      end += parent.slots[i].size
    return end
  }
}

/**
 * How many items from these two positions on are the very same in both trees, up to `most`. It calls
 * no comparator, and passes over each shared subtree in one step.
 */
export const identicalLength = <A>(
  first: Cursor<A>,
  firstFrom: number,
  second: Cursor<A>,
  secondFrom: number,
  most: number,
): number => {
  let length = 0
  while (length < most) {
    let i = first.focus(firstFrom + length)
    let j = second.focus(secondFrom + length)
    const { leaf } = first
    const other = second.leaf
    if (i === j && isSameNode(leaf, other)) {
      length = endOfShared(first, second) - firstFrom
      continue
    }
    for (; i < leaf.size && j < other.size; i++, j++, length++) {
      if (!Object.is(leaf.slots[i], other.slots[j]) || keyAt(leaf, i) !== keyAt(other, j))
        return Math.min(length, most)
    }
  }
  return most
}

/** Compares `count` items of two trees. */
export const sameItems = <A>(
  first: Cursor<A>,
  firstFrom: number,
  second: Cursor<A>,
  secondFrom: number,
  count: number,
  equals: Equals<A>,
): boolean => {
  for (let i = 0; i < count; i++) {
    i += identicalLength(first, firstFrom + i, second, secondFrom + i, count - i)
    if (i === count) break
    const a = firstFrom + i
    const b = secondFrom + i
    if (!sameItem(first.key(a), first.value(a), second.key(b), second.value(b), equals))
      return false
  }
  return true
}

/** For comparing by keys alone. */
export const anyValues = (): boolean => true
