import type { Option } from 'fp-ts/Option'
import { alterValueFor } from '../internal/anyList/keyedEdits'
import { readFunctions, readItems, readKeysToDelete } from '../internal/check/collections'
import { unwrap } from '../internal/check/lists'
import type { Sorted } from '../internal/list/types'
import { editMany } from '../internal/sortedList/edits'
import type { Item } from '../internal/tree/item'
import { deleteValue, insertValue, upsertValue } from '../internal/tree/updaters'
import type { AlterMany, StoreMany } from '../signatures'

/**
 * Adds each item whose key is not there yet. The result is that of `insert` for each item in turn, so of equal
 * keys, the first value wins.
 *
 * @complexity O(m log(n + m)) for m edits
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.insertMany([['a', 9], ['c', 3]]), Sorted.toRecord), { a: 1, b: 2, c: 3 })
 * @since 0.2.0
 * @category batches
 */
export const insertMany: StoreMany<'Sorted'> = <A>(items: Iterable<Item<A>>) => {
  const edits = readItems(items, 'Sorted.insertMany')
  return (list: Sorted<A>): Sorted<A> =>
    editMany(unwrap('Sorted', list, 'Sorted.insertMany'), edits, insertValue)
}

/**
 * Adds each item, or replaces the value of its key. The result is that of `upsertAt` for each item in turn, so of
 * equal keys, the last value wins.
 *
 * @complexity O(m log(n + m)) for m edits
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.upsertMany([['a', 9], ['c', 3]]), Sorted.toRecord), { a: 9, b: 2, c: 3 })
 * @since 0.2.0
 * @category batches
 */
export const upsertMany: StoreMany<'Sorted'> = <A>(items: Iterable<Item<A>>) => {
  const edits = readItems(items, 'Sorted.upsertMany')
  return (list: Sorted<A>): Sorted<A> =>
    editMany(unwrap('Sorted', list, 'Sorted.upsertMany'), edits, upsertValue)
}

/**
 * Removes one item for each of the keys, as `deleteAt` does. A key that is given twice loses two items.
 *
 * @complexity O(m log(n + m)) for m edits
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.deleteMany(['a', 'z']), Sorted.keys), ['b'])
 * @see {@link deleteAll}, which removes every item of one key.
 * @since 0.2.0
 * @category batches
 */
export const deleteMany = (keys: Iterable<string>): (<A>(list: Sorted<A>) => Sorted<A>) => {
  const edits = readKeysToDelete(keys, 'Sorted.deleteMany')
  return (list) => editMany(unwrap('Sorted', list, 'Sorted.deleteMany'), edits, deleteValue)
}

/**
 * Applies `alterAt` for each pair of a key and a function. The functions of one key are called in the order given.
 * Those of different keys are called in any order.
 *
 * @complexity O(m log(n + m)) for m edits
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * const next = pipe(list, Sorted.alterMany([['a', O.map((n) => n + 10)], ['b', () => O.none]]))
 * assert.deepStrictEqual(Sorted.toRecord(next), { a: 11 })
 * @since 0.2.0
 * @category batches
 */
export const alterMany: AlterMany<'Sorted'> = <A>(
  alterations: Iterable<Item<(value: Option<A>) => Option<A>>>,
): ((list: Sorted<A>) => Sorted<A>) => {
  const edits = readFunctions(alterations, 'Sorted.alterMany')
  return (list) =>
    editMany(unwrap('Sorted', list, 'Sorted.alterMany'), edits, alterValueFor('Sorted.alterMany'))
}
