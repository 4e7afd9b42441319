// Two tables: members join their teams, are sorted by the team's rank, and the first page is read.
import assert from 'node:assert'
import { serialKey, shuffler } from '../harness/keys.mjs'
import type { JoinedTables, Member, Team } from '../libraries/adapter.mjs'
import { PAGE } from '../libraries/adapter.mjs'
import { afterEach, firstResult, type Scenario } from './pages.mjs'
import type { Workload } from './workload.mjs'

interface Rows {
  readonly members: Member[]
  readonly teams: Team[]
}

/** A team has one page of members, and no two have the same rank. So every library's page has the same rows. */
const rowsOf = (size: number): Rows => {
  const count = Math.ceil(size / PAGE)
  const ranks = shuffler(1)([...Array(count).keys()])
  const teams = ranks.map((rank, i) => ({ id: `team-${i}`, rank }))
  const draws = shuffler(2)([...Array(count * PAGE).keys()])
  return {
    teams,
    members: draws.map((n, i) => ({ id: serialKey(i), teamId: teams[n % count].id, n })),
  }
}

const checkPage = ({ members, teams }: Rows, page: unknown): void => {
  const team = teams.reduce((first, other) => (other.rank < first.rank ? other : first))
  const expected = members
    .filter(({ teamId }) => teamId === team.id)
    .map((member) => ({ member, team }))
  const shown = (rows: ReturnType<JoinedTables['firstPage']>) =>
    rows.map((row) => [row.member?.id, row.member?.n, row.team?.id, row.team?.rank].join()).sort()
  assert.deepStrictEqual(shown(page as typeof expected), shown(expected))
}

const JOIN: Scenario<Rows, JoinedTables> = {
  rowsOf,
  makerOf: ({ joined }) => joined && (({ members, teams }) => joined(members, teams)),
  checkPage,
}

export const JOINS: Record<string, Workload> = {
  'join-edit-row': afterEach(JOIN, (tables, { members }, count) => {
    const at = (count * 104_729) % members.length
    tables.editMember((members[at] = { ...members[at], n: -count }))
  }),
  'join-edit-small': afterEach(JOIN, (tables, { teams }, count) => {
    const at = (count * 104_729) % teams.length
    // A new place among the teams. The fraction keeps the ranks distinct.
    const rank = ((count * 7919) % teams.length) + ((count * Math.SQRT2) % 1)
    tables.editTeam((teams[at] = { ...teams[at], rank }))
  }),
  'join-first': firstResult(JOIN, () => 1),
  'memory-join': firstResult(JOIN, (size) => size),
}
