import type { Option } from 'fp-ts/Option'
import { isRecord } from '../../check/arguments'
import { arrayOf, checkItems } from '../../check/collections'
import { misuse } from '../../check/misuse'
import type { Item } from '../../tree/item'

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
  /** A checksum of the 32 keys on either side of it. `diff` always gives one. */
  readonly context?: number
}

export const isPosition = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0

export const isOptionalKey = (value: unknown): value is Option<string> =>
  isRecord(value) &&
  (value._tag === 'None' || (value._tag === 'Some' && typeof value.value === 'string'))

const WHOLE = 'a whole number from 0 up'

/** Checks hunks that a user gave, and reads them into an array, so that an iterator can serve twice. */
export const readHunks = <A>(source: Iterable<Hunk<A>>, caller: string): Hunk<A>[] =>
  Array.from(arrayOf(source, caller, 'hunks'), (hunk, i) => {
    if (!isRecord(hunk)) throw misuse(caller, `hunks[${i}]`, 'a hunk', hunk)
    const { position, context = 0 } = hunk
    if (!isPosition(position)) throw misuse(caller, `hunks[${i}].position`, WHOLE, position)
    if (!isPosition(context)) throw misuse(caller, `hunks[${i}].context`, WHOLE, context)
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

/** A hunk without any other property that the object has. */
export const onlyHunk = <A>({
  position,
  previous,
  next,
  before,
  after,
  context,
}: Hunk<A>): Hunk<A> => ({
  position,
  previous,
  next,
  before,
  after,
  ...(context === undefined ? {} : { context }),
})

/** The last hunk is undone first, so each keeps its position and its context. */
export const invert = <A>(hunks: readonly Hunk<A>[]): Hunk<A>[] =>
  hunks.map((hunk) => onlyHunk({ ...hunk, before: hunk.after, after: hunk.before })).reverse()
