import type { Either } from 'fp-ts/Either'

/** `right`, for a result that holds a new version. It needs a literal of its own: see "Pretenuring" in docs/design.md. */
export const rightVersion = <A>(right: A): Either<never, A> => ({ _tag: 'Right', right })
