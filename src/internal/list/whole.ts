import type { Eq } from 'fp-ts/Eq'
import type { Monoid } from 'fp-ts/Monoid'
import type { Show } from 'fp-ts/Show'
import { Cursor } from '../tree/cursor'
import { sameItems } from '../tree/equal'
import { collect, fold } from '../tree/fold'
import type { Item } from '../tree/item'
import { ItemIterator } from '../tree/iterate'
import { copyKeys, mapValues } from '../tree/transform'
import type { List } from './list'
import type { ListKind } from './types'

export const map = <K extends ListKind, A, B>(
  list: List<K, A>,
  f: (key: string, value: A) => B,
): List<K, B> => list.withTree(mapValues(list.tree, f), list.index)

export const foldMap = <A, M>(
  list: List<ListKind, A>,
  monoid: Monoid<M>,
  f: (key: string, value: A) => M,
): M => fold(list.tree, monoid.empty, (key, total, value) => monoid.concat(total, f(key, value)))

export const reversed = <A>({ tree }: List<ListKind, A>): Iterable<Item<A>> => ({
  [Symbol.iterator]: () => new ItemIterator(tree, -1),
})

export const equals = <A>(
  first: List<ListKind, A>,
  second: List<ListKind, A>,
  eq: Eq<A>,
): boolean =>
  first.size === second.size &&
  sameItems(new Cursor(first.tree), 0, new Cursor(second.tree), 0, first.size, (a, b) =>
    eq.equals(a, b),
  )

export const show = <A>(list: List<ListKind, A>, values: Show<A>): string => {
  const items = collect(
    list.tree,
    (key, value) => `[${JSON.stringify(key)}, ${values.show(value)}]`,
  )
  return `${list.kind}.fromItems([${items.join(', ')}])`
}

/** Engines have no call that copies a string, but a parsed one is never a view of another. */
const copyString = (text: string): string => JSON.parse(JSON.stringify(text)) as string

export const detach = <K extends ListKind, A>(list: List<K, A>): List<K, A> =>
  list.withTree(copyKeys(list.tree, copyString), list.index)
