import { sharedLength } from './cursor'
import type { Cursor } from './cursor'
import { sameValueZero } from './item'

export type Equals<A> = (first: A, second: A) => boolean

/** Keys must match in spelling. A value is equal to itself without `equals` being asked. */
export const sameItem = <A>(
  firstKey: string,
  firstValue: A,
  secondKey: string,
  secondValue: A,
  equals: Equals<A>,
): boolean =>
  firstKey === secondKey &&
  (sameValueZero(firstValue, secondValue) || equals(firstValue, secondValue))

/** Compares `count` items of two trees, passing over the nodes that they share. */
export const sameItems = <A>(
  first: Cursor<A>,
  firstFrom: number,
  second: Cursor<A>,
  secondFrom: number,
  count: number,
  equals: Equals<A>,
): boolean => {
  for (let i = 0; i < count;) {
    const a = firstFrom + i
    const b = secondFrom + i
    if (!sameItem(first.key(a), first.value(a), second.key(b), second.value(b), equals))
      return false
    i += first.leaf === second.leaf ? Math.max(sharedLength(first, a, second, b), 1) : 1
  }
  return true
}
