/**
 * Totals, joins, sorted views and other derived lists that cost only what changed. Each function makes a step.
 *
 * A step gives what the plain function of its name gives, and the same list gives the same result again, by `===`.
 * Given a new version of any list that it has seen, it works only on the parts that are new.
 *
 * Make a step once and reuse it: a new step remembers nothing. The functions that you give it must be pure.
 * A step takes both list types, except that `sortBy`, `indexBy` and `join` take only `Sorted`.
 *
 * @module
 */
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { checkFunction, checkOrd, checkOrder } from './internal/check/arguments'
import { checkMonoid, ofValue } from './internal/check/callbacks'
import { unwrap, unwrapAny } from './internal/check/lists'
import { codeUnits } from './internal/collation/collation'
import type { AnyList, ItemPredicate, Sorted, Unsorted } from './internal/list/types'
import { stepByChanges, type View } from './internal/memo/changes'
import { deriveLists, type Derive } from './internal/memo/derive'
import { filter as filterTrees } from './internal/memo/filter'
import { indexBy as indexView } from './internal/memo/indexBy'
import { join as joinLists } from './internal/memo/join'
import { map as mapTrees } from './internal/memo/map'
import type { HasKeys, ListOfKind, ListStep, MemoFilter } from './internal/memo/signatures'
import { sortBy as sortedView } from './internal/memo/sortBy'
import { stable as stableResults } from './internal/memo/stable'
import { top as topItems } from './internal/memo/top'
import { findByTotal as findItem, totals, type Found } from './internal/memo/totals'
import type { Item } from './internal/tree/item'

export type { Found } from './internal/memo/totals'
// The types of the steps, which a user's declaration files must be able to name.
export type {
  HasKeys,
  ListArgument,
  ListOfKind,
  ListStep,
  MemoFilter,
} from './internal/memo/signatures'

const totalStep = <A, M>(
  M: Monoid<M>,
  f: (key: string, value: A) => M,
  caller: string,
): ((list: AnyList<A>) => M) => {
  const totalOf = totals(checkMonoid(M, caller), f)
  return (list) => totalOf(unwrapAny(list, caller).tree)
}

// The steps' own signatures say which list type a result has. `never` fits them all.

const listStep = <A, B>(derive: Derive<A, B>, caller: string): ((list: unknown) => never) => {
  const step = deriveLists(derive)
  return (list) => step(unwrapAny(list as AnyList<A>, caller)) as never
}

/**
 * The signatures of these steps take `ListOfKind<K, B, Key>` with a `K` that no list infers. That refuses an unsorted
 * list, but lets the step follow one such as `filter` in a `flow`, where the list type is still open.
 */
const viewStep = <A, State extends { readonly result: unknown }>(
  view: View<A, State>,
  caller: string,
): ((list: unknown) => never) => {
  const step = stepByChanges(view)
  return (list) => step(unwrap('Sorted', list as AnyList<A>, caller)).result as never
}

/**
 * Makes a step that maps each value into a monoid and combines the results in list order. The monoid need
 * not commute.
 *
 * @complexity O(n) at first; then O(log n) after an edit, or for a slice
 * @example
 * const bytes = Memo.foldMap(N.MonoidSum)((size: number) => size)
 * const files = Sorted.fromRecord({ 'docs/a': 1, 'src/a': 20, 'src/b': 300 })
 * assert.deepStrictEqual(bytes(files), 321)
 * assert.deepStrictEqual(pipe(files, Sorted.withPrefix('src/'), bytes), 320)
 * @since 0.3.0
 * @category folding
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (value: A) => M): ((list: AnyList<A>) => M) =>
    totalStep(M, ofValue(f, 'Memo.foldMap'), 'Memo.foldMap')

/**
 * Like `foldMap`, but `f` gets the key first.
 *
 * @complexity O(n) at first; then O(log n) after an edit, or for a slice
 * @example
 * const characters = Memo.foldMapWithIndex(N.MonoidSum)((key) => key.length)
 * assert.deepStrictEqual(characters(Unsorted.fromKeys(['to', 'be'])), 4)
 * @since 0.3.0
 * @category folding
 */
export const foldMapWithIndex =
  <M>(M: Monoid<M>) =>
  <A>(f: (key: string, value: A) => M): ((list: AnyList<A>) => M) =>
    totalStep(M, checkFunction(f, 'Memo.foldMapWithIndex'), 'Memo.foldMapWithIndex')

/**
 * Makes a step that applies a function to each value. An item that has the same key and value as in the list's
 * previous version keeps its result, by `===`, even if it has moved. A record gives a record.
 *
 * @complexity O(n) at first; then O(log n) for each item that changed
 * @example
 * const toRows = Memo.map((count: number) => ({ count }))
 * const before = Sorted.fromRecord({ a: 1, b: 2 })
 * const [first] = Sorted.values(toRows(before))
 * const rows = pipe(before, Sorted.upsertAt('b', 3), toRows, Sorted.values)
 * assert.deepStrictEqual(rows, [{ count: 1 }, { count: 3 }])
 * assert.strictEqual(rows[0], first)
 * @since 0.3.0
 * @category mapping
 */
export const map = <A, B>(f: (value: A) => B): ListStep<A, B> =>
  listStep(mapTrees(ofValue(f, 'Memo.map')), 'Memo.map')

/**
 * Like `map`, but `f` gets the key first.
 *
 * @complexity O(n) at first; then O(log n) for each item that changed
 * @example
 * const repeat = Memo.mapWithIndex((key, times: number) => key.repeat(times))
 * assert.deepStrictEqual(pipe(Sorted.fromRecord({ a: 1, b: 2 }), repeat, Sorted.values), ['a', 'bb'])
 * @since 0.3.0
 * @category mapping
 */
export const mapWithIndex = <A, B>(f: (key: string, value: A) => B): ListStep<A, B> =>
  listStep(mapTrees(checkFunction(f, 'Memo.mapWithIndex')), 'Memo.mapWithIndex')

/**
 * Makes a step that keeps the items for which `predicate(key, value)` is true. A refinement narrows the value
 * type.
 *
 * @complexity O(n) at first; then O(log n) calls of `predicate` after an edit, or for a slice
 * @example
 * const inStock = Memo.filter((_, count: number) => count > 0)
 * assert.deepStrictEqual(pipe(Sorted.fromRecord({ a: 0, b: 2 }), inStock, Sorted.keys), ['b'])
 * @since 0.3.0
 * @category selection
 */
export const filter: MemoFilter = <A>(predicate: ItemPredicate<A>) =>
  listStep(filterTrees(checkFunction(predicate, 'Memo.filter', 'predicate')), 'Memo.filter')

/**
 * Makes a step that sorts a `Sorted` list by an `Ord` of items, as `Sorted.sortBy` does. The result is an `Unsorted`
 * list, with equal items in list order.
 *
 * @complexity O(n log n) at first; then O(log n) for each item of a key that changed
 * @example
 * const bySize = Memo.sortBy(Ord.contramap(([, size]: readonly [string, number]) => size)(N.Ord))
 * const files = Sorted.fromRecord({ a: 30, b: 10 })
 * assert.deepStrictEqual(Unsorted.keys(bySize(files)), ['b', 'a'])
 * assert.deepStrictEqual(pipe(files, Sorted.upsertAt('c', 20), bySize, Unsorted.keys), ['b', 'c', 'a'])
 * @since 1.0.0
 * @category views
 */
export const sortBy = <A>(
  order: Ord<Item<A>>,
): (<K extends 'Sorted' | 'Unsorted' = 'Sorted', B extends A = A, Key extends string = never>(
  list: ListOfKind<K, B, Key> | Sorted<B>,
) => Unsorted<B>) => {
  const caller = 'Memo.sortBy'
  return viewStep(sortedView(checkOrd(order, caller, 'an Ord of items'), caller), caller)
}

/**
 * Makes a step that groups the items of a `Sorted` list under the string, or each of the strings, that `f(key, value)`
 * gives. The groups are in `order`, and none is empty. A group holds each of its items once, in the list's order.
 * A group that has not changed is the same group, by `===`. The groups of a record are records.
 *
 * @complexity O(n log n) at first; then O(log n) for each string of an item that changed
 * @example
 * const byTag = Memo.indexBy((_, tags: readonly string[]) => tags)
 * const posts = Sorted.fromRecord({ first: ['news'], second: ['news', 'tips'] })
 * assert.deepStrictEqual(pipe(posts, byTag, Sorted.map(Sorted.keys), Sorted.toRecord), { news: ['first', 'second'], tips: ['second'] })
 * @since 1.0.0
 * @category views
 */
export const indexBy = <A>(
  f: (key: string, value: A) => string | readonly string[],
  order: Ord<string> = codeUnits,
): (<K extends 'Sorted' | 'Unsorted' = 'Sorted', B extends A = A, Key extends string = never>(
  list: ListOfKind<K, B, Key> | (Sorted<B> & Sorted<A> & HasKeys<Key, B>),
) => Sorted<ListOfKind<'Sorted', B, Key>>) => {
  const caller = 'Memo.indexBy'
  return viewStep(indexView(checkFunction(f, caller), checkOrder(order, caller), caller), caller)
}

/**
 * Makes a step that maps the items of a `Sorted` list with a function that can look keys up in another. The result is
 * that of `Sorted.mapWithIndex`, with `Sorted.lookup` in `other` as `lookup`. A record gives a record.
 *
 * The step notes which keys each item looked up, found or not. It runs `f` again only for the items that changed, and for
 * those that looked up a key that changed. All other results keep their identity. The memory belongs to the step, so
 * `step(other)` may be written at each call. `lookup` throws a `TypeError` once `f` has returned.
 *
 * @complexity O(n log n) at first; then O(log n) for each lookup of an item that a change reaches
 * @example
 * const withOwner = Memo.join((id: string, user: (id: string) => O.Option<string>) => O.toNullable(user(id)))
 * const owners = Sorted.fromRecord({ docs: 'u1', src: 'u2' })
 * const users = Sorted.fromRecord({ u1: 'admin' })
 * assert.deepStrictEqual(pipe(owners, withOwner(users), Sorted.toRecord), { docs: 'admin', src: null })
 * @since 2.0.0
 * @category views
 */
export const join = <A, B, C, OtherKey extends string = string>(
  f: (value: A, lookup: (key: OtherKey) => Option<B>, key: string) => C,
): ((
  other: Sorted<B> & HasKeys<OtherKey, B>,
) => <K extends 'Sorted' | 'Unsorted' = 'Sorted', Key extends string = never>(
  list: ListOfKind<K, A, Key> | (Sorted<A> & HasKeys<Key, A>),
) => ListOfKind<K, C, Key>) => {
  const caller = 'Memo.join'
  const step = joinLists<A, B, C>(checkFunction(f, caller))
  return (other) => {
    const otherList = unwrap<'Sorted', B>('Sorted', other, caller, 'other')
    return (list) => step(unwrap('Sorted', list as AnyList<A>, caller), otherList) as never
  }
}

/**
 * Makes any function of a list safe as a selector. The same list gives the same result again, by `===`. If a new
 * result is a list of the same type and order as the previous version's result, with the same keys and values, the step
 * gives that one.
 *
 * @complexity that of `f`, and a comparison that skips shared parts
 * @example
 * const inDocs = Memo.stable(Sorted.withPrefix('docs/')<number>)
 * const files = Sorted.fromRecord({ 'docs/a': 1, 'src/b': 2 })
 * assert.strictEqual(inDocs(files), pipe(files, Sorted.upsertAt('src/b', 3), inDocs))
 * @since 1.0.0
 * @category views
 */
export const stable = <L extends AnyList<unknown>, B>(f: (list: L) => B): ((list: L) => B) => {
  checkFunction(f, 'Memo.stable')
  const resultFor = stableResults<B>()
  return (list) => resultFor(unwrapAny(list, 'Memo.stable'), () => f(list))
}

/**
 * Makes a step that gives the `count` greatest items: the greatest first, and equal ones in list order.
 * `top(order)` does the remembering, so `count` may change from call to call. A count is truncated, and
 * clamped to the list's size.
 *
 * @complexity O(n + count × log n) at first; then O(count × log n) after an edit, or for a slice
 * @example
 * const mostUsed = Memo.top<number>({ equals: (a, b) => a[1] === b[1], compare: (a, b) => N.Ord.compare(a[1], b[1]) })
 * const words = Sorted.fromRecord({ of: 7, that: 3, the: 9, they: 3 })
 * assert.deepStrictEqual(pipe(words, Sorted.withPrefix('th'), mostUsed(2)), [['the', 9], ['that', 3]])
 * @since 0.3.0
 * @category searching
 */
export const top = <A>(
  order: Ord<Item<A>>,
): ((count: number) => <B extends A>(list: AnyList<B>) => readonly Item<B>[]) => {
  const step = topItems(checkOrd(order, 'Memo.top', 'an Ord of items'))
  // The cast is safe because the items are the list's own.
  return (count) =>
    <B extends A>(list: AnyList<B>) =>
      step(unwrapAny<A>(list, 'Memo.top'), count) as readonly Item<B>[]
}

/**
 * Makes a step that finds the first item at which the running total satisfies a predicate. The total includes that
 * item, and the result is `none` if there is no such item. Once the predicate is true, it must be true for every
 * later total. `findByTotal(M)(f)` does the remembering, so the predicate may change from call to call, or read a variable.
 *
 * @complexity O(n) at first; then O(log n)
 * @example
 * const rowAt = Memo.findByTotal(N.MonoidSum)((_, height: number) => height)
 * const rows = Unsorted.fromItems([['title', 40], ['text', 100], ['footer', 20]])
 * const found = pipe(rows, rowAt((bottom) => bottom > 50))
 * assert.deepStrictEqual(found, O.some({ position: 1, item: ['text', 100], before: 40 }))
 * @since 0.3.0
 * @category searching
 */
export const findByTotal =
  <M>(M: Monoid<M>) =>
  <A>(
    f: (key: string, value: A) => M,
  ): ((
    predicate: (total: M) => boolean,
  ) => <B extends A>(list: AnyList<B>) => Option<Found<B, M>>) => {
    const caller = 'Memo.findByTotal'
    const step = findItem(checkMonoid(M, caller), checkFunction(f, caller))
    return (predicate) => {
      checkFunction(predicate, caller, 'predicate')
      // The cast is safe because the item is the list's own.
      return <B extends A>(list: AnyList<B>) =>
        step(unwrapAny<A>(list, caller), predicate) as Option<Found<B, M>>
    }
  }
