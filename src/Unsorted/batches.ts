import type { Option } from 'fp-ts/Option'
import { alterValueFor } from '../internal/anyList/keyedEdits'
import { readFunctions, readItems, readKeysToDelete } from '../internal/check/collections'
import type { Unsorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import { deleteValue, insertValue, upsertValue } from '../internal/tree/updaters'
import { editMany } from '../internal/unsortedList/batch'
import { unwrapAndIndex } from '../internal/unsortedList/indexing'
import type { AlterMany, StoreMany } from '../signatures'

/**
 * Adds each item whose key is not there yet. The result is that of `insert` for each item in turn, so of equal
 * keys, the first value wins.
 *
 * @complexity O(n + m) for m edits, or O(m log n) for a few on an indexed list
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.insertMany([['a', 9], ['c', 3]]), Unsorted.toRecord), { a: 1, b: 2, c: 3 })
 * @since 0.2.0
 * @category batches
 */
export const insertMany: StoreMany<'Unsorted'> = <A>(items: Iterable<Item<A>>) => {
  const edits = readItems(items, 'Unsorted.insertMany')
  return (list: Unsorted<A>): Unsorted<A> =>
    editMany(unwrapAndIndex(list, 'Unsorted.insertMany'), edits, insertValue)
}

/**
 * Adds each item, or replaces the value of its key. The result is that of `upsertAt` for each item in turn, so of
 * equal keys, the last value wins.
 *
 * @complexity O(n + m) for m edits, or O(m log n) for a few on an indexed list
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.upsertMany([['a', 9], ['c', 3]]), Unsorted.toRecord), { a: 9, b: 2, c: 3 })
 * @since 0.2.0
 * @category batches
 */
export const upsertMany: StoreMany<'Unsorted'> = <A>(items: Iterable<Item<A>>) => {
  const edits = readItems(items, 'Unsorted.upsertMany')
  return (list: Unsorted<A>): Unsorted<A> =>
    editMany(unwrapAndIndex(list, 'Unsorted.upsertMany'), edits, upsertValue)
}

/**
 * Removes one item for each of the keys, as `deleteAt` does. A key that is given twice loses two items.
 *
 * @complexity O(n + m) for m edits, or O(m log n) for a few on an indexed list
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.deleteMany(['a', 'z']), Unsorted.keys), ['b'])
 * @see {@link deleteAll}, which removes every item of one key.
 * @since 0.2.0
 * @category batches
 */
export const deleteMany = (keys: Iterable<string>): (<A>(list: Unsorted<A>) => Unsorted<A>) => {
  const edits = readKeysToDelete(keys, 'Unsorted.deleteMany')
  return (list) => editMany(unwrapAndIndex(list, 'Unsorted.deleteMany'), edits, deleteValue)
}

/**
 * Applies `alterAt` for each pair of a key and a function. The functions of one key are called in the order given.
 * Those of different keys are called in any order.
 *
 * @complexity O(n + m) for m edits, or O(m log n) for a few on an indexed list
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * const next = pipe(list, Unsorted.alterMany([['a', O.map((n) => n + 10)], ['b', () => O.none]]))
 * assert.deepStrictEqual(Unsorted.toRecord(next), { a: 11 })
 * @since 0.2.0
 * @category batches
 */
export const alterMany: AlterMany<'Unsorted'> = <A>(
  alterations: Iterable<Item<(value: Option<A>) => Option<A>>>,
): ((list: Unsorted<A>) => Unsorted<A>) => {
  const edits = readFunctions(alterations, 'Unsorted.alterMany')
  return (list) =>
    editMany(unwrapAndIndex(list, 'Unsorted.alterMany'), edits, alterValueFor('Unsorted.alterMany'))
}
