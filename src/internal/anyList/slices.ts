import { isTooShortFor } from '../keyIndex/family'
import { FEW_ITEMS } from '../keyIndex/tuning'
import type { List } from '../list/list'
import type { ItemPredicate, ListKind } from '../list/types'
import { slice } from '../tree/join'
import { countLeading } from './finders'
import { clampCount, without } from './positions'

/**
 * The items at positions `from` up to `to`. A few items are removed one by one, which keeps an index exact.
 * A larger cut leaves their entries in the index, so that it takes O(log n).
 */
export const between = <K extends ListKind, A>(
  list: List<K, A>,
  from: number,
  to: number,
): List<K, A> => {
  const kept = Math.max(to - from, 0)
  const { index } = list
  if (list.size - kept <= (index === undefined ? 1 : FEW_ITEMS)) {
    let rest = list
    for (let i = 0; i < from && rest.size > kept; i++) rest = without(rest, 0)
    while (rest.size > kept) rest = without(rest, rest.size - 1)
    return rest
  }
  const dropsIndex = index !== undefined && isTooShortFor(kept, index.entries)
  return list.withTree(slice(list.tree, from, to, list.layout), dropsIndex ? undefined : index)
}

export const takeLeft = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A> =>
  between(list, 0, clampCount(count, list.size))

export const dropLeft = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A> =>
  between(list, clampCount(count, list.size), list.size)

export const takeRight = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A> =>
  dropLeft(list, list.size - clampCount(count, list.size))

export const dropRight = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A> =>
  takeLeft(list, list.size - clampCount(count, list.size))

export const splitAt = <K extends ListKind, A>(
  list: List<K, A>,
  count: number,
): readonly [List<K, A>, List<K, A>] => [takeLeft(list, count), dropLeft(list, count)]

export const takeLeftWhile = <K extends ListKind, A>(
  list: List<K, A>,
  predicate: ItemPredicate<A>,
): List<K, A> => between(list, 0, countLeading(list, predicate))

export const dropLeftWhile = <K extends ListKind, A>(
  list: List<K, A>,
  predicate: ItemPredicate<A>,
): List<K, A> => between(list, countLeading(list, predicate), list.size)

export const spanLeft = <K extends ListKind, A>(
  list: List<K, A>,
  predicate: ItemPredicate<A>,
): { readonly init: List<K, A>; readonly rest: List<K, A> } => {
  const count = countLeading(list, predicate)
  return { init: between(list, 0, count), rest: between(list, count, list.size) }
}

export const chunksOf = <K extends ListKind, A>(list: List<K, A>, count: number): List<K, A>[] => {
  const { size } = list
  const step = Math.max(clampCount(count, size), 1)
  return Array.from({ length: Math.ceil(size / step) }, (_, i) =>
    between(list, i * step, Math.min((i + 1) * step, size)),
  )
}
