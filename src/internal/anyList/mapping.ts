import type { List } from '../list/list'
import type { ListKind } from '../list/types'
import type { Node } from '../tree/node'
import { copyKeys, mapValues } from '../tree/transform'

/** `change` must leave the keys and their labels as they are, so that the index still holds. */
const withSameKeys = <K extends ListKind, A, B>(
  list: List<K, A>,
  change: (tree: Node<A>) => Node<B>,
): List<K, B> => {
  const { tree, index } = list
  return list.withTree(change(tree), index)
}

export const map = <K extends ListKind, A, B>(
  list: List<K, A>,
  f: (key: string, value: A) => B,
): List<K, B> => withSameKeys(list, (tree) => mapValues(tree, f))

/** Engines have no call that copies a string, but a parsed one is never a view of another. */
const copyString = (text: string): string => JSON.parse(JSON.stringify(text)) as string

export const detach = <K extends ListKind, A>(list: List<K, A>): List<K, A> =>
  withSameKeys(list, (tree) => copyKeys(tree, copyString))
