import type { Option } from 'fp-ts/Option'
import { fromReadonlyArray } from 'fp-ts/ReadonlyNonEmptyArray'

// Importing any value from fp-ts/Option adds 800 bytes to a gzipped bundle, since bundlers cannot drop
// the rest. Lookups, which even the smallest program has, use these instead.

/** The very object that fp-ts exports. */
export const none: Option<never> = /*#__PURE__*/ fromReadonlyArray<never>([]) as Option<never>

export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })

/**
 * `some`, for a result that holds a new version. It needs an object literal of its own, so that a
 * program's other options do not affect where V8 allocates it: see "Pretenuring" in docs/design.md.
 */
export const shortLivedSome = <A>(value: A): Option<A> => ({ _tag: 'Some', value })
