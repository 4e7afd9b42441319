import { listOf, type List } from '../list/list'
import type { ListKind } from '../list/types'
import type { Layout } from '../tree/layout'
import type { Node } from '../tree/node'
import { predecessors } from './predecessors'
import { remember } from './remember'

/** A tree that a step was given, and the tree that it made of it. */
export interface Derived<A, B> {
  readonly source: Node<A>
  readonly result: Node<B>
}

/** Makes a result's tree. `last` is from the list's predecessor. */
export type Derive<A, B> = (
  source: Node<A>,
  layout: Layout,
  last: Derived<A, B> | undefined,
) => Node<B>

/** The trees are kept beside the list, because indexing may replace a list's own. */
interface Call<A, B> extends Derived<A, B> {
  readonly list: List<ListKind, B>
}

/** A step from lists to lists. A result has no index, and is not in its source's family. */
export const deriveLists = <A, B>(
  derive: Derive<A, B>,
): ((list: List<ListKind, A>) => List<ListKind, B>) => {
  const calls = new WeakMap<List<ListKind, A>, Call<A, B>>()
  const withPredecessor = predecessors<Call<A, B>>()

  const call = (
    { kind, collation, tree: source }: List<ListKind, A>,
    last: Call<A, B> | undefined,
  ): Call<A, B> => {
    const result = derive(source, collation.layout, last)
    const list =
      last?.result === result && last.list.kind === kind && last.list.collation === collation
        ? last.list
        : listOf(kind, collation, result)
    return { source, result, list }
  }

  return (list) =>
    withPredecessor(list.tree, (last) => remember(calls, list, () => call(list, last))).list
}
