import { map } from '../anyList/mapping'
import { group } from '../anyList/repeats'
import type { Collation } from '../collation/collation'
import { sortedList } from '../list/convert'
import { listOf, type SortedList } from '../list/list'
import type { Item } from '../tree/item'
import { fromColumns, toColumns, type Columns } from '../tree/load'

/** A list of lists: under each name, in the order `outer`, its items. The items must be in the order `inner`. */
export const nest = <A>(
  itemsByName: Columns<Item<A>>,
  outer: Collation,
  inner: Collation,
): SortedList<SortedList<A>> =>
  map(group(sortedList(itemsByName, outer)), (_, items) =>
    listOf('Sorted', inner, fromColumns(toColumns(items), inner.layout)),
  )
