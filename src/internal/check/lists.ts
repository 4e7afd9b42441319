import { recoverList } from '../list/interop/recover'
import { List } from '../list/list'
import type { AnyList, ListKind } from '../list/types'
import { aList, misuse } from './misuse'

const unwrapOther = <A>(
  kind: ListKind | undefined,
  list: AnyList<A>,
  caller: string,
  argument: string,
): List<ListKind, A> => {
  if (!(list instanceof List) || (kind ?? list.kind) !== list.kind)
    throw misuse(caller, argument, kind ? aList(kind) : 'a Sorted or an Unsorted list', list)
  const found = recoverList(list as List<ListKind, A>)
  if (found) return found
  throw new TypeError(
    `${caller}: ${argument} is a copy of a list that has lost its order, or whose items were changed; convert it with fromItems`,
  )
}

/**
 * Checks a user's argument, and gives the `List` behind the public type. The cast is safe because only
 * `List` has that type's brand.
 */
export const unwrap = <K extends ListKind, A>(
  kind: K,
  list: AnyList<A>,
  caller: string,
  argument = 'list',
): List<K, A> =>
  (List.hasPrivateFields(list) && list.kind === kind
    ? list
    : unwrapOther(kind, list, caller, argument)) as List<K, A>

export const unwrapAny = <A>(
  list: AnyList<A>,
  caller: string,
  argument = 'list',
): List<ListKind, A> =>
  List.hasPrivateFields(list)
    ? (list as List<ListKind, A>)
    : unwrapOther(undefined, list, caller, argument)

/** A public type of list: its name in errors, and how to check an argument of it. */
export interface ListType {
  readonly name: string
  readonly unwrap: <A>(list: AnyList<A>, caller: string) => List<ListKind, A>
}

export const listType = (kind: ListKind): ListType => ({
  name: kind,
  unwrap: (list, caller) => unwrap(kind, list, caller),
})
