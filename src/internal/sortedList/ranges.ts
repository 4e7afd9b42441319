import type { Option } from 'fp-ts/Option'
import { nth } from '../anyList/positions'
import { between } from '../anyList/slices'
import type { Bounds } from '../check/bounds'
import type { SortedList } from '../list/list'
import * as prefixes from '../sortedTree/prefix'
import { countBelow, countUpTo, search } from '../sortedTree/search'
import type { Item } from '../tree/item'
import { ItemIterator, itemsBetween } from '../tree/iterate'
import { cut } from '../tree/join'

export const rank = <A>(list: SortedList<A>, key: string): number =>
  countBelow(list.tree, key, list.collation)

const rankAfter = <A>(list: SortedList<A>, key: string): number =>
  countUpTo(list.tree, key, list.collation)

export const floor = <A>(list: SortedList<A>, key: string): Option<Item<A>> =>
  nth(list, rankAfter(list, key) - 1)

export const lower = <A>(list: SortedList<A>, key: string): Option<Item<A>> =>
  nth(list, rank(list, key) - 1)

export const ceiling = <A>(list: SortedList<A>, key: string): Option<Item<A>> =>
  nth(list, rank(list, key))

export const higher = <A>(list: SortedList<A>, key: string): Option<Item<A>> =>
  nth(list, rankAfter(list, key))

/** The positions that the bounds span. */
const spanOfBounds = <A>(
  list: SortedList<A>,
  { gt, gte, lt, lte }: Bounds,
): readonly [from: number, to: number] => {
  const edge = (key: string | undefined, position: typeof rank, open: number): number =>
    key === undefined ? open : position(list, key)
  const from = Math.max(edge(gt, rankAfter, 0), edge(gte, rank, 0))
  return [
    from,
    Math.max(from, Math.min(edge(lt, rank, list.size), edge(lte, rankAfter, list.size))),
  ]
}

export const range = <A>(list: SortedList<A>, bounds: Bounds): SortedList<A> =>
  between(list, ...spanOfBounds(list, bounds))

export const deleteRange = <A>(list: SortedList<A>, bounds: Bounds): SortedList<A> =>
  list.withTree(cut(list.tree, ...spanOfBounds(list, bounds), list.collation.layout))

/** A class, since a literal with a computed method is slow to make. */
class Walk<A> implements Iterable<Item<A>> {
  constructor(
    private readonly list: SortedList<A>,
    private readonly bounds: Bounds,
    private readonly step: 1 | -1,
  ) {}

  [Symbol.iterator](): Iterator<Item<A>> {
    const { list, bounds, step } = this
    const { tree } = list
    const { gt, gte, lt, lte } = bounds
    // A walk from a key to the end needs no positions, which take longer to count than the search itself.
    return step === 1 && gte !== undefined && (gt ?? lt ?? lte) === undefined
      ? new ItemIterator(tree, search(tree, gte, list.collation), step, tree.size)
      : itemsBetween(tree, ...spanOfBounds(list, bounds), step)
  }
}

export const iterate = <A>(list: SortedList<A>, bounds: Bounds, step: 1 | -1): Iterable<Item<A>> =>
  new Walk(list, bounds, step)

export const withPrefix = <A>(list: SortedList<A>, prefix: string): SortedList<A> =>
  list.withTree(prefixes.withPrefix(list.tree, prefix, list.collation))

export const longestPrefixOf = <A>(list: SortedList<A>, text: string): Option<Item<A>> =>
  nth(list, prefixes.longestPrefixOf(list.tree, text, list.collation))
