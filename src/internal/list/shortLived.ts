// `right` and `some`, for a result that leads to a new version. Each needs an object literal of its own, so that a
// program's other results do not affect where V8 allocates it: see "Pretenuring" in docs/design.md.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'

export const shortLivedRight = <A>(right: A): Either<never, A> => ({ _tag: 'Right', right })

export const shortLivedSome = <A>(value: A): Option<A> => ({ _tag: 'Some', value })
