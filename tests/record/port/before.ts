// A module as it is written with fp-ts. after.ts is the same module on `SortedRecord`.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as R from 'fp-ts/ReadonlyRecord'
import * as S from 'fp-ts/string'
import * as t from 'io-ts'
import { NonEmptyString } from 'io-ts-types'

interface UserIdBrand {
  readonly UserId: unique symbol
}
export const UserId = t.brand(
  t.string,
  (id): id is t.Branded<string, UserIdBrand> => id.startsWith('u'),
  'UserId',
)
export type UserId = t.TypeOf<typeof UserId>

const Account = t.type({ name: t.string, points: t.record(NonEmptyString, t.number) })
type Account = t.TypeOf<typeof Account>
const Accounts = t.record(UserId, Account)
export type Accounts = R.ReadonlyRecord<UserId, Account>

export const nobody: Accounts = R.empty

export const load = (json: string): t.Validation<Accounts> => Accounts.decode(JSON.parse(json))

export const save = (accounts: Accounts): string => JSON.stringify(Accounts.encode(accounts))

const newAccount = (name: string): Account => ({ name, points: R.empty })

export const register =
  (id: UserId, name: string) =>
  (accounts: Accounts): E.Either<string, Accounts> =>
    R.has(id, accounts)
      ? E.left(`${id} is taken`)
      : E.right(pipe(accounts, R.upsertAt(id, newAccount(name))))

export const award =
  (id: UserId, topic: NonEmptyString, points: number) =>
  (accounts: Accounts): E.Either<string, Accounts> =>
    pipe(
      accounts,
      R.modifyAt(id, (account) => ({
        ...account,
        points: pipe(account.points, R.union(N.SemigroupSum)(R.singleton(topic, points))),
      })),
      E.fromOption(() => `${id} is unknown`),
    )

export const leave =
  (id: UserId) =>
  (accounts: Accounts): Accounts =>
    pipe(accounts, R.deleteAt(id))

const totalOf = (account: Account): number =>
  pipe(
    account.points,
    R.foldMap(S.Ord)(N.MonoidSum)((points) => points),
  )

export const scoreOf =
  (id: UserId) =>
  (accounts: Accounts): O.Option<number> =>
    pipe(accounts, R.lookup(id), O.map(totalOf))

export const activeIn =
  (topic: NonEmptyString) =>
  (accounts: Accounts): readonly UserId[] =>
    pipe(
      accounts,
      R.filterWithIndex((_, account) => R.has(topic, account.points)),
      (active: Accounts) => R.keys(active),
    )

export const byTopic = (accounts: Accounts): readonly string[] =>
  pipe(
    accounts,
    R.collect(S.Ord)((_, account) => account.points),
    RA.foldMap(R.getUnionMonoid(N.SemigroupSum))((points) => points),
    R.collect(S.Ord)((topic, points) => `${topic}: ${points}`),
  )

/** The names of those who have points; a negative score is an error. */
export const winners = (accounts: Accounts): E.Either<string, readonly string[]> =>
  pipe(
    accounts,
    R.traverseWithIndex(E.Applicative)((id, account) =>
      totalOf(account) < 0 ? E.left(`${id} is in debt`) : E.right(account),
    ),
    E.map(R.filter((account) => totalOf(account) > 0)),
    E.map(R.collect(S.Ord)((_, account) => account.name)),
  )
