import type { Option } from 'fp-ts/Option'
import * as prefixes from '../ordered/prefix'
import { countBelow, countUpTo, search } from '../ordered/search'
import type { Item } from '../tree/item'
import { ItemIterator, itemsBetween } from '../tree/iterate'
import { cut } from '../tree/join'
import { checkString, isRecord, misuse } from '../list/guard'
import type { List } from '../list/list'
import { between, nth } from '../common/positions'

type Sorted<A> = List<'Sorted', A>

export const rank = <A>(list: Sorted<A>, key: string): number =>
  countBelow(list.tree, key, list.collation)

const rankAfter = <A>(list: Sorted<A>, key: string): number =>
  countUpTo(list.tree, key, list.collation)

export const floor = <A>(list: Sorted<A>, key: string): Option<Item<A>> =>
  nth(list, rankAfter(list, key) - 1)

export const lower = <A>(list: Sorted<A>, key: string): Option<Item<A>> =>
  nth(list, rank(list, key) - 1)

export const ceiling = <A>(list: Sorted<A>, key: string): Option<Item<A>> =>
  nth(list, rank(list, key))

export const higher = <A>(list: Sorted<A>, key: string): Option<Item<A>> =>
  nth(list, rankAfter(list, key))

/**
 * The ends of a range of keys, in the list's order: under a reversed order, `lt` means the greater keys. Each is optional, and all that are given apply. An object that has
 * other fields and none of these is a `TypeError`.
 *
 * @category model
 */
export interface Bounds {
  /** Keys after this one. */
  readonly gt?: string | undefined
  /** Keys from this one on. */
  readonly gte?: string | undefined
  /** Keys before this one. */
  readonly lt?: string | undefined
  /** Keys up to this one, and this one too. */
  readonly lte?: string | undefined
}

/** Bounds with only unknown fields would silently stand for the whole list. */
const refuseMisspelt = (bounds: Bounds, caller: string): void => {
  const unknown = Object.keys(bounds).at(0)
  if (unknown === undefined || ['gt', 'gte', 'lt', 'lte'].some((name) => name in bounds)) return
  throw new TypeError(
    `${caller}: bounds has the unknown field ${JSON.stringify(unknown)}, and none of gt, gte, lt and lte`,
  )
}

const checkBounds = (bounds: Bounds, caller: string): Bounds => {
  // The test of the constructor is a shortcut for the usual case. `isRecord` alone is much slower.
  if (!(bounds instanceof Object && bounds.constructor === Object) && !isRecord(bounds))
    throw misuse(caller, 'bounds', 'an object with gt, gte, lt or lte', bounds)
  const { gt, gte, lt, lte } = bounds
  if ((gt ?? gte ?? lt ?? lte) === undefined) refuseMisspelt(bounds, caller)
  const checked = (key: unknown, name: string): string | undefined =>
    key === undefined ? key : checkString(key, caller, name)
  return {
    gt: checked(gt, 'gt'),
    gte: checked(gte, 'gte'),
    lt: checked(lt, 'lt'),
    lte: checked(lte, 'lte'),
  }
}

/** The positions that checked bounds span. */
const spanOf = <A>(
  list: Sorted<A>,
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

export const range = <A>(list: Sorted<A>, bounds: Bounds, caller: string): Sorted<A> =>
  between(list, ...spanOf(list, checkBounds(bounds, caller)))

export const deleteRange = <A>(list: Sorted<A>, bounds: Bounds, caller: string): Sorted<A> =>
  list.withTree(cut(list.tree, ...spanOf(list, checkBounds(bounds, caller)), list.collation.layout))

/** A class, since a literal with a computed method is slow to make. */
class Walk<A> implements Iterable<Item<A>> {
  constructor(
    private readonly list: Sorted<A>,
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
      : itemsBetween(tree, ...spanOf(list, bounds), step)
  }
}

export const iterate = <A>(
  list: Sorted<A>,
  bounds: Bounds,
  step: 1 | -1,
  caller: string,
): Iterable<Item<A>> => new Walk(list, checkBounds(bounds, caller), step)

export const withPrefix = <A>(list: Sorted<A>, prefix: string): Sorted<A> =>
  list.withTree(prefixes.withPrefix(list.tree, prefix, list.collation))

export const longestPrefixOf = <A>(list: Sorted<A>, text: string): Option<Item<A>> =>
  nth(list, prefixes.longestPrefixOf(list.tree, text, list.collation))
