import { expectTypeOf } from 'expect-type'
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import * as t from 'io-ts'
import { NonEmptyString } from 'io-ts-types'
import { Codec, Memo, Sorted, SortedRecord as R } from 'fp-ts-string-list'

type UserId = string & { readonly brand: 'UserId' }
type GroupId = t.Branded<string, { readonly GroupId: unique symbol }>
type Colour = 'red' | 'green'
interface Task {
  readonly title: string
  readonly state: 'todo' | 'done'
}
type Tasks = R.SortedRecord<UserId, Task>

declare const user: UserId
declare const group: GroupId
declare const name: NonEmptyString
declare const text: string
declare const tasks: Tasks
declare const sizes: R.SortedRecord<GroupId, number>
declare const counts: R.SortedRecord<NonEmptyString, number>
declare const colours: R.SortedRecord<Colour, number>
declare const options: R.SortedRecord<string, O.Option<number>>

// A key of the record's type is taken, in a pipe, a flow and a direct call.
expectTypeOf(pipe(tasks, R.lookup(user))).toEqualTypeOf<O.Option<Task>>()
expectTypeOf(R.lookup(group)(sizes)).toEqualTypeOf<O.Option<number>>()
expectTypeOf(flow(R.deleteAt(name), R.size)(counts)).toEqualTypeOf<number>()
expectTypeOf(pipe(colours, R.deleteAt('red'))).toEqualTypeOf<typeof colours>()
expectTypeOf(R.pop(user)(tasks)).toEqualTypeOf<O.Option<readonly [Task, Tasks]>>()
expectTypeOf([R.has(user, tasks), pipe(options, R.has(user))]).toEqualTypeOf<boolean[]>()
expectTypeOf(
  pipe(
    tasks,
    R.modifyAt(user, (task) => ({ ...task, state: 'done' })),
  ),
).toEqualTypeOf<O.Option<Tasks>>()
expectTypeOf(pipe(tasks, R.updateAt(user, { title: '', state: 'done' }))).toEqualTypeOf<
  O.Option<Tasks>
>()
export const finish: (all: Tasks) => O.Option<Task> = flow(
  R.upsertAt(user, { title: '', state: 'done' }),
  R.lookup(user),
)

// Any other key is refused.
// @ts-expect-error -- another brand
pipe(tasks, R.lookup(group))
// @ts-expect-error -- another brand
R.lookup(user)(sizes)
// @ts-expect-error -- a plain string
pipe(counts, R.has(text))
// @ts-expect-error -- a plain string
R.has(text, counts)
// @ts-expect-error -- not in the union
pipe(colours, R.deleteAt('blue'))
// @ts-expect-error -- not in the union
R.pop('blue')(colours)
// @ts-expect-error -- another brand
pipe(sizes, R.modifyAt(user, Math.abs))
// @ts-expect-error -- another brand
R.updateAt(name, 1)(sizes)
// @ts-expect-error -- another brand
export const wrongFlow: (all: Tasks) => number = flow(R.deleteAt(group), R.size)
// @ts-expect-error -- a list need not have unique keys
R.size(Sorted.fromKeys(['a']))

// Adding a key adds its type.
expectTypeOf(pipe(tasks, R.upsertAt(user, { title: '', state: 'done' }))).toEqualTypeOf<Tasks>()
expectTypeOf(pipe(colours, R.upsertAt('blue', 1))).toEqualTypeOf<
  R.SortedRecord<Colour | 'blue', number>
>()
expectTypeOf(pipe(R.empty, R.upsertAt(user, 1))).toEqualTypeOf<R.SortedRecord<UserId, number>>()
expectTypeOf(pipe(sizes, R.union(N.SemigroupSum)(counts))).toEqualTypeOf<
  R.SortedRecord<GroupId | NonEmptyString, number>
>()
export const cleared: typeof options = R.upsertAt('a', O.none)(options)
// @ts-expect-error -- a foreign key
export const foreign: typeof sizes = pipe(sizes, R.upsertAt(user, 1))
// @ts-expect-error -- a foreign key
export const foreignDifference: typeof sizes = R.difference(counts)(sizes)
// @ts-expect-error -- the value lacks a field
export const lacking: Tasks = pipe(tasks, R.upsertAt(user, { title: '' }))

// All else keeps the key type, and hands it to callbacks.
expectTypeOf(
  pipe(
    tasks,
    R.filter((task) => task.state === 'done'),
  ),
).toEqualTypeOf<Tasks>()
expectTypeOf(pipe(options, R.filter(O.isSome))).toEqualTypeOf<
  R.SortedRecord<string, O.Some<number>>
>()
expectTypeOf(
  pipe(
    tasks,
    R.filterWithIndex((id, task) => id === user && task.title > ''),
  ),
).toEqualTypeOf<Tasks>()
expectTypeOf(R.filterWithIndex(S.isEmpty)(tasks)).toEqualTypeOf<Tasks>()
expectTypeOf(
  pipe(
    tasks,
    R.mapWithIndex((id) => id),
  ),
).toEqualTypeOf<R.SortedRecord<UserId, UserId>>()
expectTypeOf(pipe(tasks, R.mapWithIndex(S.size))).toEqualTypeOf<R.SortedRecord<UserId, number>>()
expectTypeOf(
  pipe(
    colours,
    R.partition((n) => n > 1),
  ).left,
).toEqualTypeOf<typeof colours>()
expectTypeOf(pipe(sizes, R.intersection(N.SemigroupSum)(counts))).toEqualTypeOf<typeof sizes>()
expectTypeOf(
  pipe(
    sizes,
    R.collect(S.Ord)((id) => id),
  ),
).toEqualTypeOf<readonly GroupId[]>()
expectTypeOf(R.keys(colours)).toEqualTypeOf<readonly Colour[]>()
expectTypeOf([...tasks][0][0]).toEqualTypeOf<UserId>()
expectTypeOf(
  pipe(
    sizes,
    R.traverseWithIndex(TE.ApplicativePar)((id) => TE.of<Error, GroupId>(id)),
  ),
).toEqualTypeOf<TE.TaskEither<Error, R.SortedRecord<GroupId, GroupId>>>()
expectTypeOf(
  pipe(
    sizes,
    R.wither(E.Applicative)((n) => E.right(O.some(n))),
  ),
).toEqualTypeOf<E.Either<never, typeof sizes>>()
expectTypeOf(R.fromFoldable(N.SemigroupSum, RA.Foldable)([[group, 1]])).toEqualTypeOf<
  typeof sizes
>()
// @ts-expect-error -- the callback takes another brand
R.mapWithIndex((id: GroupId) => id)(tasks)

// A user's generic helper.
export const increment = <K extends string>(
  key: K,
  all: R.SortedRecord<K, number>,
): R.SortedRecord<K, number> =>
  pipe(
    all,
    R.upsertAt(
      key,
      pipe(
        all,
        R.lookup(key),
        O.getOrElse(() => 0),
      ) + 1,
    ),
  )
export const without = <K extends string, A>(
  key: K,
  all: R.SortedRecord<K, A>,
): R.SortedRecord<K, A> => (R.has(key, all) ? R.deleteAt(key)(all) : all)
export const put = <K extends string, A>(
  key: K,
  value: A,
  all: R.SortedRecord<K, A>,
): R.SortedRecord<K, A> =>
  pipe(
    all,
    R.updateAt(key, value),
    O.getOrElse(() => R.upsertAt(key, value)(all)),
  )

// The edges.
export const none: Tasks = R.empty
expectTypeOf(R.toRecord(colours)).toEqualTypeOf<Partial<Record<Colour, number>>>()
expectTypeOf(R.toRecord(sizes)).toEqualTypeOf<Record<GroupId, number>>()
expectTypeOf(R.fromRecord(R.toRecord(colours))).toEqualTypeOf<typeof colours>()
expectTypeOf(R.fromRecord(R.toRecord(tasks))).toEqualTypeOf<Tasks>()
expectTypeOf(Codec.sortedRecord(NonEmptyString, t.number)._A).toEqualTypeOf<typeof counts>()
expectTypeOf(Codec.sortedRecord(t.keyof({ red: null, green: null }), t.number)._A).toEqualTypeOf<
  typeof colours
>()
// @ts-expect-error -- keys are strings
Codec.sortedRecord(t.number, t.number)

// A record is a list.
expectTypeOf(pipe(tasks, Sorted.withPrefix('a'))).toEqualTypeOf<Sorted.Sorted<Task>>()
expectTypeOf(
  pipe(
    tasks,
    Memo.map((task) => task.title),
  ),
).toEqualTypeOf<R.SortedRecord<UserId, string>>()
expectTypeOf(pipe(counts, Sorted.takeLeft(1), R.fromSorted(NonEmptyString.is))).toEqualTypeOf<
  O.Option<typeof counts>
>()
