import type { Option } from 'fp-ts/Option'
import { checkString } from '../internal/check/arguments'
import { unwrap } from '../internal/check/lists'
import type { Unsorted } from '../internal/list/types'
import { unwrapAndIndex } from '../internal/unsortedList/indexing'
import type { Destination } from '../internal/unsortedList/reorder'
import * as reorder from '../internal/unsortedList/reorder'
import type { AddBeside } from '../signatures'

/**
 * Moves the first item with this key. `to` is `{ before: key }`, `{ after: key }`, or the position at
 * which the item ends up.
 *
 * - It gives `none` if either key is absent, or if the position is not in the list.
 * - A move that leaves the item where it is gives `some` of the same list.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.move('a', { after: 'b' }), O.map(Unsorted.keys)), O.some(['b', 'a', 'c']))
 * assert.deepStrictEqual(pipe(list, Unsorted.move('c', 0), O.map(Unsorted.keys)), O.some(['c', 'a', 'b']))
 * @since 0.3.0
 * @category reordering
 */
export const move =
  (key: string, to: Destination) =>
  <A>(list: Unsorted<A>): Option<Unsorted<A>> =>
    reorder.move(unwrap('Unsorted', list, 'Unsorted.move'), key, to, 'Unsorted.move')

/**
 * Moves the item at the position `from`, so that it ends up at the position `to`. It gives `none` if either
 * is not in the list.
 *
 * @complexity as for `insertNth`
 * @example
 * const list = Unsorted.fromKeys(['a', 'b', 'c'])
 * assert.deepStrictEqual(pipe(list, Unsorted.moveNth(0, 2), O.map(Unsorted.keys)), O.some(['b', 'c', 'a']))
 * @since 0.3.0
 * @category reordering
 */
export const moveNth =
  (from: number, to: number) =>
  <A>(list: Unsorted<A>): Option<Unsorted<A>> =>
    reorder.moveNth(unwrapAndIndex(list, 'Unsorted.moveNth'), from, to)

/**
 * Adds an item just before the first item with the key `anchor`; `none` if there is no such item. Like
 * `insertNth`, it allows a key that the list has already.
 *
 * @complexity as for `insertNth`, plus a search by key
 * @example
 * const list = Unsorted.fromKeys(['a', 'b'])
 * assert.deepStrictEqual(pipe(list, Unsorted.insertBefore('b', 'z'), O.map(Unsorted.keys)), O.some(['a', 'z', 'b']))
 * @since 0.3.0
 * @category reordering
 */
export const insertBefore: AddBeside =
  <A>(anchor: string, key: string, value?: A) =>
  (list: Unsorted<A>): Option<Unsorted<A>> =>
    reorder.insertBeside(
      unwrap('Unsorted', list, 'Unsorted.insertBefore'),
      anchor,
      0,
      checkString(key, 'Unsorted.insertBefore'),
      value as A,
    )

/**
 * Adds an item just after the first item with the key `anchor`; `none` if there is no such item. Like
 * `insertNth`, it allows a key that the list has already.
 *
 * @complexity as for `insertNth`, plus a search by key
 * @example
 * const list = Unsorted.fromKeys(['a', 'b'])
 * assert.deepStrictEqual(pipe(list, Unsorted.insertAfter('b', 'z'), O.map(Unsorted.keys)), O.some(['a', 'b', 'z']))
 * @since 0.3.0
 * @category reordering
 */
export const insertAfter: AddBeside =
  <A>(anchor: string, key: string, value?: A) =>
  (list: Unsorted<A>): Option<Unsorted<A>> =>
    reorder.insertBeside(
      unwrap('Unsorted', list, 'Unsorted.insertAfter'),
      anchor,
      1,
      checkString(key, 'Unsorted.insertAfter'),
      value as A,
    )

/**
 * Gives the first item with the key `from` the key `to`. It keeps its value and its position. The result is
 * `none` if `from` is absent, or if the key would change to one that another item has.
 *
 * @complexity O(log n) on an indexed list, and an O(n) scan until then; see `indexed`
 * @example
 * const list = Unsorted.fromRecord({ a: 1, b: 2 })
 * assert.deepStrictEqual(pipe(list, Unsorted.renameKey('a', 'z'), O.map(Unsorted.toReadonlyArray)), O.some([['z', 1], ['b', 2]]))
 * assert.deepStrictEqual(pipe(list, Unsorted.renameKey('a', 'b')), O.none)
 * @since 0.3.0
 * @category reordering
 */
export const renameKey =
  (from: string, to: string) =>
  <A>(list: Unsorted<A>): Option<Unsorted<A>> =>
    reorder.renameKey(
      unwrap('Unsorted', list, 'Unsorted.renameKey'),
      from,
      checkString(to, 'Unsorted.renameKey', 'to'),
    )
