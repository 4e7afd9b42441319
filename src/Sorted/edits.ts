import type { Option } from 'fp-ts/Option'
import * as ends from '../internal/anyList/ends'
import * as filters from '../internal/anyList/filters'
import { alterValueFor, modify } from '../internal/anyList/keyedEdits'
import * as positions from '../internal/anyList/positions'
import { checkFunction, checkOneKey, checkString } from '../internal/check/arguments'
import { checkBounds, type Bounds } from '../internal/check/bounds'
import { unwrap } from '../internal/check/lists'
import type { Sorted } from '../internal/list/types'
import * as edits from '../internal/sortedList/edits'
import * as ranges from '../internal/sortedList/ranges'
import type { Item } from '../internal/tree/item'
import { EMPTY } from '../internal/tree/node'
import { deleteValue, insertValue, upsertValue } from '../internal/tree/updaters'
import type { Add, AlterAt, ModifyAt, Store } from '../signatures'

/**
 * Adds an item, unless the key is there already.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.insert('a', 9), Sorted.insert('c', 3), Sorted.toRecord), { a: 1, b: 2, c: 3 })
 * @see {@link upsertAt}, which replaces the value of a key that is there.
 * @since 0.1.0
 * @category edits
 */
export const insert: Add<'Sorted'> =
  <A>(key: string, value?: A) =>
  (list: Sorted<A>): Sorted<A> =>
    edits.edit(
      unwrap('Sorted', list, 'Sorted.insert'),
      checkString(key, 'Sorted.insert'),
      insertValue,
      value as A,
    )

/**
 * Adds an item after any with an equal key.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.insertDuplicate('a', 9), Sorted.lookupAll('a')), [1, 9])
 * @since 0.1.0
 * @category edits
 */
export const insertDuplicate: Add<'Sorted'> =
  <A>(key: string, value?: A) =>
  (list: Sorted<A>): Sorted<A> =>
    edits.insertDuplicate(
      unwrap('Sorted', list, 'Sorted.insertDuplicate'),
      checkString(key, 'Sorted.insertDuplicate'),
      value as A,
    )

/**
 * Replaces the value of the first item with this key, which keeps its spelling, or adds the item.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.upsertAt('a', 9), Sorted.toRecord), { a: 9, b: 2 })
 * @since 0.1.0
 * @category edits
 */
export const upsertAt: Store<'Sorted'> =
  <A>(key: string, value: A) =>
  (list: Sorted<A>): Sorted<A> =>
    edits.edit(
      unwrap('Sorted', list, 'Sorted.upsertAt'),
      checkString(key, 'Sorted.upsertAt'),
      upsertValue,
      value,
    )

/**
 * Changes the value of the first item with this key; `none` if there is no such item.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Sorted.modifyAt('a', (n) => n + 10), O.map(Sorted.values)), O.some([11, 2]))
 * @since 0.1.0
 * @category edits
 */
export const modifyAt: ModifyAt<'Sorted'> =
  <A>(key: string, f: (value: A) => A) =>
  (list: Sorted<A>): Option<Sorted<A>> =>
    modify(
      edits.edit<A, undefined>,
      unwrap('Sorted', list, 'Sorted.modifyAt'),
      key,
      checkFunction(f, 'Sorted.modifyAt'),
    )

/**
 * Inserts, replaces or deletes in one call. `f` gets an `Option` of the key's first value, and returns an `Option`
 * of the value to keep.
 *
 * @complexity O(log n)
 * @example
 * const count = (word: string) =>
 *   Sorted.alterAt<number>(word, (n) => O.some(O.isSome(n) ? n.value + 1 : 1))
 * assert.deepStrictEqual(pipe(Sorted.empty(), count('a'), count('a'), Sorted.toRecord), { a: 2 })
 * @since 0.1.0
 * @category edits
 */
export const alterAt: AlterAt<'Sorted'> =
  <A>(key: string, f: (value: Option<A>) => Option<A>) =>
  (list: Sorted<A>): Sorted<A> =>
    edits.edit(
      unwrap('Sorted', list, 'Sorted.alterAt'),
      checkString(key, 'Sorted.alterAt'),
      alterValueFor('Sorted.alterAt'),
      checkFunction(f, 'Sorted.alterAt'),
    )

/**
 * Gives the first item with the key `from` the key `to`, and keeps its value. The result is `none` if `from`
 * is absent, or if the key would change to one that another item has. If the list's order finds the two keys
 * equal, only the spelling changes.
 *
 * @complexity O(log n)
 * @example
 * const headers = Sorted.fromRecord({ host: 'a' }, Order.caseInsensitive)
 * assert.deepStrictEqual(pipe(headers, Sorted.renameKey('host', 'Host'), O.map(Sorted.toRecord)), O.some({ Host: 'a' }))
 * @since 0.3.0
 * @category edits
 */
export const renameKey =
  (from: string, to: string) =>
  <A>(list: Sorted<A>): Option<Sorted<A>> =>
    edits.renameKey(
      unwrap('Sorted', list, 'Sorted.renameKey'),
      from,
      checkString(to, 'Sorted.renameKey', 'to'),
    )

/**
 * Removes the first item with this key, if there is one.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Sorted.deleteAt('a'), Sorted.values), [2, 3])
 * @see {@link deleteAll}, which removes every item of the key.
 * @since 0.1.0
 * @category edits
 */
export const deleteAt =
  (key: string) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    edits.edit(unwrap('Sorted', list, 'Sorted.deleteAt'), key, deleteValue, undefined)

/**
 * Removes every item with this key.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Sorted.deleteAll('a'), Sorted.keys), ['b'])
 * @see {@link deleteMany}, which removes one item for each of several keys.
 * @since 0.1.0
 * @category edits
 */
export const deleteAll =
  (key: string) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    edits.deleteAll(
      unwrap('Sorted', list, 'Sorted.deleteAll'),
      checkOneKey(key, 'Sorted.deleteAll'),
    )

/**
 * Removes the items whose key is `''`.
 *
 * @complexity O(n)
 * @example
 * assert.deepStrictEqual(pipe(Sorted.fromKeys(['', 'a', '']), Sorted.deleteEmpty, Sorted.keys), ['a'])
 * @since 0.1.0
 * @category edits
 */
export const deleteEmpty = <A>(list: Sorted<A>): Sorted<A> =>
  filters.filter(unwrap('Sorted', list, 'Sorted.deleteEmpty'), (key) => key !== '')

/**
 * Removes the item at a position and keeps the others in order; `none` if there is no such item.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.deleteNth(0), O.map(Sorted.keys)), O.some(['b', 'c']))
 * @since 0.1.0
 * @category edits
 */
export const deleteNth =
  (position: number) =>
  <A>(list: Sorted<A>): Option<Sorted<A>> =>
    positions.deleteNth(unwrap('Sorted', list, 'Sorted.deleteNth'), position)

/**
 * Removes the last item and returns it with the rest; `none` on an empty list.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * const taken = pipe(list, Sorted.pop, O.map(([[key], rest]) => [key, Sorted.keys(rest)]))
 * assert.deepStrictEqual(taken, O.some(['c', ['a', 'b']]))
 * @since 0.1.0
 * @category edits
 */
export const pop = <A>(list: Sorted<A>): Option<readonly [Item<A>, Sorted<A>]> =>
  ends.pop(unwrap('Sorted', list, 'Sorted.pop'))

/**
 * Removes the first item and returns it with the rest; `none` on an empty list.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * const taken = pipe(list, Sorted.shift, O.map(([[key], rest]) => [key, Sorted.keys(rest)]))
 * assert.deepStrictEqual(taken, O.some(['a', ['b', 'c']]))
 * @since 0.1.0
 * @category edits
 */
export const shift = <A>(list: Sorted<A>): Option<readonly [Item<A>, Sorted<A>]> =>
  ends.shift(unwrap('Sorted', list, 'Sorted.shift'))

/**
 * An empty list with the same order.
 *
 * @complexity O(1)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.clear, Sorted.keys), [])
 * @since 0.1.0
 * @category edits
 */
export const clear = <A>(list: Sorted<A>): Sorted<A> =>
  unwrap('Sorted', list, 'Sorted.clear').withTree<A>(EMPTY)

/**
 * Removes the items whose keys lie within the bounds.
 *
 * @complexity O(log n)
 * @example
 * const list = Sorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Sorted.deleteRange({ gt: 'a', lt: 'c' }), Sorted.keys), ['a', 'c'])
 * @since 0.2.0
 * @category edits
 */
export const deleteRange =
  (bounds: Bounds) =>
  <A>(list: Sorted<A>): Sorted<A> =>
    ranges.deleteRange(
      unwrap('Sorted', list, 'Sorted.deleteRange'),
      checkBounds(bounds, 'Sorted.deleteRange'),
    )
