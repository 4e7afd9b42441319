import type { Item } from '../../tree/item'

/**
 * How the items of one key differ between two lists: in number, spelling or value.
 *
 * @since 0.1.0
 * @category model
 */
export interface Change<A, K extends string = string> {
  /** `Added` when `before` is empty, `Removed` when `after` is. */
  readonly _tag: 'Added' | 'Removed' | 'Updated'
  /** The key, as the first item of `before` spells it, or else the first of `after`. */
  readonly key: K
  /** All items of the key in the earlier list. */
  readonly before: ReadonlyArray<Item<A>>
  /** All items of the key in the later list. */
  readonly after: ReadonlyArray<Item<A>>
}

/**
 * A change that does not apply: the list holds neither its `before` nor its `after`, or one of its
 * items has another key.
 *
 * @since 0.1.0
 * @category model
 */
export interface Conflict<A, K extends string = string> {
  /** The change as it was given. */
  readonly change: Change<A, K>
  /** What the list holds for the change's key, after any earlier change to the same key. */
  readonly found: ReadonlyArray<Item<A>>
}

/** A change with the tag that its sides call for. */
export const changeOf = <A>(
  key: string,
  before: readonly Item<A>[],
  after: readonly Item<A>[],
): Change<A> => ({
  _tag: before.length === 0 ? 'Added' : after.length === 0 ? 'Removed' : 'Updated',
  key,
  before,
  after,
})

/** The last change is undone first, since several may be of one key. */
export const invert = <A>(changes: readonly Change<A>[]): Change<A>[] =>
  changes
    .map(({ key, before, after }) => changeOf(after.at(0)?.[0] ?? key, after, before))
    .reverse()
