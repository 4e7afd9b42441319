import type { Monoid } from 'fp-ts/Monoid'
import type { Show } from 'fp-ts/Show'
import type { List } from '../list/list'
import type { ListKind } from '../list/types'
import { Cursor } from '../tree/cursor'
import { sameItems, type Equals } from '../tree/equal'
import { collect, fold } from '../tree/fold'
import type { Item } from '../tree/item'
import { itemsBetween } from '../tree/iterate'

export const foldMap = <A, M>(
  list: List<ListKind, A>,
  monoid: Monoid<M>,
  f: (key: string, value: A) => M,
): M => fold(list.tree, monoid.empty, (key, total, value) => monoid.concat(total, f(key, value)))

export const reversed = <A>({ tree }: List<ListKind, A>): Iterable<Item<A>> => ({
  [Symbol.iterator]: () => itemsBetween(tree, 0, tree.size, -1),
})

export const equals = <A>(
  first: List<ListKind, A>,
  second: List<ListKind, A>,
  equalValues: Equals<A>,
): boolean =>
  first.size === second.size &&
  sameItems(new Cursor(first.tree), 0, new Cursor(second.tree), 0, first.size, equalValues)

export const show = <A>(list: List<ListKind, A>, values: Show<A>): string => {
  const items = collect(
    list.tree,
    (key, value) => `[${JSON.stringify(key)}, ${values.show(value)}]`,
  )
  return `${list.kind}.fromItems([${items.join(', ')}])`
}
