import { equal, type Collation } from '../../collation/collation'
import { align } from '../../sortedTree/align'
import { Cursor } from '../../tree/cursor'
import { sameItems, type Equals } from '../../tree/equal'
import type { Item } from '../../tree/item'
import type { Node } from '../../tree/node'
import type { Change } from './change'

/** The empty side of every `Added` and `Removed`. */
const NO_ITEMS: readonly never[] = /*#__PURE__*/ Object.freeze([])

export const diff = <A>(
  beforeRoot: Node<A>,
  afterRoot: Node<A>,
  collation: Collation,
  equals: Equals<A>,
): Change<A>[] => {
  const before = new Cursor(beforeRoot)
  const after = new Cursor(afterRoot)
  const changes: Change<A>[] = []

  /** A key's items may arrive over several ranges, so the latest change stays open to more. */
  const oneSided = (tag: 'Added' | 'Removed', cursor: Cursor<A>) => {
    let open: Item<A>[] = []
    let openEnd = -1
    return (from: number, to: number): void => {
      for (let position = from; position < to; position++) {
        const key = cursor.key(position)
        const item: Item<A> = [key, cursor.value(position)]
        if (position === openEnd && equal(collation, open[0][0], key)) {
          open.push(item)
        } else {
          open = [item]
          const added = tag === 'Added'
          changes.push({
            _tag: tag,
            key,
            before: added ? NO_ITEMS : open,
            after: added ? open : NO_ITEMS,
          })
        }
        openEnd = position + 1
      }
    }
  }

  align(beforeRoot, afterRoot, collation, {
    onlyFirst: oneSided('Removed', before),
    onlySecond: oneSided('Added', after),
    shared: () => undefined,
    both: (beforeFrom, beforeTo, afterFrom, afterTo) => {
      const count = beforeTo - beforeFrom
      if (
        count === afterTo - afterFrom &&
        sameItems(before, beforeFrom, after, afterFrom, count, equals)
      )
        return
      changes.push({
        _tag: 'Updated',
        key: before.key(beforeFrom),
        before: before.items(beforeFrom, beforeTo),
        after: after.items(afterFrom, afterTo),
      })
    },
  })
  return changes
}
