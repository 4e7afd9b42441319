// Checked by `tsc`, never run.
import { expectTypeOf } from 'expect-type'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { Memo, Sorted } from 'fp-ts-string-list'
import type { AnyList, Item, Unsorted } from 'fp-ts-string-list'

declare const sorted: Sorted.Sorted<number>
declare const unsorted: Unsorted.Unsorted<number>
declare const either: AnyList<number>
declare const mixed: Sorted.Sorted<number | string>
declare const byKey: Ord<Item<unknown>>

const positive = Memo.filter((_, n: number) => n > 0)
const short = Memo.filter((key) => key.length < 3)
const numbers = Memo.filter((_, value: number | string): value is number => value !== '')
const texts = Memo.map((n: number) => String(n))
const length = Memo.foldMap(N.MonoidSum)((text: string) => text.length)

// A step keeps the type of its list.
expectTypeOf(texts(sorted)).toEqualTypeOf<Sorted.Sorted<string>>()
expectTypeOf(texts(either)).toEqualTypeOf<AnyList<string>>()
expectTypeOf(pipe(unsorted, short, positive, texts)).toEqualTypeOf<Unsorted.Unsorted<string>>()
expectTypeOf(pipe(mixed, numbers)).toEqualTypeOf<Sorted.Sorted<number>>()
expectTypeOf(pipe(sorted, short, Sorted.values)).toEqualTypeOf<readonly number[]>()

// So does a chain of steps.
const chain = flow(positive, short, texts)
expectTypeOf(chain(sorted)).toEqualTypeOf<Sorted.Sorted<string>>()
expectTypeOf(chain(unsorted)).toEqualTypeOf<Unsorted.Unsorted<string>>()
expectTypeOf(flow(numbers, texts, length)(mixed)).toEqualTypeOf<number>()
expectTypeOf(flow(texts, short)(unsorted)).toEqualTypeOf<Unsorted.Unsorted<string>>()

// A function of one list type may end a chain once something has fixed the type.
const underA = flow(Sorted.withPrefix('a')<number>, positive, texts, Sorted.values)
expectTypeOf(underA(sorted)).toEqualTypeOf<readonly string[]>()
export const all: (list: Sorted.Sorted<number>) => readonly string[] = flow(
  positive,
  texts,
  Sorted.values,
)

// Callbacks get their types from the list.
expectTypeOf(
  pipe(
    sorted,
    Memo.filter((_, n) => n > 0),
    Memo.map((n) => n + 1),
    Memo.mapWithIndex((key, n) => key.repeat(n)),
  ),
).toEqualTypeOf<Sorted.Sorted<string>>()
expectTypeOf(
  pipe(
    unsorted,
    Memo.foldMap(N.MonoidSum)((n) => n),
  ),
).toEqualTypeOf<number>()

// An order or a measure of keys alone leaves the value type as it is.
expectTypeOf(pipe(sorted, Memo.top(byKey)(3))).toEqualTypeOf<readonly Item<number>[]>()
const atOffset = Memo.findByTotal(N.MonoidSum)((key) => key.length)
expectTypeOf(
  pipe(
    unsorted,
    atOffset((end) => end > 3),
  ),
).toEqualTypeOf<Option<Memo.Found<number, number>>>()

// @ts-expect-error The step takes numbers.
texts(mixed)
// @ts-expect-error The step takes numbers.
positive(mixed)
// @ts-expect-error An array is not a list.
texts([['a', 1] as const])
// @ts-expect-error The result is unsorted.
pipe(unsorted, texts, Sorted.values)

// Views take only sorted lists, and may follow a step that takes both types.
const inOrder = Memo.sortBy(byKey)
const byParity = Memo.indexBy((_, n: number) => String(n % 2))
expectTypeOf(pipe(sorted, positive, inOrder)).toEqualTypeOf<Unsorted.Unsorted<number>>()
expectTypeOf(flow(positive, inOrder, texts)(sorted)).toEqualTypeOf<Unsorted.Unsorted<string>>()
expectTypeOf(flow(positive, byParity)(sorted)).toEqualTypeOf<Sorted.Sorted<Sorted.Sorted<number>>>()
expectTypeOf(
  pipe(
    sorted,
    Memo.indexBy((key, n) => [key, n.toFixed()]),
  ),
).toEqualTypeOf<Sorted.Sorted<Sorted.Sorted<number>>>()
expectTypeOf(Memo.stable(Sorted.withPrefix('a')<number>)(sorted)).toEqualTypeOf<
  Sorted.Sorted<number>
>()
// @ts-expect-error The list is unsorted.
inOrder(unsorted)
// @ts-expect-error The list is unsorted.
pipe(unsorted, positive, byParity)
// @ts-expect-error The step takes numbers.
byParity(mixed)
