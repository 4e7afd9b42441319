import type { Option } from 'fp-ts/Option'
import { arrayOf, checkItems } from '../common/read'
import { isRecord, misuse } from '../list/guard'
import type { Item } from '../tree/item'

/**
 * One place where two unsorted lists differ: the items `before` are replaced by the items `after`.
 *
 * @since 0.3.0
 * @category model
 */
export interface Hunk<A> {
  /** Where it applies, once the hunks before it have been applied. */
  readonly position: number
  /** The key of the item just before it; `none` at the start of the list. */
  readonly previous: Option<string>
  /** The key of the item just after it; `none` at the end of the list. */
  readonly next: Option<string>
  /** The items that it removes. */
  readonly before: ReadonlyArray<Item<A>>
  /** The items that it adds. */
  readonly after: ReadonlyArray<Item<A>>
}

export const isPosition = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0

export const isOptionalKey = (value: unknown): value is Option<string> =>
  isRecord(value) &&
  (value._tag === 'None' || (value._tag === 'Some' && typeof value.value === 'string'))

/** Checks hunks that a user gave, and reads them into an array, so that an iterator can serve twice. */
export const readHunks = <A>(source: Iterable<Hunk<A>>, caller: string): Hunk<A>[] =>
  Array.from(arrayOf(source, caller, 'hunks'), (hunk, i) => {
    if (!isRecord(hunk)) throw misuse(caller, `hunks[${i}]`, 'a hunk', hunk)
    if (!isPosition(hunk.position))
      throw misuse(caller, `hunks[${i}].position`, 'a whole number from 0 up', hunk.position)
    for (const side of ['previous', 'next'] as const) {
      if (!isOptionalKey(hunk[side]))
        throw misuse(
          caller,
          `hunks[${i}].${side}`,
          'an Option of a key, as Codec.hunks decodes it',
          hunk[side],
        )
    }
    checkItems(hunk.before, caller, `hunks[${i}].before`)
    checkItems(hunk.after, caller, `hunks[${i}].after`)
    return hunk
  })

/** The last hunk is undone first, so each keeps its position. */
export const invert = <A>(hunks: readonly Hunk<A>[]): Hunk<A>[] =>
  hunks
    .map(({ position, previous, next, before, after }) => ({
      position,
      previous,
      next,
      before: after,
      after: before,
    }))
    .reverse()
