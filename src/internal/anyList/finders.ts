import { isNone, none, some, type Option } from 'fp-ts/Option'
import { checkOption } from '../check/results'
import type { List } from '../list/list'
import type { ItemPredicate, ListKind } from '../list/types'
import { findMap } from '../tree/fold'
import type { Item } from '../tree/item'
import { reversed } from './folding'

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

/** The number of leading items that `test` holds for. Later items are not looked at. */
export const countLeading = <A>(list: List<ListKind, A>, predicate: ItemPredicate<A>): number => {
  let count = 0
  exists(list, (key, value) => !(predicate(key, value) && ++count))
  return count
}

export const findIndex = <A>(
  list: List<ListKind, A>,
  predicate: ItemPredicate<A>,
): Option<number> => {
  const position = countLeading(list, (key, value) => !predicate(key, value))
  return position < list.size ? some(position) : none
}

export const findLast = <A>(
  list: List<ListKind, A>,
  predicate: ItemPredicate<A>,
): Option<Item<A>> => {
  for (const item of reversed(list)) if (predicate(item[0], item[1])) return some(item)
  return none
}
