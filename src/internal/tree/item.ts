/**
 * A key and its value.
 *
 * @since 0.1.0
 * @category model
 */
export type Item<A> = readonly [key: string, value: A]

export const toItem = <A>(key: string, value: A): Item<A> => [key, value]
