// Checked by `tsc`, never run.
import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/function'
import type { IOEither } from 'fp-ts/IOEither'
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
