import { isNone, none, type Option } from 'fp-ts/Option'
import { modify } from '../internal/anyList/keyedEdits'
import { checkFunction, checkString } from '../internal/check/arguments'
import { shortLivedSome } from '../internal/list/shortLived'
import type { Sorted } from '../internal/list/types'
import { asRecord, unwrapRecord } from '../internal/record/record'
import type { Accepts, SortedRecord } from '../internal/record/types'
import { edit } from '../internal/sortedList/edits'
import { lookup as lookupKey } from '../internal/sortedList/search'
import { deleteValue, upsertValue } from '../internal/tree/updaters'
import type { UpdateAt, UpsertAt } from './signatures'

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
export const modifyAt = <Key extends string, A>(
  key: Key,
  f: (value: A) => A,
): (<K extends string>(record: SortedRecord<K, A> & Accepts<Key>) => Option<SortedRecord<K, A>>) =>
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
