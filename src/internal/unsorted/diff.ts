import { none, some } from 'fp-ts/Option'
import { Cursor } from '../tree/cursor'
import { sameItem } from '../tree/equal'
import type { Equals } from '../tree/equal'
import type { Node } from '../tree/node'
import { commonRanges } from './commonRanges'
import type { Hunk } from './hunk'

/** One hunk for each gap between the ranges of items that stay. */
export const diff = <A>(beforeRoot: Node<A>, afterRoot: Node<A>, equals: Equals<A>): Hunk<A>[] => {
  const before = new Cursor(beforeRoot)
  const after = new Cursor(afterRoot)
  const isSame = (i: number, j: number): boolean =>
    sameItem(before.key(i), before.value(i), after.key(j), after.value(j), equals)

  const hunks: Hunk<A>[] = []
  const end = { first: beforeRoot.size, second: afterRoot.size, size: 0 }
  let i = 0
  let j = 0
  for (const range of [...commonRanges(beforeRoot, afterRoot, equals), end]) {
    let { first: beforeEnd, second: afterEnd } = range
    // Items with a repeated key may not have been paired. Those at either end of the gap can stay too.
    for (; i < beforeEnd && j < afterEnd && isSame(i, j); i++) j++
    for (; i < beforeEnd && j < afterEnd && isSame(beforeEnd - 1, afterEnd - 1); beforeEnd--)
      afterEnd--
    if (i < beforeEnd || j < afterEnd) {
      hunks.push({
        position: j,
        previous: i > 0 ? some(before.key(i - 1)) : none,
        next: beforeEnd < beforeRoot.size ? some(before.key(beforeEnd)) : none,
        before: before.items(i, beforeEnd),
        after: after.items(j, afterEnd),
      })
    }
    i = range.first + range.size
    j = range.second + range.size
  }
  return hunks
}
