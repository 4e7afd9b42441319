/**
 * A key and its value.
 *
 * @category model
 */
export type Item<A> = readonly [key: string, value: A]

export const toItem = <A>(key: string, value: A): Item<A> => [key, value]

/** The identity that `Map` and `Set` use: `===`, except that `NaN` is itself. */
export const sameValueZero = (first: unknown, second: unknown): boolean =>
  first === second || (first !== first && second !== second)
