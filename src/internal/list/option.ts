import type { Option } from 'fp-ts/Option'

/**
 * `some`, for a result that holds a new version. It needs an object literal of its own, so that a
 * program's other options do not affect where V8 allocates it: see "Pretenuring" in docs/design.md.
 */
export const shortLivedSome = <A>(value: A): Option<A> => ({ _tag: 'Some', value })
