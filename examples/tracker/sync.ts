// Sync between two replicas, by a request and its reply. Each holds only what changed since the last sync.
import { isDeepStrictEqual } from 'node:util'
import { sequenceS } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import * as Eq from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as t from 'io-ts'
import { JsonFromString } from 'io-ts-types'
import { Codec, SortedRecord as R } from 'fp-ts-string-list'
import { present, type Replica } from './history'
import { Issue, IssueId, Named, ProjectId, UserId, type Db } from './tables'

/** An `Eq` that lists the fields would miss the edits of a field that is added later. */
const deeply = Eq.fromEquals<unknown>(isDeepStrictEqual)
const [diff, patch, mergeWith] = [R.diff(deeply), R.patch(deeply), R.mergeVersionsWith(deeply)]

const Message = t.type({
  issues: Codec.recordChanges(IssueId, Issue),
  users: Codec.recordChanges(UserId, Named),
  projects: Codec.recordChanges(ProjectId, Named),
})

const messageOf = (from: Db, to: Db): string =>
  JSON.stringify(
    Message.encode({
      issues: pipe(from.issues, diff(to.issues)),
      users: pipe(from.users, diff(to.users)),
      projects: pipe(from.projects, diff(to.projects)),
    }),
  )

const applied = (db: Db, message: string): E.Either<string, Db> =>
  pipe(
    JsonFromString.decode(message),
    E.chain((json) => Message.decode(json)),
    E.mapLeft(() => 'the message is malformed'),
    E.chain(({ issues, users, projects }) => {
      const fitting = E.mapLeft(() => 'the message was made from another version')
      return sequenceS(E.Apply)({
        issues: pipe(db.issues, patch(issues), fitting),
        users: pipe(db.users, patch(users), fitting),
        projects: pipe(db.projects, patch(projects), fitting),
      })
    }),
  )

/** Where both sides changed one row, each field is settled on its own. Ours wins a field, and an edit wins over a delete. */
const byField = <A extends object>({ base, ours, theirs }: R.KeyConflict<A>): O.Option<A> => {
  if (O.isNone(ours)) return theirs
  if (O.isNone(theirs) || O.isNone(base)) return ours
  const merged = { ...theirs.value }
  for (const field in { ...base.value, ...ours.value })
    if (!isDeepStrictEqual(base.value[field], ours.value[field])) merged[field] = ours.value[field]
  return O.some(merged)
}

const merge = (base: Db, ours: Db, theirs: Db): Db => ({
  issues: pipe(ours.issues, mergeWith(base.issues, theirs.issues, byField)),
  users: pipe(ours.users, mergeWith(base.users, theirs.users, byField)),
  projects: pipe(ours.projects, mergeWith(base.projects, theirs.projects, byField)),
})

/** Every version gets the other side's edits, so that an undo does not erase them. */
const movedTo = (replica: Replica, now: Db, synced: Db): Replica => ({
  ...replica,
  synced,
  versions: replica.versions.map((version) => merge(present(replica), now, version)),
})

export const request = (client: Replica): string => messageOf(client.synced, present(client))

/** The server takes the reply for delivered, so send it until it arrives. */
export const answer = (
  server: Replica,
  message: string,
): E.Either<string, readonly [Replica, reply: string]> =>
  pipe(
    applied(server.synced, message),
    E.map((theirs) => {
      const merged = merge(server.synced, present(server), theirs)
      return [movedTo(server, merged, merged), messageOf(theirs, merged)]
    }),
  )

/** `sent` is the version that the request was made from. The client may have been edited since. */
export const accept = (client: Replica, sent: Db, reply: string): E.Either<string, Replica> =>
  pipe(
    applied(sent, reply),
    E.map((synced) => movedTo(client, merge(sent, present(client), synced), synced)),
  )
