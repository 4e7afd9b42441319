import { isNone, none, type Option } from 'fp-ts/Option'
import { isPositionBelow, itemAt, without } from '../anyList/positions'
import { originalIfUnchanged } from '../anyList/rebuild'
import { isRecord } from '../check/arguments'
import { misuse } from '../check/misuse'
import type { UnsortedList } from '../list/list'
import { shortLivedSome } from '../list/shortLived'
import { splice, withItem } from './positions'
import { has, indexOf } from './search'

/**
 * Where `move` puts an item: just before or just after the first item with a key, or at a position.
 *
 * @since 0.3.0
 * @category model
 */
export type Destination = number | { readonly before: string } | { readonly after: string }

export const moveNth = <A>(
  list: UnsortedList<A>,
  from: number,
  to: number,
): Option<UnsortedList<A>> => {
  if (!isPositionBelow(from, list.size) || !isPositionBelow(to, list.size)) return none
  if (from === to) return shortLivedSome(list)
  const moved = withItem(without(list, from), to, ...itemAt(list, from))
  // Moving an item past others that are identical to it changes nothing either.
  const hasSameKeyAtTarget = itemAt(list, from)[0] === itemAt(list, to)[0]
  return shortLivedSome(hasSameKeyAtTarget ? originalIfUnchanged(list, moved) : moved)
}

/** The key that a destination names, and 1 if it means the place after that key or 0 if before. */
const anchorOf = (to: unknown, caller: string): readonly [key: string, offset: 0 | 1] => {
  if (isRecord(to) && typeof to.before === 'string' && to.after === undefined) return [to.before, 0]
  if (isRecord(to) && typeof to.after === 'string' && to.before === undefined) return [to.after, 1]
  throw misuse(caller, 'to', 'a position, { before: key } or { after: key }', to)
}

export const move = <A>(
  list: UnsortedList<A>,
  key: string,
  to: Destination,
  caller: string,
): Option<UnsortedList<A>> => {
  const from = indexOf(list, key)
  if (typeof to === 'number') return isNone(from) ? none : moveNth(list, from.value, to)
  const [anchorKey, offset] = anchorOf(to, caller)
  const anchor = indexOf(list, anchorKey)
  if (isNone(from) || isNone(anchor)) return none
  // The item goes into this gap. Taking the item out moves a later gap one place to the left.
  const gap = anchor.value + offset
  return moveNth(list, from.value, gap > from.value ? gap - 1 : gap)
}

/** `offset` is 0 to insert before the anchor, and 1 to insert after it. */
export const insertBeside = <A>(
  list: UnsortedList<A>,
  anchor: string,
  offset: 0 | 1,
  key: string,
  value: A,
): Option<UnsortedList<A>> => {
  const position = indexOf(list, anchor)
  return isNone(position)
    ? none
    : shortLivedSome(withItem(list, position.value + offset, key, value))
}

export const renameKey = <A>(
  list: UnsortedList<A>,
  from: string,
  to: string,
): Option<UnsortedList<A>> => {
  const position = indexOf(list, from)
  if (isNone(position)) return none
  if (from === to) return shortLivedSome(list)
  if (has(list, to)) return none
  return shortLivedSome(splice(list, position.value, 1, [[to, itemAt(list, position.value)[1]]]))
}
