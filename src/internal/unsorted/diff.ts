import { none, some } from 'fp-ts/Option'
import { Cursor } from '../tree/cursor'
import { sameItem } from '../tree/equal'
import type { Equals } from '../tree/equal'
import type { Node } from '../tree/node'
import { unmovedRanges } from './commonRanges'
import type { Hunk } from './hunk'

/** One hunk for each gap between the ranges of items that stay. */
export const diff = <A>(beforeRoot: Node<A>, afterRoot: Node<A>, equals: Equals<A>): Hunk<A>[] => {
  const before = new Cursor(beforeRoot)
  const after = new Cursor(afterRoot)
  const isSame = (i: number, j: number): boolean =>
    sameItem(before.key(i), before.value(i), after.key(j), after.value(j), equals)

  const hunks: Hunk<A>[] = []
  const end = { firstStart: beforeRoot.size, secondStart: afterRoot.size, size: 0 }
  let i = 0
  let j = 0
  for (const range of [...unmovedRanges(beforeRoot, afterRoot, equals), end]) {
    let { firstStart: beforeEnd, secondStart: afterEnd } = range
    // Trim equal items from both ends of the gap. `pairUp` can miss them when keys repeat.
    while (i < beforeEnd && j < afterEnd && isSame(i, j)) {
      i++
      j++
    }
    while (i < beforeEnd && j < afterEnd && isSame(beforeEnd - 1, afterEnd - 1)) {
      beforeEnd--
      afterEnd--
    }
    if (i < beforeEnd || j < afterEnd) {
      hunks.push({
        position: j,
        previous: i > 0 ? some(before.key(i - 1)) : none,
        next: beforeEnd < beforeRoot.size ? some(before.key(beforeEnd)) : none,
        before: before.items(i, beforeEnd),
        after: after.items(j, afterEnd),
      })
    }
    i = range.firstStart + range.size
    j = range.secondStart + range.size
  }
  return hunks
}
