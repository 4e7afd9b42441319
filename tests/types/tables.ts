// Checked by `tsc`, never run. A record keeps its key type through batches, steps, sync and owners.
import { expectTypeOf } from 'expect-type'
import type * as E from 'fp-ts/Either'
import { eqStrict } from 'fp-ts/Eq'
import { flow, pipe } from 'fp-ts/function'
import type * as IOE from 'fp-ts/IOEither'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import * as t from 'io-ts'
import { Codec, Memo, Sorted, SortedRecord as R, Unsorted } from 'fp-ts-string-list'
import type { Item, Owner, TaskOwner } from 'fp-ts-string-list'

type IssueId = string & { readonly brand: 'IssueId' }
type UserId = string & { readonly brand: 'UserId' }
type Issues = R.SortedRecord<IssueId, number>
type Colour = 'red' | 'green'

declare const IssueId: t.Type<IssueId, string>
declare const issue: IssueId
declare const user: UserId
declare const issues: Issues
declare const users: R.SortedRecord<UserId, number>
declare const colours: R.SortedRecord<IssueId, Colour>
declare const sorted: Sorted.Sorted<number>
declare const unsorted: Unsorted.Unsorted<number>
declare const byValue: Ord<Item<number>>

// Edits and ranges.
expectTypeOf(
  pipe(
    issues,
    R.upsertMany([[issue, 1]]),
    R.deleteMany([issue]),
    R.deleteMany([]),
    R.upsertMany([]),
  ),
).toEqualTypeOf<Issues>()
expectTypeOf(R.upsertMany(issues)(issues)).toEqualTypeOf<Issues>()
expectTypeOf(pipe(issues, R.range({ gt: 'a' }), R.withPrefix('a'))).toEqualTypeOf<Issues>()
expectTypeOf(
  pipe(
    issues,
    R.alterAt(
      issue,
      O.map((n) => n + 1),
    ),
    R.alterAt(issue, () => O.none),
  ),
).toEqualTypeOf<Issues>()
expectTypeOf(pipe(colours, R.upsertMany([[issue, 'red']]))).toEqualTypeOf<typeof colours>()
expectTypeOf(
  pipe(
    colours,
    R.alterAt(issue, () => O.some('red')),
  ),
).toEqualTypeOf<typeof colours>()
expectTypeOf(
  pipe(
    colours,
    R.modifyAt(issue, () => 'red'),
  ),
).toEqualTypeOf<O.Option<typeof colours>>()
expectTypeOf(pipe(issues, R.upsertMany([[user, 1]]))).toEqualTypeOf<
  R.SortedRecord<IssueId | UserId, number>
>()
expectTypeOf(
  pipe(
    issues,
    R.alterAt(user, () => O.some(1)),
  ),
).toEqualTypeOf<R.SortedRecord<IssueId | UserId, number>>()
// @ts-expect-error -- another table's id
pipe(issues, R.deleteMany([user]))

// Versions.
const changes = pipe(issues, R.diff(eqStrict)(issues), R.invert)
type Patched = E.Either<readonly R.Conflict<number, IssueId>[], Issues>
expectTypeOf(changes[0].key).toEqualTypeOf<IssueId>()
export const patched: readonly Patched[] = [
  pipe(issues, R.patch(eqStrict)(changes)),
  pipe(issues, R.patchStrict(N.Eq)([])),
  pipe(issues, R.mergeVersions(N.Eq)(R.empty, issues)),
]
expectTypeOf(
  pipe(
    issues,
    R.mergeVersionsWith(eqStrict)(
      issues,
      issues,
      ({ key, ours }) => (expectTypeOf(key).toEqualTypeOf<IssueId>(), ours),
    ),
  ),
).toEqualTypeOf<Issues>()
expectTypeOf(Codec.recordChanges(IssueId, t.number)._A).toEqualTypeOf<typeof changes>()
// @ts-expect-error -- another table
pipe(users, R.diff(N.Eq)(issues))
// @ts-expect-error -- another table's changes
pipe(users, R.patch(N.Eq)(changes))
// @ts-expect-error -- a list's changes may have any key
pipe(issues, R.patch(N.Eq)(Sorted.diff(N.Eq)(sorted)(sorted)))
// @ts-expect-error -- another table
R.mergeVersions(N.Eq)(issues, users)
// @ts-expect-error -- another table
R.mergeVersionsWith(N.Eq)(issues, issues, ({ ours }) => ours)(users)

// Steps.
const positive = Memo.filter((_, n: number) => n > 0)
const texts = Memo.map((n: number) => String(n))
const inOrder = Memo.sortBy(byValue)
const byParity = Memo.indexBy((_, n: number) => String(n % 2))
const withUser = Memo.join((n: number, lookup: (id: UserId) => O.Option<number>) =>
  O.isSome(lookup(user)) ? n : 0,
)
expectTypeOf(pipe(issues, positive, texts)).toEqualTypeOf<R.SortedRecord<IssueId, string>>()
expectTypeOf(flow(positive, texts)(issues)).toEqualTypeOf<R.SortedRecord<IssueId, string>>()
expectTypeOf(flow(positive, inOrder)(issues)).toEqualTypeOf<Unsorted.Unsorted<number>>()
expectTypeOf(byParity(issues)).toEqualTypeOf<Sorted.Sorted<Issues>>()
expectTypeOf(flow(positive, byParity)(issues)).toEqualTypeOf<Sorted.Sorted<Issues>>()
expectTypeOf(
  pipe(
    issues,
    Memo.indexBy((_, n) => n.toFixed()),
  ),
).toEqualTypeOf<Sorted.Sorted<Issues>>()
expectTypeOf(pipe(issues, byParity, Memo.map(inOrder))).toEqualTypeOf<
  Sorted.Sorted<Unsorted.Unsorted<number>>
>()
expectTypeOf(flow(byParity, Memo.map(inOrder))(issues)).toEqualTypeOf<
  Sorted.Sorted<Unsorted.Unsorted<number>>
>()
expectTypeOf(pipe(issues, positive, withUser(users), withUser(sorted))).toEqualTypeOf<Issues>()
expectTypeOf(flow(positive, withUser(users), texts)(issues)).toEqualTypeOf<
  R.SortedRecord<IssueId, string>
>()
expectTypeOf(flow(withUser(users), positive, inOrder)(issues)).toEqualTypeOf<
  Unsorted.Unsorted<number>
>()
expectTypeOf(flow(withUser(users), texts)(sorted)).toEqualTypeOf<Sorted.Sorted<string>>()
expectTypeOf(withUser(users)(sorted)).toEqualTypeOf<Sorted.Sorted<number>>()
expectTypeOf(
  pipe(
    issues,
    inOrder,
    Unsorted.bisect((_, n) => n < 1),
  ),
).toEqualTypeOf<number>()
// @ts-expect-error -- the function looks up another table's ids
withUser(issues)
// @ts-expect-error -- the table has other values
withUser(R.singleton(user, ''))
// @ts-expect-error -- the list is unsorted
pipe(unsorted, withUser(users))
// @ts-expect-error -- the function takes numbers
pipe(colours, withUser(users))

// Owners.
declare const owner: Owner.Owner<never, Issues>
declare const taskOwner: TaskOwner.TaskOwner<never, Issues>
declare const open: IOE.IOEither<never, number>
owner.adopt(issue, 1, R.upsertAt)
owner.adoptMany([[issue, 1]], R.upsertMany)
owner.acquire(issue, open, R.upsertAt)
taskOwner.retainAt(issue)
// @ts-expect-error -- another table's id
owner.adopt(user, 1, R.upsertAt)
// @ts-expect-error -- another table's id
taskOwner.adoptMany([[user, 1]], R.upsertMany)
// @ts-expect-error -- another table's id
owner.acquire(user, open, R.upsertAt)
// @ts-expect-error -- a plain string
taskOwner.retainAt('a')

export const adoptAny = <K extends string, A>(
  all: Owner.Owner<never, R.SortedRecord<K, A>>,
  key: K,
) => all.retainAt(key)
export const retainAny = <A>(all: Owner.Owner<never, Sorted.Sorted<A>>) => all.retainAt('a')
