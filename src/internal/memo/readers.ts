import { compare, type Collation } from '../collation/collation'
import { sortedList } from '../list/convert'
import type { SortedList } from '../list/list'
import { lookup, lookupAll } from '../sortedList/search'
import { insertAt, removeAt } from '../tree/edit'
import { forEach } from '../tree/fold'
import type { Node } from '../tree/node'
import { placeOfItem, type Place } from '../tree/place'
import { changesBetween } from './changes'
import { allOf, type Strings } from './parallel'

/**
 * Who looked up what, for a join. Each item is a key that was looked up, with the key of the item that looked it up as its
 * value. It is in the other list's order, and the values of one key are in the order of the joined list.
 */
export type Readers = SortedList<string>

/** `reads` has the keys that each item looked up. */
export const readersOf = (reads: Node<Strings>, collation: Collation): Readers => {
  const keys: string[] = []
  const values: string[] = []
  forEach(reads, (reader, read) => {
    for (const key of allOf(read)) {
      keys.push(key)
      values.push(reader)
    }
  })
  return sortedList({ keys, values }, collation)
}

/** Notes that an item, which had looked up the keys `before`, has now looked up `after`. */
export const withReads = (
  readers: Readers,
  reader: string,
  before: Strings,
  after: Strings,
  listOrder: Collation,
): Readers => {
  const { collation, layout } = readers
  let { tree } = readers
  const placeFor = (key: string): Place<string> =>
    placeOfItem(
      tree,
      (item) => (compare(collation, item[0], key) || compare(listOrder, item[1], reader)) < 0,
    )
  for (const key of allOf(before)) tree = removeAt(tree, placeFor(key), layout)
  for (const key of allOf(after)) tree = insertAt(tree, placeFor(key), key, reader, layout)
  return readers.withTree(tree)
}

/** Whether `lookup` gives different results in two lists. */
export const differsAt = <B>(key: string, before: SortedList<B>, after: SortedList<B>): boolean => {
  const [old, now] = [lookup(before, key), lookup(after, key)]
  return old._tag === 'Some' && now._tag === 'Some' ? !Object.is(old.value, now.value) : old !== now
}

/** The keys of the items that looked up a key which differs between two versions of the other list. */
export const readersOfChanges = <B>(
  readers: Readers,
  before: SortedList<B>,
  after: SortedList<B>,
): Set<string> => {
  const found = new Set<string>()
  const changes = changesBetween(before, after, readers.size)
  // With more changes than lookups, it is quicker to go through the lookups.
  if (changes === undefined)
    forEach(readers.tree, (key, reader) => {
      if (differsAt(key, before, after)) found.add(reader)
    })
  else {
    const items = changes.flatMap(({ removed, added }) => [...removed, ...added])
    for (const key of new Set(items.map(([key]) => key)))
      if (differsAt(key, before, after))
        for (const reader of lookupAll(readers, key)) found.add(reader)
  }
  return found
}
