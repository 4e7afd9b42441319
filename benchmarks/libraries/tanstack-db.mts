// Rows come in through a collection's `sync`, which leaves out the cost of optimistic transactions.
import { BTreeIndex, createCollection, createLiveQueryCollection, eq } from '@tanstack/db'
import type { SyncConfig } from '@tanstack/db'
import { PAGE } from './adapter.mjs'
import type { JoinedTables, Member, Table, TableRow, Team } from './adapter.mjs'

const collectionOf = <Row extends { readonly id: string }>(rows: readonly Row[]) => {
  let source: Parameters<SyncConfig<Row, string>['sync']>[0]
  const write = (type: 'insert' | 'update', some: readonly Row[]): void => {
    source.begin()
    for (const value of some) source.write({ type, value })
    void source.commit()
  }
  const collection = createCollection<Row, string>({
    getKey: (row) => row.id,
    startSync: true,
    gcTime: 0,
    sync: {
      rowUpdateMode: 'full',
      sync: (given) => {
        source = given
        write('insert', rows)
        given.markReady()
      },
    },
  })
  const edit = (row: Row): void => {
    write('update', [row])
  }
  return { collection, edit }
}

const pageOf = <Row,>(rows: Iterable<Row>): Row[] => {
  const page: Row[] = []
  for (const row of rows) if (page.push(row) === PAGE) break
  return page
}

/** With a limit, the query reads only the rows that it needs, from an index. Without one, it can be scrolled. */
const tableWith =
  (hasLimit: boolean) =>
  async (rows: readonly TableRow[]): Promise<Table> => {
    const { collection, edit } = collectionOf(rows)
    if (hasLimit) collection.createIndex((row) => row.n, { indexType: BTreeIndex })
    const view = createLiveQueryCollection({
      gcTime: 0,
      query: (query) => {
        const sorted = query
          .from({ row: collection })
          .where(({ row }) => eq(row.isOpen, true))
          .orderBy(({ row }) => row.n)
        return hasLimit ? sorted.limit(PAGE) : sorted
      },
    })
    await view.preload()
    return { edit, firstPage: () => pageOf(view.values()) }
  }

/** A left join from the small table loads only the members that the page needs. An inner join is several times slower. */
const joined = async (
  memberRows: readonly Member[],
  teamRows: readonly Team[],
): Promise<JoinedTables> => {
  const [members, teams] = [collectionOf(memberRows), collectionOf(teamRows)]
  members.collection.createIndex((member) => member.teamId, { indexType: BTreeIndex })
  teams.collection.createIndex((team) => team.rank, { indexType: BTreeIndex })
  const view = createLiveQueryCollection({
    gcTime: 0,
    query: (query) =>
      query
        .from({ team: teams.collection })
        .leftJoin({ member: members.collection }, ({ team, member }) => eq(team.id, member.teamId))
        .orderBy(({ team }) => team.rank)
        .limit(PAGE),
  })
  await view.preload()
  return { editMember: members.edit, editTeam: teams.edit, firstPage: () => pageOf(view.values()) }
}

export const limited = { table: tableWith(true), joined }
export const unlimited = { table: tableWith(false) }
