// The state logic of examples/table, beside a plain array.
import fc from 'fast-check'
import { idOf, makeOrders, STATUSES } from '../../examples/table/orders'
import * as Table from '../../examples/table/state'
import { runs } from '../support/effort'

const SIZE = 300
const FILTERS = ['all', ...STATUSES] as const

const step = fc.record({
  kind: fc.constantFrom('edit', 'edit', 'undo', 'redo', 'sort', 'show'),
  id: fc.nat(SIZE - 1).map(idOf),
  fields: fc.record({ amount: fc.nat(5), status: fc.constantFrom(...STATUSES) }),
  column: fc.constantFrom('id', 'customer', 'status', 'amount'),
  filter: fc.constantFrom(...FILTERS),
})

test('the page, the counts and the total are those of a plain array', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      let [versions, at] = [[makeOrders(SIZE)], 0]
      let state = Table.initial(versions[0])
      for (const { kind, id, fields, column, filter } of steps) {
        if (kind === 'edit') {
          const edited = versions[at].map((one) => (one.id === id ? { ...one, ...fields } : one))
          versions = [...versions.slice(0, ++at), edited]
        }
        if (kind === 'undo') at = Math.max(at - 1, 0)
        if (kind === 'redo') at = Math.min(at + 1, versions.length - 1)
        const actions = {
          edit: (now: Table.State) => Table.edit(id, fields)(Table.checkpoint(now)),
          undo: Table.undo,
          redo: Table.redo,
          sort: Table.sortBy(column),
          show: Table.show(filter),
        }
        state = actions[kind](state)

        const having = (wanted: string) =>
          versions[at].filter(({ status }) => wanted === 'all' || status === wanted)
        const [by, sign] = [state.column, state.isDescending ? -1 : 1]
        const rows = having(state.filter).sort(
          (a, b) => sign * (+(a[by] > b[by]) - +(a[by] < b[by])),
        )
        expect(Table.pageOf(state, 5, 20)).toEqual(rows.slice(5, 25))
        expect(FILTERS.map((one) => Table.countOf(state, one))).toEqual(
          FILTERS.map((one) => having(one).length),
        )
        expect(Table.totalOf(state)).toBe(rows.reduce((sum, { amount }) => sum + amount, 0))
      }
    }),
    runs(60),
  )
})
