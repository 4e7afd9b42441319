// Checked by `tsc`, never run.
import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import * as IOE from 'fp-ts/IOEither'
import type { IOEither } from 'fp-ts/IOEither'
import * as O from 'fp-ts/Option'
import * as TE from 'fp-ts/TaskEither'
import type { TaskEither } from 'fp-ts/TaskEither'
import { Owner, Policy, Sorted, TaskOwner, Unsorted } from 'fp-ts-string-list'
import type { Item } from 'fp-ts-string-list'

declare const numbers: Sorted.Sorted<number>
declare const close: (fd: number) => IOEither<'close', void>
declare const unlink: (path: string) => IOEither<'unlink', void>
declare const closeLater: (fd: number) => TaskEither<'later', void>
declare const use: IOEither<'use', string>

// The disposers' errors show in every result.
const owner = pipe(numbers, Owner.make(Policy.ownBoth(unlink, close)))()
type Failures = Owner.Failures<'close' | 'unlink'>
expectTypeOf(owner).toEqualTypeOf<Owner.Owner<'close' | 'unlink', typeof numbers>>()
expectTypeOf(owner.modify(Sorted.filter((_, fd) => fd > 2))).toEqualTypeOf<
  IOEither<Failures, void>
>()
expectTypeOf(owner.adopt('a', 1, Sorted.insert)).toEqualTypeOf<IOEither<Failures, void>>()
expectTypeOf(owner.adoptMany([['a', 1]], Sorted.insertMany)).toEqualTypeOf<
  IOEither<Failures, void>
>()
owner.adoptMany(numbers, Sorted.upsertMany)
// @ts-expect-error the values must be the list's
owner.adoptMany([['a', 'text']], Sorted.insertMany)
expectTypeOf(owner.disown(Sorted.clear)).toEqualTypeOf<
  IOEither<Failures, readonly Item<number>[]>
>()
expectTypeOf(Owner.scoped(Policy.ownValues(close))(numbers)(() => use)).toEqualTypeOf<
  IOEither<Owner.Failures<'close' | 'use'>, string>
>()
expectTypeOf(TaskOwner.make(Policy.ownValues(closeLater))(numbers)().close).toEqualTypeOf<
  TaskEither<TaskOwner.Failures<'later'>, void>
>()

// A borrowing policy suits both owners and cannot fail.
expectTypeOf(Owner.make(Policy.borrowed)(numbers)()).toEqualTypeOf<
  Owner.Owner<never, typeof numbers>
>()
expectTypeOf(TaskOwner.make(Policy.borrowed)(numbers)()).toEqualTypeOf<
  TaskOwner.TaskOwner<never, typeof numbers>
>()

// @ts-expect-error Owner cannot wait for an asynchronous disposer
Owner.make(Policy.ownValues(closeLater))
// @ts-expect-error nor for one of two
Owner.make(Policy.ownBoth(unlink, closeLater))
// @ts-expect-error nor for asyncDisposable
Owner.scoped(Policy.asyncDisposable)
// @ts-expect-error the policy is for numbers
Owner.make(Policy.ownValues(close))(Unsorted.fromRecord({ a: 'text' }))
// @ts-expect-error the value must be the list's
owner.adopt('a', 'text', Sorted.insert)
// @ts-expect-error an owner keeps its type of list
owner.modify(Sorted.toUnsorted)

// Item leases, with the errors of the disposers, of `open` and of `use` all in the result.
declare const open: IOEither<'open', number>
expectTypeOf(owner.retainAt('a')).toEqualTypeOf<
  IOEither<Failures, O.Option<Owner.ItemLease<'close' | 'unlink', number>>>
>()
expectTypeOf(owner.acquire('a', IOE.of(1), Sorted.insert)).toEqualTypeOf<
  IOEither<Failures, Owner.ItemLease<'close' | 'unlink', number>>
>()
expectTypeOf(
  pipe(
    owner.acquire('a', open, Sorted.insert),
    Owner.withLease,
  )(({ value }) => (value > 0 ? use : IOE.of(value.toFixed()))),
).toEqualTypeOf<IOEither<Owner.Failures<'close' | 'unlink' | 'open' | 'use'>, string>>()
expectTypeOf(Owner.withLease(owner.retain)(({ list }) => IOE.of(list))).toEqualTypeOf<
  IOEither<Failures, typeof numbers>
>()
// @ts-expect-error `open` must give the list's type of value
owner.acquire('a', IOE.of('text'), Sorted.insert)
// @ts-expect-error Owner cannot wait for an asynchronous open
owner.acquire('a', TE.of(1), Sorted.insert)

// `select` decides what the disposer gets, and keys may be owned as well.
const inside = Policy.ownInside(
  (entry: { fd: number; hits: number }) => [entry.fd],
  (fd) => closeLater(fd),
)
const entries = Unsorted.empty<{ fd: number; hits: number }>()
const cache = TaskOwner.make({ ...inside, key: O.some(() => TE.left('later' as const)) })(entries)()
expectTypeOf(cache).toEqualTypeOf<TaskOwner.TaskOwner<'later', typeof entries>>()
expectTypeOf(
  pipe(
    TaskOwner.withLease(cache.acquire('a', TE.of({ fd: 1, hits: 0 }), Unsorted.insert))((lease) =>
      TE.of(lease.value.fd),
    ),
    TE.mapLeft(TaskOwner.toError),
  ),
).toEqualTypeOf<TaskEither<AggregateError, number>>()
