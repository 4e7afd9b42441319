import { isNone, type Option } from 'fp-ts/Option'

/** Stands where a value could, and means that there is no item. Unlike an `Option`, it allocates nothing. */
export const ABSENT: unique symbol = /*#__PURE__*/ Symbol('absent')

export type OrAbsent<A> = A | typeof ABSENT

/**
 * Says what an edit does: given the key's first value and the edit's argument, it returns the new value.
 * Both list types run any updater, singly or in a batch, so each edit's meaning is written only here.
 */
export type Updater<A, X> = (old: OrAbsent<A>, argument: X) => OrAbsent<A>

export const insertValue = <A>(old: OrAbsent<A>, value: A): OrAbsent<A> =>
  old === ABSENT ? value : old

export const upsertValue = <A>(_: OrAbsent<A>, value: A): OrAbsent<A> => value

export const deleteValue = (): typeof ABSENT => ABSENT

export const orAbsent = <A>(value: Option<A>): OrAbsent<A> => (isNone(value) ? ABSENT : value.value)
