// Checked by `tsc`, never run.
import { expectTypeOf } from 'expect-type'
import type { Applicative1 } from 'fp-ts/Applicative'
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import type { Kind } from 'fp-ts/HKT'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Separated } from 'fp-ts/Separated'
import * as SRTE from 'fp-ts/StateReaderTaskEither'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import * as t from 'io-ts'
import { Codec, Order, Sorted, Text, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'

type Numbers = Sorted.Sorted<number>
declare const numbers: Numbers
declare const mixed: Sorted.Sorted<number | string>
declare const counts: Unsorted.Unsorted<number>
declare const optional: Unsorted.Unsorted<number | undefined>

// A pipeline needs no annotations.
expectTypeOf(
  pipe(
    Text.lines(''),
    Unsorted.filter(S.startsWith('src/')),
    Unsorted.mapWithIndex((key) => key.length),
    Unsorted.sort(Order.bytes),
    Sorted.dedupWith(N.SemigroupSum),
    Sorted.filter((key, length) => length > key.length),
    Sorted.alterAt(
      'a',
      O.map((n) => n + 1),
    ),
    Sorted.pop,
  ),
).toEqualTypeOf<O.Option<readonly [Item<number>, Numbers]>>()
expectTypeOf(
  pipe(Sorted.empty(), Sorted.insert('a', 1), Sorted.upsertAt('b', 2)),
).toEqualTypeOf<Numbers>()
expectTypeOf(flow(Sorted.insert('a', 1), Sorted.lookup('a'))).toEqualTypeOf<
  (list: Numbers) => O.Option<number>
>()
expectTypeOf(
  pipe(
    numbers,
    Sorted.reduce('', (text, n) => text + n.toFixed()),
  ),
).toEqualTypeOf<string>()

// A value may be narrower than the list's, but not of another type.
expectTypeOf(pipe(mixed, Sorted.insert('a', 1))).toEqualTypeOf<typeof mixed>()
expectTypeOf(pipe(Sorted.empty<O.Option<number>>(), Sorted.upsertAt('a', O.none))).toEqualTypeOf<
  Sorted.Sorted<O.Option<number>>
>()
// @ts-expect-error a string is not a number
pipe(numbers, Sorted.insert('a', 'text'))

// The value may be left out only where it may be undefined.
expectTypeOf(pipe(Unsorted.empty(), Unsorted.append('a'))).toEqualTypeOf<Unsorted.Unsorted>()
expectTypeOf(pipe(optional, Unsorted.append('a'))).toEqualTypeOf<typeof optional>()
expectTypeOf(pipe(optional, Unsorted.insertNth(0, 'a'))).toEqualTypeOf<O.Option<typeof optional>>()
// @ts-expect-error the value is missing
pipe(counts, Unsorted.append('a'))
// @ts-expect-error the value is missing
pipe(counts, Unsorted.insertNth(0, 'a'))
// @ts-expect-error the value is missing
Sorted.insert('a')(numbers)

// Refinements narrow, and plain predicates keep the type.
const isNumber = (_: string, value: number | string): value is number => typeof value === 'number'
expectTypeOf(pipe(mixed, Sorted.filter(isNumber))).toEqualTypeOf<Numbers>()
expectTypeOf(
  pipe(
    mixed,
    Sorted.filter((_, value) => typeof value === 'number'),
  ),
).toEqualTypeOf<Numbers>()
expectTypeOf(pipe(mixed, Sorted.partition(isNumber))).toEqualTypeOf<
  Separated<typeof mixed, Numbers>
>()
expectTypeOf(pipe(mixed, Sorted.findFirst(isNumber))).toEqualTypeOf<O.Option<Item<number>>>()
expectTypeOf(Sorted.filter(S.startsWith('a'))(numbers)).toEqualTypeOf<Numbers>()
expectTypeOf(
  pipe(
    numbers,
    Sorted.every((_, n) => n > 0),
  ),
).toEqualTypeOf<boolean>()
if (Sorted.every(isNumber)(mixed)) expectTypeOf(Sorted.values(mixed)).toExtend<readonly number[]>()

// The two types are opaque and apart.
// @ts-expect-error a sorted function refuses an unsorted list
pipe(counts, Sorted.lookup('a'))
// @ts-expect-error an unsorted function refuses a sorted list
pipe(numbers, Unsorted.append('a', 1))
// @ts-expect-error an array of items is not a list
Sorted.size([['a', 1] as const])
expectTypeOf(numbers).not.toHaveProperty('root')
expectTypeOf([...numbers]).toEqualTypeOf<Item<number>[]>()

// Two lists, and queries.
expectTypeOf(
  pipe(
    numbers,
    Sorted.union(numbers),
    Sorted.subtract(mixed),
    Sorted.intersectionWith(N.SemigroupSum)(numbers),
    Sorted.range({ gte: 'a' }),
    Sorted.withPrefix('a'),
    Sorted.floor('b'),
  ),
).toEqualTypeOf<O.Option<Item<number>>>()
expectTypeOf(
  pipe(numbers, Sorted.patch(N.Eq)(pipe(numbers, Sorted.diff(N.Eq)(numbers)))),
).toEqualTypeOf<E.Either<ReadonlyNonEmptyArray<Sorted.Conflict<number>>, Numbers>>()

// Traversals take an applicative of any arity, and one that the consumer declares.
interface Box<A> {
  readonly boxed: A
}
declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly Box: Box<A>
  }
}
declare const Boxes: Applicative1<'Box'>
expectTypeOf(
  pipe(
    numbers,
    Sorted.traverse(Boxes)((n) => ({ boxed: n.toFixed() })),
  ),
).toEqualTypeOf<Box<Sorted.Sorted<string>>>()
expectTypeOf(
  pipe(
    numbers,
    Sorted.wither(TE.ApplicativePar)((n) => TE.of<Error, O.Option<number>>(O.some(n))),
  ),
).toEqualTypeOf<TE.TaskEither<Error, Numbers>>()
expectTypeOf(
  pipe(
    counts,
    Unsorted.wilt(O.Applicative)((n) => O.some(n > 0 ? E.right(n) : E.left('no'))),
  ),
).toEqualTypeOf<O.Option<Separated<Unsorted.Unsorted<string>, typeof counts>>>()
expectTypeOf(
  pipe(
    numbers,
    Sorted.traverseWithIndex(SRTE.Applicative)((_, n) => SRTE.of<1, 2, 3, number>(n)),
  ),
).toEqualTypeOf<SRTE.StateReaderTaskEither<1, 2, 3, Numbers>>()
expectTypeOf(pipe(numbers, Sorted.map(O.some), Sorted.sequence(O.Applicative))).toEqualTypeOf<
  O.Option<Numbers>
>()
expectTypeOf<Kind<Unsorted.URI, number>>().toEqualTypeOf<typeof counts>()

// Codecs compose with io-ts.
const config = t.type({ ports: Codec.sorted(t.number), tags: Codec.unsortedKeys })
expectTypeOf(config.decode({})).toEqualTypeOf<
  t.Validation<{ ports: Numbers; tags: Unsorted.Unsorted }>
>()
