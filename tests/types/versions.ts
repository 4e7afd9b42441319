import type { Either } from 'fp-ts/Either'
import { eqStrict } from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { expectTypeOf } from 'expect-type'
import * as t from 'io-ts'
import { Codec, Sorted, Unsorted } from 'fp-ts-string-list'

type State = 'todo' | 'done'
declare const cards: Unsorted.Unsorted<State>
declare const keys: Unsorted.Unsorted
declare const numbers: Unsorted.Unsorted<number>
declare const counts: Sorted.Sorted<number>
declare const names: Sorted.Sorted<string>

expectTypeOf(
  pipe(
    cards,
    Unsorted.indexed,
    Unsorted.move('a', { before: 'b' }),
    O.flatMap(Unsorted.moveNth(0, 1)),
    O.flatMap(Unsorted.renameKey('a', 'b')),
    O.flatMap(Unsorted.insertAfter('a', 'b', 'done')),
  ),
).toEqualTypeOf<O.Option<Unsorted.Unsorted<State>>>()
expectTypeOf(pipe(keys, Unsorted.insertBefore('a', 'b'))).toEqualTypeOf<
  O.Option<Unsorted.Unsorted>
>()
// @ts-expect-error -- the value is missing
pipe(cards, Unsorted.insertBefore('a', 'b'))
// @ts-expect-error -- the value is not a State
pipe(cards, Unsorted.insertAfter('a', 'b', 'lost'))

const hunks = pipe(numbers, Unsorted.diff(N.Eq)(numbers), Unsorted.invert)
expectTypeOf(hunks).toEqualTypeOf<ReadonlyArray<Unsorted.Hunk<number>>>()
expectTypeOf(pipe(numbers, Unsorted.patch(N.Eq)(hunks))).toEqualTypeOf<
  Either<ReadonlyNonEmptyArray<{ readonly hunk: Unsorted.Hunk<number> }>, Unsorted.Unsorted<number>>
>()

expectTypeOf(pipe(counts, Sorted.renameKey('a', 'b'))).toEqualTypeOf<
  O.Option<Sorted.Sorted<number>>
>()
expectTypeOf(
  pipe(
    counts,
    Sorted.joinWith((count: number, name: string, key) => name.length + count > key.length)(names),
  ),
).toEqualTypeOf<Sorted.Sorted<boolean>>()
expectTypeOf(Sorted.patchStrict(N.Eq)).toEqualTypeOf(Sorted.patch(N.Eq))

const History = Codec.history(Codec.unsorted(t.number))
expectTypeOf<t.TypeOf<typeof History>>().toEqualTypeOf<
  ReadonlyNonEmptyArray<Unsorted.Unsorted<number>>
>()
History.encode([numbers])

// The lists decide the value type of a merge, and not the Eq.
expectTypeOf(pipe(cards, Unsorted.mergeVersions(eqStrict)(cards, cards))).toEqualTypeOf<
  Either<
    ReadonlyNonEmptyArray<{
      readonly ours: Unsorted.Hunk<State>
      readonly theirs: Unsorted.Hunk<State>
    }>,
    Unsorted.Unsorted<State>
  >
>()
expectTypeOf(Sorted.mergeVersions(eqStrict)(counts, counts)(counts)).toEqualTypeOf<
  Either<ReadonlyNonEmptyArray<Sorted.Conflict<number>>, Sorted.Sorted<number>>
>()
// @ts-expect-error -- the Eq is for another type
Sorted.mergeVersions(N.Eq)(names, names)

// The lists decide the value type of a merge that always succeeds, whatever the Eq takes or `resolve` gives.
declare const lights: Unsorted.Unsorted<'red' | 'green'>
expectTypeOf(
  pipe(
    lights,
    Unsorted.mergeVersionsWith({ equals: (a: unknown, b: unknown) => a === b })(
      lights,
      lights,
      ({ ours }) => (ours._tag === 'Some' ? ours : { _tag: 'Some', value: 'red' }),
    ),
  ),
).toEqualTypeOf<typeof lights>()
