import { UNORDERED, type Collation } from '../collation/collation'
import { sortedTree } from '../collation/sort'
import { forEach } from '../tree/fold'
import { fromColumns, type Columns } from '../tree/load'
import type { Node } from '../tree/node'
import { listOf, type SortedList, type UnsortedList } from './list'

export const sortedList = <A>(columns: Columns<A>, collation: Collation): SortedList<A> =>
  listOf('Sorted', collation, sortedTree(columns, collation))

export const unsortedList = <A>(columns: Columns<A>): UnsortedList<A> =>
  listOf('Unsorted', UNORDERED, fromColumns(columns, UNORDERED.layout))

export const keysOnly = (keys: readonly string[]): Columns<undefined> => ({
  keys,
  values: new Array<undefined>(keys.length).fill(undefined),
})

/** Defines each property, because assigning to `__proto__` would set the prototype. */
export const recordOf = <A>(tree: Node<A>): Record<string, A> => {
  const record: Record<string, A> = {}
  forEach(tree, (key, value) => {
    if (Object.hasOwn(record, key)) return
    Object.defineProperty(record, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  })
  return record
}
