import { isNone, none, type Option } from 'fp-ts/Option'
import { alterValueFor, modify } from '../internal/anyList/keyedEdits'
import { checkFunction, checkString } from '../internal/check/arguments'
import { readItems, readKeysToDelete } from '../internal/check/collections'
import { shortLivedSome } from '../internal/list/shortLived'
import type { Sorted } from '../internal/list/types'
import { asRecord, unwrapRecord } from '../internal/record/record'
import type { Accepts, SortedRecord } from '../internal/record/types'
import { edit, editMany } from '../internal/sortedList/edits'
import { lookup as lookupKey } from '../internal/sortedList/search'
import type { Item } from '../internal/tree/item'
import { deleteValue, upsertValue } from '../internal/tree/updaters'
import type { AlterAt, ModifyAt, UpdateAt, UpsertAt, UpsertMany } from './signatures'

/**
 * Sets the value of a key, whether or not the record has it. The key's type is added to the record's key type.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.upsertAt('nail', 9), SortedRecord.toRecord), { bolt: 5, nail: 9, nut: 1 })
 * @since 1.0.0
 * @category edits
 */
export const upsertAt: UpsertAt =
  <A>(key: string, value: A) =>
  (record: SortedRecord<string, A>): SortedRecord<never, A> =>
    asRecord(
      edit(
        unwrapRecord(record, 'SortedRecord.upsertAt'),
        checkString(key, 'SortedRecord.upsertAt'),
        upsertValue,
        value,
      ),
    )

const modifier =
  <A>(key: string, f: (value: A) => A, caller: string) =>
  <K extends string>(record: SortedRecord<K, A>): Option<SortedRecord<K, A>> =>
    modify(
      edit<A, undefined>,
      unwrapRecord(record, caller),
      key,
      checkFunction(f, caller),
    ) as Option<Sorted<A>> as Option<SortedRecord<K, A>>

/**
 * Replaces the value of a key; `none` if the record lacks the key.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.updateAt('nut', 9), O.map(SortedRecord.toRecord)), O.some({ bolt: 5, nut: 9 }))
 * @since 1.0.0
 * @category edits
 */
export const updateAt: UpdateAt = <A>(key: string, value: A) =>
  modifier(key, () => value, 'SortedRecord.updateAt')

/**
 * Applies a function to the value of a key; `none` if the record lacks the key.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.modifyAt('nut', (count) => count + 1), O.map(SortedRecord.values)), O.some([5, 2]))
 * @since 1.0.0
 * @category edits
 */
export const modifyAt: ModifyAt = <A>(key: string, f: (value: A) => A) =>
  modifier(key, f, 'SortedRecord.modifyAt')

/**
 * Removes a key, if the record has it.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.deleteAt('nut'), SortedRecord.keys), ['bolt'])
 * @since 1.0.0
 * @category edits
 */
export const deleteAt =
  <Key extends string>(key: Key) =>
  <K extends string, A>(record: SortedRecord<K, A> & Accepts<Key>): SortedRecord<K, A> =>
    asRecord(edit(unwrapRecord(record, 'SortedRecord.deleteAt'), key, deleteValue, undefined))

/**
 * Removes a key, and gives its value with the rest; `none` if the record lacks the key. `Sorted.pop` takes the last item instead.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.pop('nut'), O.map(([count, rest]) => [count, SortedRecord.keys(rest)])), O.some([1, ['bolt']]))
 * @since 1.0.0
 * @category edits
 */
export const pop =
  <Key extends string>(key: Key) =>
  <K extends string, A>(
    record: SortedRecord<K, A> & Accepts<Key>,
  ): Option<readonly [A, SortedRecord<K, A>]> => {
    const list = unwrapRecord(record, 'SortedRecord.pop')
    const found = lookupKey(list, key)
    return isNone(found)
      ? none
      : shortLivedSome([found.value, asRecord(edit(list, key, deleteValue, undefined))])
  }

/**
 * Inserts, replaces or deletes in one call. `f` gets an `Option` of the key's value, and returns an `Option` of the value
 * to keep. The key's type is added to the record's key type.
 *
 * @complexity O(log n)
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5 })
 * const counted = pipe(stock, SortedRecord.alterAt('nut', (n) => O.some(O.isSome(n) ? n.value + 1 : 1)))
 * assert.deepStrictEqual(SortedRecord.toRecord(counted), { bolt: 5, nut: 1 })
 * @since 2.0.0
 * @category edits
 */
export const alterAt: AlterAt =
  <A>(key: string, f: (value: Option<A>) => Option<A>) =>
  (record: SortedRecord<string, A>): SortedRecord<never, A> =>
    asRecord(
      edit(
        unwrapRecord(record, 'SortedRecord.alterAt'),
        checkString(key, 'SortedRecord.alterAt'),
        alterValueFor('SortedRecord.alterAt'),
        checkFunction(f, 'SortedRecord.alterAt'),
      ),
    )

/**
 * `upsertAt` for each item in turn, so of equal keys the last value wins. The keys' type is added to the record's key type.
 *
 * @complexity O(m log(n + m)) for m edits
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.upsertMany([['bolt', 6], ['nut', 1]]), SortedRecord.toRecord), { bolt: 6, nut: 1 })
 * @since 2.0.0
 * @category edits
 */
export const upsertMany: UpsertMany = <A>(items: Iterable<Item<A>>) => {
  const edits = readItems(items, 'SortedRecord.upsertMany')
  return (record: SortedRecord<string, A>): SortedRecord<never, A> =>
    asRecord(editMany(unwrapRecord(record, 'SortedRecord.upsertMany'), edits, upsertValue))
}

/**
 * Removes each of the keys that the record has.
 *
 * @complexity O(m log(n + m)) for m edits
 * @example
 * const stock = SortedRecord.fromRecord({ bolt: 5, nail: 9, nut: 1 })
 * assert.deepStrictEqual(pipe(stock, SortedRecord.deleteMany(['bolt', 'nut']), SortedRecord.keys), ['nail'])
 * @since 2.0.0
 * @category edits
 */
export const deleteMany = <Key extends string = never>(
  keys: Iterable<Key>,
): (<K extends string, A>(record: SortedRecord<K, A> & Accepts<Key>) => SortedRecord<K, A>) => {
  const edits = readKeysToDelete(keys, 'SortedRecord.deleteMany')
  return (record) =>
    asRecord(editMany(unwrapRecord(record, 'SortedRecord.deleteMany'), edits, deleteValue))
}
