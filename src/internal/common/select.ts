import { isLeft } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import { isNone, none, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Separated } from 'fp-ts/Separated'
import { byRun, byText, combineGroups, keepFirsts } from './groups'
import type { Grouping } from './groups'
import { filter as filterTree } from '../tree/filter'
import { collect, findMap, forEach } from '../tree/fold'
import type { Item } from '../tree/item'
import { revise } from '../tree/transform'
import { ABSENT, orAbsent } from '../tree/updaters'
import type { List } from '../list/list'
import { checkEither, checkOption } from '../list/results'
import { map } from './mapping'
import type { ItemPredicate } from './signatures'
import type { ListKind } from '../list/types'

// Callbacks get exactly the arguments that their types name, and are called once an item.

export const filter = <K extends ListKind, A>(
  list: List<K, A>,
  predicate: ItemPredicate<A>,
): List<K, A> =>
  list.withTree(filterTree(list.tree, (key, value) => predicate(key, value), list.collation.layout))

export const partition = <K extends ListKind, A>(
  list: List<K, A>,
  predicate: ItemPredicate<A>,
): Separated<List<K, A>, List<K, A>> => {
  const sides = collect(list.tree, (key, value) => (predicate(key, value) ? 'right' : 'left'))
  const side = (which: 'left' | 'right'): List<K, A> =>
    list.withTree(filterTree(list.tree, (_k, _v, i) => sides[i] === which, list.collation.layout))
  return { left: side('left'), right: side('right') }
}

/** Gives each item the value at its position, or drops it. */
export const refill = <K extends ListKind, B>(
  list: List<K, unknown>,
  values: readonly (B | typeof ABSENT)[],
): List<K, B> =>
  list.withTree(revise<unknown, B>(list.tree, (_k, _v, i) => values[i], list.collation.layout))

export const filterMap = <K extends ListKind, A, B>(
  list: List<K, A>,
  f: (key: string, value: A) => Option<B>,
  caller: string,
  argument?: string,
): List<K, B> =>
  list.withTree(
    revise<A, B>(
      list.tree,
      (key, value) => orAbsent(checkOption(f(key, value), caller, argument)),
      list.collation.layout,
    ),
  )

export const compact = <K extends ListKind, A>(
  list: List<K, Option<A>>,
  caller: string,
): List<K, A> => filterMap(list, (_, value) => value, caller, 'each value')

/** Sends each item to the side that the `Either` at its position names. */
export const splitBySide = <K extends ListKind, B, C>(
  list: List<K, unknown>,
  sides: readonly Either<B, C>[],
): Separated<List<K, B>, List<K, C>> => ({
  left: refill<K, B>(
    list,
    sides.map((side) => (isLeft(side) ? side.left : ABSENT)),
  ),
  right: refill<K, C>(
    list,
    sides.map((side) => (isLeft(side) ? ABSENT : side.right)),
  ),
})

export const partitionMap = <K extends ListKind, A, B, C>(
  list: List<K, A>,
  f: (key: string, value: A) => Either<B, C>,
  caller: string,
  argument?: string,
): Separated<List<K, B>, List<K, C>> =>
  splitBySide(
    list,
    collect(list.tree, (key, value) => checkEither(f(key, value), caller, argument)),
  )

export const separate = <K extends ListKind, A, B>(
  list: List<K, Either<A, B>>,
  caller: string,
): Separated<List<K, A>, List<K, B>> =>
  partitionMap(list, (_, value) => value, caller, 'each value')

export const findFirstMap = <A, B>(
  list: List<ListKind, A>,
  f: (key: string, value: A) => Option<B>,
  caller: string,
): Option<B> =>
  findMap(list.tree, (key, value) => {
    const found = checkOption(f(key, value), caller)
    return isNone(found) ? undefined : found
  }) ?? none

export const findFirst = <A>(
  list: List<ListKind, A>,
  predicate: ItemPredicate<A>,
): Option<Item<A>> =>
  findMap(list.tree, (key, value) =>
    predicate(key, value) ? some([key, value] as const) : undefined,
  ) ?? none

export const exists = <A>(list: List<ListKind, A>, predicate: ItemPredicate<A>): boolean =>
  !isNone(findFirst(list, predicate))

const equalKeys = (list: List<ListKind, unknown>): Grouping =>
  list.kind === 'Sorted' ? byRun(list.collation) : byText()

export const dedup = <K extends ListKind, A>(
  list: List<K, A>,
  grouping: Grouping = equalKeys(list),
): List<K, A> => list.withTree(keepFirsts(list.tree, grouping, list.collation.layout))

export const dedupWith = <K extends ListKind, A>(
  list: List<K, A>,
  combine: (first: A, second: A) => A,
): List<K, A> =>
  list.withTree(combineGroups(list.tree, equalKeys(list), combine, list.collation.layout))

/** One item a key: the last value, at the place of the first. */
export const keepLasts = <K extends ListKind, A>(list: List<K, A>): List<K, A> =>
  dedupWith(list, (_, last) => last)

/** Each group's array is its own until the end, so it can grow in place. */
export const group = <K extends ListKind, A>(list: List<K, A>): List<K, ReadonlyNonEmptyArray<A>> =>
  dedupWith(
    map(list, (_, value): [A, ...A[]] => [value]),
    (all, [value]) => {
      all.push(value)
      return all
    },
  )

/** Each key that more than one item has, once, as its second item spells it. */
export const repeatedKeys = (list: List<ListKind, unknown>): string[] => {
  const firstOf = equalKeys(list)
  const repeats = new Map<number, string>()
  forEach(list.tree, (key, _, position) => {
    const first = firstOf(key, position)
    if (first !== position && !repeats.has(first)) repeats.set(first, key)
  })
  return [...repeats.values()]
}
