import type { Either } from 'fp-ts/Either'

/** A `right` that V8 does not pretenure, for a result that leads to a new version: see "Pretenuring" in docs/design.md. */
export const shortLivedRight = <A>(right: A): Either<never, A> => ({ _tag: 'Right', right })
