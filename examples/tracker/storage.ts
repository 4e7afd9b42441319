// Saves a replica with its history, and opens what an earlier release of the tracker saved.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as RNEA from 'fp-ts/ReadonlyNonEmptyArray'
import * as t from 'io-ts'
import { JsonFromString } from 'io-ts-types'
import { Codec, Memo } from 'fp-ts-string-list'
import type { Replica } from './history'
import { Issue, IssueId, TABLES } from './tables'

/** The synced version comes first. Each later one is stored as its changes. */
const Saved = t.type({ format: t.literal(2), at: t.number, history: Codec.history(TABLES) })

// Format 1 had `done` in place of `status`.
const { title, hours, project, assignee } = Issue.props
const Issue1 = t.type({ title, hours, project, assignee, done: t.boolean })
const Saved1 = t.type({
  format: t.literal(1),
  at: t.number,
  history: Codec.history({ ...TABLES, issues: Codec.sortedRecord(IssueId, Issue1) }),
})

const migrate = ({ at, history }: t.TypeOf<typeof Saved1>): t.TypeOf<typeof Saved> => {
  // One step for all versions keeps their sharing. A plain `map` would copy each one whole.
  const upgrade = Memo.map(({ done, ...rest }: t.TypeOf<typeof Issue1>): Issue => ({
    ...rest,
    status: done ? 'done' : 'open',
  }))
  return {
    format: 2,
    at,
    history: pipe(
      history,
      RNEA.map((db) => ({ ...db, issues: upgrade(db.issues) })),
    ),
  }
}

export const save = ({ versions, at, synced }: Replica): string =>
  JSON.stringify(Saved.encode({ format: 2, at, history: [synced, ...versions] }))

export const open = (text: string): t.Validation<Replica> =>
  pipe(
    JsonFromString.decode(text),
    E.chain((json) => t.union([Saved, Saved1]).decode(json)),
    E.map((saved) => (saved.format === 1 ? migrate(saved) : saved)),
    E.chain(({ at, history: [synced, ...versions] }) =>
      at in versions
        ? t.success({ versions, at, synced })
        : t.failure(at, [], 'the position is not in the history'),
    ),
  )
