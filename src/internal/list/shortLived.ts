import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'

/** A `right` that V8 does not pretenure, for a result that leads to a new version: see "Pretenuring" in docs/design.md. */
export const shortLivedRight = <A>(right: A): Either<never, A> => ({ _tag: 'Right', right })

/**
 * `some`, for a result that holds a new version. It needs an object literal of its own, so that a
 * program's other options do not affect where V8 allocates it: see "Pretenuring" in docs/design.md.
 */
export const shortLivedSome = <A>(value: A): Option<A> => ({ _tag: 'Some', value })
