import type { Item } from 'fp-ts-string-list'
import { Memo, Sorted, Unsorted } from 'fp-ts-string-list'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import { contramap } from 'fp-ts/lib/Ord.js'
import type { Value } from '../harness/keys.mjs'
import type { Derived, JoinedTables, Member, Table, TableRow, Team } from './adapter.mjs'
import { doubled, isEven, numberOf, PAGE } from './adapter.mjs'

const total = () => Memo.foldMap(N.MonoidSum)(numberOf)

export const derived: Derived = {
  total,
  findByTotal: () => {
    const find = Memo.findByTotal(N.MonoidSum)((_key: string, value: Value) => value.n)
    return (list, least) => O.toUndefined(find((sum) => sum >= least)(list))?.item[0]
  },
  topTen: () => Memo.top(contramap((item: Item<Value>) => item[1].n)(N.Ord))(10),
  chain: () => {
    const [filter, map, sum] = [Memo.filter(isEven), Memo.map(doubled), total()]
    return (list) => sum(map(filter(list)))
  },
  groupSize: () => {
    const byDigit = Memo.indexBy((_, { n }: Value) => String(n % 10))
    return (list) => O.match(() => 0, Sorted.size)(Sorted.lookup('0')(byDigit(list)))
  },
  foldMap: total,
  map: () => Memo.map(doubled),
  filter: () => Memo.filter(isEven),
}

export const table = (rows: readonly TableRow[]): Table => {
  const open = Memo.filter((_, row: TableRow) => row.isOpen)
  const sorted = Memo.sortBy(contramap((item: Item<TableRow>) => item[1].n)(N.Ord))
  let list = Sorted.fromItems(rows.map((row) => [row.id, row]))
  return {
    edit: (row) => {
      list = Sorted.upsertAt(row.id, row)(list)
    },
    firstPage: () => Unsorted.values(Unsorted.takeLeft(PAGE)(sorted(open(list)))),
  }
}

export const joined = (memberRows: readonly Member[], teamRows: readonly Team[]): JoinedTables => {
  const withTeam = Memo.join((member: Member, team: (id: string) => O.Option<Team>) => ({
    member,
    team: O.toUndefined(team(member.teamId)),
  }))
  const sorted = Memo.sortBy(
    contramap((item: Item<{ team?: Team }>) => item[1].team?.rank ?? Infinity)(N.Ord),
  )
  let members = Sorted.fromItems(memberRows.map((row) => [row.id, row]))
  let teams = Sorted.fromItems(teamRows.map((row) => [row.id, row]))
  return {
    editMember: (member) => {
      members = Sorted.upsertAt(member.id, member)(members)
    },
    editTeam: (team) => {
      teams = Sorted.upsertAt(team.id, team)(teams)
    },
    firstPage: () => Unsorted.values(Unsorted.takeLeft(PAGE)(sorted(withTeam(teams)(members)))),
  }
}
