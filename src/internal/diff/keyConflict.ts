import { none, some, type Option } from 'fp-ts/Option'
import { checkFunction } from '../check/arguments'
import { checkOption } from '../check/results'
import { sameItem, type Equals } from '../tree/equal'
import type { Item } from '../tree/item'

/**
 * A key that the two sides of a merge changed in different ways. `none` means that a list lacks the key.
 *
 * @since 2.0.0
 * @category model
 */
export interface KeyConflict<A, K extends string = string> {
  /** The key. */
  readonly key: K
  /** Its value in the version that both sides started from. */
  readonly base: Option<A>
  /** Its value in the list that is piped in. */
  readonly ours: Option<A>
  /** Its value in the other version. */
  readonly theirs: Option<A>
}

type ItemIfAny<A> = Item<A> | undefined

/** Gives a key's item in the merged list. That is `ours` itself if our side stands. */
export type Settle<A> = (
  base: ItemIfAny<A>,
  ours: ItemIfAny<A>,
  theirs: ItemIfAny<A>,
) => ItemIfAny<A>

export const settlerOf = <A>(
  equals: Equals<A>,
  resolve: (conflict: KeyConflict<A>) => Option<A>,
  caller: string,
): Settle<A> => {
  checkFunction(resolve, caller, 'resolve')
  const isSame = (one: ItemIfAny<A>, other: ItemIfAny<A>): boolean =>
    one && other ? sameItem(...one, ...other, equals) : one === other
  const valueOf = (item: ItemIfAny<A>): Option<A> => (item ? some(item[1]) : none)
  return (base, ours, theirs) => {
    if (isSame(base, theirs) || isSame(ours, theirs)) return ours
    if (isSame(base, ours)) return theirs
    // The sides differ, so one of them has the key. A new spelling wins over the base's.
    const [key] = (ours && ours[0] !== base?.[0] ? ours : (theirs ?? ours)) as Item<A>
    const conflict = { key, base: valueOf(base), ours: valueOf(ours), theirs: valueOf(theirs) }
    const resolved = checkOption(resolve(conflict), caller, 'the result of resolve')
    if (resolved._tag === 'None') return undefined
    return ours?.[0] === key && Object.is(ours[1], resolved.value) ? ours : [key, resolved.value]
  }
}

export const repeatedInMerge = (key: string, caller: string): TypeError =>
  new TypeError(
    `${caller}: the key ${JSON.stringify(key)} repeats; for lists whose keys repeat, use mergeVersions`,
  )
