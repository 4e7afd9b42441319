import { left, type Either } from 'fp-ts/Either'
import { isNone, type Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { itemAt } from '../../anyList/positions'
import { originalIfUnchanged } from '../../anyList/rebuild'
import { isNonEmpty } from '../../check/arguments'
import type { UnsortedList } from '../../list/list'
import { shortLivedRight } from '../../list/shortLived'
import { Cursor } from '../../tree/cursor'
import { sameItem, type Equals } from '../../tree/equal'
import { splice } from '../../unsortedList/positions'
import { readAll } from '../../unsortedList/search'
import { contextOf } from './context'
import type { Hunk } from './hunk'

/** Whether the items that a hunk removes stand at this position, between the hunk's two neighbours. */
export const fitsAt = <A>(
  list: UnsortedList<A>,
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

const hasContext = <A>(list: UnsortedList<A>, { position, before, context }: Hunk<A>): boolean => {
  if (context === undefined) return true
  const cursor = new Cursor(list.tree)
  return context === contextOf(cursor, position, cursor, position + before.length)
}

const firstTwoPositions = <A>(list: UnsortedList<A>, key: string): number[] =>
  readAll(list, key, (_, position) => position(), 2)

/** The one place where the hunk could fit, if no key that it names repeats. */
const placeByNeighbour = <A>(
  list: UnsortedList<A>,
  { previous, next, before }: Hunk<A>,
): number => {
  if (isNone(previous)) return 0
  if (isNone(next)) return list.size - before.length
  return (firstTwoPositions(list, previous.value).at(0) ?? -2) + 1
}

const namesRepeatedKey = <A>(list: UnsortedList<A>, hunk: Hunk<A>): boolean => {
  const neighbours = [hunk.previous, hunk.next].flatMap((key) => (isNone(key) ? [] : key.value))
  const keys = new Set([...neighbours, ...[...hunk.before, ...hunk.after].map(([key]) => key)])
  return [...keys].some((key) => firstTwoPositions(list, key).length > 1)
}

/** Among repeated keys a hunk can fit by chance, so there it needs its own position and context. */
const positionFor = <A>(
  list: UnsortedList<A>,
  hunk: Hunk<A>,
  equals: Equals<A>,
): number | undefined => {
  if (fitsAt(list, hunk, hunk.position, equals) && hasContext(list, hunk)) return hunk.position
  const position = placeByNeighbour(list, hunk)
  return fitsAt(list, hunk, position, equals) && !namesRepeatedKey(list, hunk)
    ? position
    : undefined
}

export const patch = <A>(
  list: UnsortedList<A>,
  hunks: readonly Hunk<A>[],
  equals: Equals<A>,
): Either<ReadonlyNonEmptyArray<{ readonly hunk: Hunk<A> }>, UnsortedList<A>> => {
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
