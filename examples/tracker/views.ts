// What the screens show. Each step is made once, so an edit of any table costs only the rows that it reaches.
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import { Memo, Order, Unsorted, type Item, type Sorted } from 'fp-ts-string-list'
import type { Db, Issue, Named, ProjectId, UserId } from './tables'

export interface Row extends Issue {
  readonly assigneeName: string
  readonly projectName: string
}

const nameOf = (found: O.Option<Named>): string => O.toUndefined(found)?.name ?? 'none'

const withUser = Memo.join((issue: Issue, user: (id: UserId) => O.Option<Named>) => ({
  ...issue,
  assigneeName: nameOf(issue.assignee === null ? O.none : user(issue.assignee)),
}))
const withProject = Memo.join(
  (row: Omit<Row, 'projectName'>, project: (id: ProjectId) => O.Option<Named>): Row => ({
    ...row,
    projectName: nameOf(project(row.project)),
  }),
)
const rows = (db: Db) => pipe(db.issues, withUser(db.users), withProject(db.projects))

const unfinished = Memo.filter((_, row: Row) => row.status !== 'done')
const byAssignee = Memo.sortBy(
  Ord.contramap(([, row]: Item<Row>) => row.assigneeName)(Order.natural),
)

export const page = (db: Db, start: number, count: number): Unsorted.Unsorted<Row> =>
  pipe(rows(db), unfinished, byAssignee, Unsorted.dropLeft(start), Unsorted.takeLeft(count))

const byStatus = Memo.indexBy((_, row: Row) => row.status)
const byHours = Memo.sortBy(Ord.contramap(([, row]: Item<Row>) => row.hours)(N.Ord))
const totalHours = Memo.foldMap(N.MonoidSum)((row: Row) => row.hours)
const toColumns = Memo.map((group: Sorted.Sorted<Row>) => ({
  cards: byHours(group),
  hours: totalHours(group),
}))

/** A column for each status, with its cards in order and their total. */
export const board = (db: Db) => pipe(rows(db), byStatus, toColumns)
