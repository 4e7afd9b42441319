// An issue tracker's tables. Each has its own type of id, so an id of another table does not compile.
import { randomUUID } from 'node:crypto'
import * as t from 'io-ts'
import { Codec, type SortedRecord } from 'fp-ts-string-list'

type Id<Name extends string> = string & { readonly table: Name }

/** A codec of ids such as `issue-…`, and a maker of new ones. They are random, so two replicas never make the same. */
const ids = <Name extends string>(name: Name) => {
  const is = (text: unknown): text is Id<Name> =>
    typeof text === 'string' && text.startsWith(`${name}-`)
  const codec = new t.Type<Id<Name>, string>(
    `${name} id`,
    is,
    (text, context) => (is(text) ? t.success(text) : t.failure(text, context)),
    t.identity,
  )
  // The only cast: this is where an id gets its type.
  return [codec, () => `${name}-${randomUUID()}` as Id<Name>] as const
}

export const [IssueId, newIssueId] = ids('issue')
export const [UserId, newUserId] = ids('user')
export const [ProjectId, newProjectId] = ids('project')
export type IssueId = Id<'issue'>
export type UserId = Id<'user'>
export type ProjectId = Id<'project'>

export const Named = t.type({ name: t.string })
export const Issue = t.type({
  title: t.string,
  status: t.keyof({ open: null, doing: null, done: null }),
  hours: t.number,
  project: ProjectId,
  assignee: t.union([UserId, t.null]),
})
export type Named = t.TypeOf<typeof Named>
export type Issue = t.TypeOf<typeof Issue>

export const TABLES = {
  issues: Codec.sortedRecord(IssueId, Issue),
  users: Codec.sortedRecord(UserId, Named),
  projects: Codec.sortedRecord(ProjectId, Named),
}

export interface Db {
  readonly issues: SortedRecord.SortedRecord<IssueId, Issue>
  readonly users: SortedRecord.SortedRecord<UserId, Named>
  readonly projects: SortedRecord.SortedRecord<ProjectId, Named>
}
