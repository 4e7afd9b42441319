import type { Option } from 'fp-ts/Option'
import * as ends from '../internal/anyList/ends'
import * as filters from '../internal/anyList/filters'
import { alterValueFor, modify } from '../internal/anyList/keyedEdits'
import * as positions from '../internal/anyList/positions'
import { checkFunction, checkOneKey, checkString } from '../internal/check/arguments'
import { unwrap } from '../internal/check/lists'
import type { Unsorted } from '../internal/list/types'
import type { Item } from '../internal/tree/item'
import { EMPTY } from '../internal/tree/node'
import { deleteValue, insertValue, upsertValue } from '../internal/tree/updaters'
import * as edits from '../internal/unsortedList/edits'
import { unwrapAndIndex } from '../internal/unsortedList/indexing'
import * as placing from '../internal/unsortedList/positions'
import type { Add, AddAt, AlterAt, ModifyAt, Store } from '../signatures'

/**
 * Adds an item at the end, unless the key is there already.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.insert('a', 9), Unsorted.insert('c', 3), Unsorted.toRecord), { a: 1, b: 2, c: 3 })
 * @see {@link upsertAt}, which replaces the value of a key that is there.
 * @since 0.1.0
 * @category edits
 */
export const insert: Add<'Unsorted'> =
  <A>(key: string, value?: A) =>
  (list: Unsorted<A>): Unsorted<A> =>
    edits.edit(
      unwrap('Unsorted', list, 'Unsorted.insert'),
      checkString(key, 'Unsorted.insert'),
      insertValue,
      value as A,
    )

/**
 * Adds an item at the end. With `last` and `pop` it makes a stack, and with `shift` a queue.
 *
 * @complexity O(log n); without an index, O(1) for all but one append in 48
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.append('a'), Unsorted.keys), ['a', 'b', 'c', 'a'])
 * @since 0.1.0
 * @category edits
 */
export const append: Add<'Unsorted'> =
  <A>(key: string, value?: A) =>
  (list: Unsorted<A>): Unsorted<A> =>
    edits.append(
      unwrapAndIndex(list, 'Unsorted.append'),
      checkString(key, 'Unsorted.append'),
      value as A,
    )

/**
 * Adds an item at the start.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.prepend('z'), Unsorted.keys), ['z', 'a', 'b', 'c'])
 * @since 0.1.0
 * @category edits
 */
export const prepend: Add<'Unsorted'> =
  <A>(key: string, value?: A) =>
  (list: Unsorted<A>): Unsorted<A> =>
    placing.withItem(
      unwrapAndIndex(list, 'Unsorted.prepend'),
      0,
      checkString(key, 'Unsorted.prepend'),
      value as A,
    )

/**
 * Adds an item at a position from 0 up to and including the size; otherwise `none`.
 *
 * @complexity O(log n); on an indexed list, amortised O(log² n) for many inserts at one place
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.insertNth(1, 'z'), O.map(Unsorted.keys)), O.some(['a', 'z', 'b', 'c']))
 * @since 0.1.0
 * @category edits
 */
export const insertNth: AddAt =
  <A>(position: number, key: string, value?: A) =>
  (list: Unsorted<A>): Option<Unsorted<A>> =>
    placing.insertNth(
      unwrapAndIndex(list, 'Unsorted.insertNth'),
      position,
      checkString(key, 'Unsorted.insertNth'),
      value as A,
    )

/**
 * Replaces the value of the first item with this key, or adds the item at the end.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.upsertAt('a', 9), Unsorted.toRecord), { a: 9, b: 2 })
 * @since 0.1.0
 * @category edits
 */
export const upsertAt: Store<'Unsorted'> =
  <A>(key: string, value: A) =>
  (list: Unsorted<A>): Unsorted<A> =>
    edits.edit(
      unwrap('Unsorted', list, 'Unsorted.upsertAt'),
      checkString(key, 'Unsorted.upsertAt'),
      upsertValue,
      value,
    )

/**
 * Changes the value of the first item with this key; `none` if there is no such item.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.modifyAt('a', (n) => n + 10), O.map(Unsorted.values)), O.some([11, 2]))
 * @since 0.1.0
 * @category edits
 */
export const modifyAt: ModifyAt<'Unsorted'> =
  <A>(key: string, f: (value: A) => A) =>
  (list: Unsorted<A>): Option<Unsorted<A>> =>
    modify(
      edits.edit<A, undefined>,
      unwrap('Unsorted', list, 'Unsorted.modifyAt'),
      key,
      checkFunction(f, 'Unsorted.modifyAt'),
    )

/**
 * Inserts, replaces or deletes in one call. `f` gets an `Option` of the key's first value, and returns an `Option`
 * of the value to keep.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const count = (word: string) =>
 *   Unsorted.alterAt<number>(word, (n) => O.some(O.isSome(n) ? n.value + 1 : 1))
 * assert.deepStrictEqual(pipe(Unsorted.empty(), count('a'), count('a'), Unsorted.toRecord), { a: 2 })
 * @since 0.1.0
 * @category edits
 */
export const alterAt: AlterAt<'Unsorted'> =
  <A>(key: string, f: (value: Option<A>) => Option<A>) =>
  (list: Unsorted<A>): Unsorted<A> =>
    edits.edit(
      unwrap('Unsorted', list, 'Unsorted.alterAt'),
      checkString(key, 'Unsorted.alterAt'),
      alterValueFor('Unsorted.alterAt'),
      checkFunction(f, 'Unsorted.alterAt'),
    )

/**
 * Removes the first item with this key, if there is one.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Unsorted.deleteAt('a'), Unsorted.values), [2, 3])
 * @see {@link deleteAll}, which removes every item of the key.
 * @since 0.1.0
 * @category edits
 */
export const deleteAt =
  (key: string) =>
  <A>(list: Unsorted<A>): Unsorted<A> =>
    edits.edit(unwrap('Unsorted', list, 'Unsorted.deleteAt'), key, deleteValue, undefined)

/**
 * Removes every item with this key.
 *
 * @complexity O(log n) a match on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromItems([['a', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual(pipe(list, Unsorted.deleteAll('a'), Unsorted.keys), ['b'])
 * @see {@link deleteMany}, which removes one item for each of several keys.
 * @since 0.1.0
 * @category edits
 */
export const deleteAll =
  (key: string) =>
  <A>(list: Unsorted<A>): Unsorted<A> =>
    edits.deleteAll(
      unwrap('Unsorted', list, 'Unsorted.deleteAll'),
      checkOneKey(key, 'Unsorted.deleteAll'),
    )

/**
 * Removes the items whose key is `''`.
 *
 * @complexity O(n)
 * @example
 * assert.deepStrictEqual(pipe(Unsorted.fromKeys(['', 'a', '']), Unsorted.deleteEmpty, Unsorted.keys), ['a'])
 * @since 0.1.0
 * @category edits
 */
export const deleteEmpty = <A>(list: Unsorted<A>): Unsorted<A> =>
  filters.filter(unwrap('Unsorted', list, 'Unsorted.deleteEmpty'), (key) => key !== '')

/**
 * Removes the item at a position and keeps the others in order; `none` if there is no such item.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.deleteNth(0), O.map(Unsorted.keys)), O.some(['b', 'c']))
 * @since 0.1.0
 * @category edits
 */
export const deleteNth =
  (position: number) =>
  <A>(list: Unsorted<A>): Option<Unsorted<A>> =>
    positions.deleteNth(unwrapAndIndex(list, 'Unsorted.deleteNth'), position)

/**
 * Removes the item at a position and moves the last item into the gap; `none` if there is no such
 * item.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.swapDeleteNth(0), O.map(Unsorted.keys)), O.some(['c', 'b']))
 * @since 0.1.0
 * @category edits
 */
export const swapDeleteNth =
  (position: number) =>
  <A>(list: Unsorted<A>): Option<Unsorted<A>> =>
    placing.swapDeleteNth(unwrapAndIndex(list, 'Unsorted.swapDeleteNth'), position)

/**
 * Removes the last item and returns it with the rest; `none` on an empty list.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * const taken = pipe(list, Unsorted.pop, O.map(([[key], rest]) => [key, Unsorted.keys(rest)]))
 * assert.deepStrictEqual(taken, O.some(['c', ['a', 'b']]))
 * @since 0.1.0
 * @category edits
 */
export const pop = <A>(list: Unsorted<A>): Option<readonly [Item<A>, Unsorted<A>]> =>
  edits.pop(unwrapAndIndex(list, 'Unsorted.pop'))

/**
 * Removes the first item and returns it with the rest; `none` on an empty list.
 *
 * @complexity O(log n)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * const taken = pipe(list, Unsorted.shift, O.map(([[key], rest]) => [key, Unsorted.keys(rest)]))
 * assert.deepStrictEqual(taken, O.some(['a', ['b', 'c']]))
 * @since 0.1.0
 * @category edits
 */
export const shift = <A>(list: Unsorted<A>): Option<readonly [Item<A>, Unsorted<A>]> =>
  ends.shift(unwrapAndIndex(list, 'Unsorted.shift'))

/**
 * An empty list of the same type.
 *
 * @complexity O(1)
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.clear, Unsorted.keys), [])
 * @since 0.1.0
 * @category edits
 */
export const clear = <A>(list: Unsorted<A>): Unsorted<A> =>
  unwrap('Unsorted', list, 'Unsorted.clear').withTree<A>(EMPTY)
