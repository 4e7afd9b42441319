import { left } from 'fp-ts/Either'
import type { Either } from 'fp-ts/Either'
import { isNone } from 'fp-ts/Option'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { itemAt } from '../common/positions'
import { originalIfUnchanged } from '../common/rebuild'
import { shortLivedRight } from '../list/either'
import { isNonEmpty } from '../list/guard'
import type { List } from '../list/list'
import { sameItem } from '../tree/equal'
import type { Equals } from '../tree/equal'
import type { Hunk } from './hunk'
import { splice } from './positions'
import { readAll } from './search'

type Unsorted<A> = List<'Unsorted', A>

/** Whether the items that a hunk removes stand at this position, between the hunk's two neighbours. */
export const fitsAt = <A>(
  list: Unsorted<A>,
  { previous, next, before }: Hunk<A>,
  position: number,
  equals: Equals<A>,
): boolean => {
  const end = position + before.length
  if (position < 0 || end > list.size) return false
  const isNeighbour = (key: Option<string>, at: number): boolean =>
    at < 0 || at === list.size ? isNone(key) : !isNone(key) && itemAt(list, at)[0] === key.value
  return (
    isNeighbour(previous, position - 1) &&
    isNeighbour(next, end) &&
    before.every(([key, value], i) => sameItem(...itemAt(list, position + i), key, value, equals))
  )
}

/** Every position at which the hunk could fit, going by one of its neighbours. */
const candidatesFor = <A>(list: Unsorted<A>, { previous, next, before }: Hunk<A>): number[] => {
  if (isNone(previous)) return [0]
  if (isNone(next)) return [list.size - before.length]
  return readAll(list, previous.value, (_, position) => position() + 1)
}

/** The hunk's own position if it fits there, or else the only position where it does. */
const positionFor = <A>(
  list: Unsorted<A>,
  hunk: Hunk<A>,
  equals: Equals<A>,
): number | undefined => {
  const fits = (position: number): boolean => fitsAt(list, hunk, position, equals)
  if (fits(hunk.position)) return hunk.position
  const candidates = candidatesFor(list, hunk)
  const first = candidates.find(fits)
  return first !== undefined && first === candidates.findLast(fits) ? first : undefined
}

export const patch = <A>(
  list: Unsorted<A>,
  hunks: readonly Hunk<A>[],
  equals: Equals<A>,
): Either<ReadonlyNonEmptyArray<{ readonly hunk: Hunk<A> }>, Unsorted<A>> => {
  const conflicts: { readonly hunk: Hunk<A> }[] = []
  let result = list
  for (const hunk of hunks) {
    const position = positionFor(result, hunk, equals)
    if (position === undefined) conflicts.push({ hunk })
    else result = splice(result, position, hunk.before.length, hunk.after)
  }
  return isNonEmpty(conflicts)
    ? left(conflicts)
    : shortLivedRight(originalIfUnchanged(list, result))
}
