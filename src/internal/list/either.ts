import type { Either } from 'fp-ts/Either'

/** To `right` what `someVersion` is to `some`: see "Dying young" in docs/design.md. */
export const rightVersion = <A>(right: A): Either<never, A> => ({ _tag: 'Right', right })
