import { none, some } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import type { List } from '../list/list'
import type { ListKind } from '../list/types'
import type { Item } from '../tree/item'
import { reversed } from './folding'
import { between, clampCount } from './positions'
import { exists } from './select'
import type { ItemPredicate } from './signatures'

/** The number of leading items that `test` holds for. Later items are not looked at. */
const countLeading = <A>(list: List<ListKind, A>, predicate: ItemPredicate<A>): number => {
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
