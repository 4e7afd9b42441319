// examples/tracker, from its first edit to a sync.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { Sorted, SortedRecord as R, Unsorted } from 'fp-ts-string-list'
import { edit, present, redo, start, undo } from '../../examples/tracker/history'
import { open, save } from '../../examples/tracker/storage'
import { accept, answer, request } from '../../examples/tracker/sync'
import { newIssueId, newProjectId, newUserId } from '../../examples/tracker/tables'
import type { Db, Issue, IssueId, UserId } from '../../examples/tracker/tables'
import { board, page } from '../../examples/tracker/views'
import { rightOf, someOf } from '../support/helpers'

const project = newProjectId()
const userIds = Array.from({ length: 100 }, newUserId)
const ids = Array.from({ length: 3000 }, newIssueId)
const STATUSES = ['open', 'doing', 'done'] as const
const DB: Db = {
  projects: R.singleton(project, { name: 'Site' }),
  users: R.fromEntries(userIds.map((id, i) => [id, { name: `user ${i}` }])),
  issues: R.fromEntries(
    ids.map((id, i) => [
      id,
      { title: `${i}`, status: STATUSES[i % 3], hours: i, project, assignee: userIds[i % 100] },
    ]),
  ),
}

const change =
  (id: IssueId, fields: Partial<Issue>) =>
  (db: Db): Db => ({
    ...db,
    issues: pipe(
      db.issues,
      R.alterAt(
        id,
        O.map((issue) => ({ ...issue, ...fields })),
      ),
    ),
  })
const rename =
  (id: UserId, name: string) =>
  (db: Db): Db => ({ ...db, users: R.upsertAt(id, { name })(db.users) })

test('an edit of a table makes new rows only where it reaches', () => {
  const rowsOf = (db: Db) => Unsorted.values(page(db, 0, Infinity))
  const before = new Set(rowsOf(DB))
  const after = rowsOf(rename(userIds[50], 'admin')(DB))
  expect(after.filter((row) => !before.has(row))).toEqual(after.slice(0, 20))
  expect([
    after.length,
    after[19].assigneeName,
    after[20].assigneeName,
    after[0].projectName,
  ]).toEqual([2000, 'admin', 'user 0', 'Site'])
})

test('the board has sorted columns with totals, and keeps a column that did not change', () => {
  const before = Sorted.toRecord(board(DB))
  const after = Sorted.toRecord(board(change(ids[2], { status: 'doing' })(DB)))
  expect(after.open).toBe(before.open)
  expect(after.doing.hours).toBe(1_499_500 + 2)
  expect(Unsorted.keys(after.doing.cards).slice(0, 3)).toEqual([ids[1], ids[2], ids[4]])
})

test('a saved replica can still undo and redo, and its history costs only its changes', () => {
  const replica = pipe(
    start(DB),
    edit(change(ids[0], { hours: 7 })),
    edit(rename(userIds[0], 'admin')),
    undo,
  )
  const opened = rightOf(open(save(replica)))
  expect([undo(opened), redo(opened)].map(present)).toEqual([DB, present(redo(replica))])
  expect(save(replica).length - save(start(DB)).length).toBeLessThan(1000)
})

test('a file of format 1 is migrated, and a damaged one is refused', () => {
  const issue = (done: boolean) => ({ title: 'Plan', hours: 1, project, assignee: null, done })
  const step = {
    issues: [{ key: ids[0], before: [[ids[0], issue(false)]], after: [[ids[0], issue(true)]] }],
  }
  const history = {
    first: { issues: { [ids[0]]: issue(false) }, users: {}, projects: {} },
    steps: [{}, step],
  }
  const { versions } = rightOf(open(JSON.stringify({ format: 1, at: 1, history })))
  expect(versions.map(({ issues }) => R.values(issues)[0].status)).toEqual(['open', 'done'])
  for (const text of ['{', JSON.stringify({ format: 1, at: 2, history })])
    expect(E.isLeft(open(text))).toBe(true)
})

test("two replicas keep each other's edits, through a sync and an undo", () => {
  const server = pipe(start(DB), edit(change(ids[0], { status: 'done' })))
  const phone = pipe(start(DB), edit(change(ids[0], { title: 'Plan' })))
  const message = request(phone)
  const [answered, reply] = rightOf(answer(server, message))
  const meanwhile = pipe(phone, edit(change(ids[0], { hours: 9 })))
  const accepted = rightOf(accept(meanwhile, present(phone), reply))

  const first = (replica: typeof phone) => someOf(R.lookup(ids[0])(present(replica).issues))
  expect(message.length).toBeLessThan(1000)
  expect(first(answered)).toMatchObject({ title: 'Plan', status: 'done', hours: 0 })
  expect(first(accepted)).toMatchObject({ title: 'Plan', status: 'done', hours: 9 })
  expect(first(undo(undo(accepted)))).toMatchObject({ title: '0', status: 'done', hours: 0 })
  expect(present(rightOf(answer(answered, request(accepted)))[0])).toEqual(present(accepted))
  expect(answer(answered, '[]')).toEqual(E.left('the message is malformed'))
})
