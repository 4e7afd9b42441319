// The state logic of examples/table, beside plain arrays.
import fc from 'fast-check'
import { Order, Unsorted } from 'fp-ts-string-list'
import { makeTables, STATUSES } from '../../examples/table/data'
import * as Table from '../../examples/table/state'
import { matching, totalOf, type Row } from '../../examples/table/views'
import { runs } from '../support/effort'

const TABLES = makeTables(300)
const NAMES = new Map(TABLES.customers)
const FIRST: Row[] = Array.from(TABLES.orders, ([id, order]) => ({
  ...order,
  id,
  customer: NAMES.get(order.customerId) ?? '',
}))

const step = fc.record({
  kind: fc.constantFrom('edit', 'edit', 'undo', 'redo', 'sort', 'show'),
  row: fc.constantFrom(...FIRST),
  edit: fc.oneof(
    fc.tuple(fc.constant('amount'), fc.nat(5)),
    fc.tuple(fc.constant('status'), fc.constantFrom(...STATUSES)),
    fc.tuple(fc.constant('customer'), fc.constantFrom('Mill 9', 'Mill 10')),
  ),
  column: fc.constantFrom('id', 'customer', 'status', 'amount'),
  filter: fc.constantFrom('all', ...STATUSES),
})

const run = (state: Table.State, ...actions: Table.Action[]) =>
  actions.reduce((now, action) => action(now), state)

test('the rows and the total are those of a plain array', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      let [versions, at] = [[FIRST], 0]
      let state = Table.initial(TABLES)
      for (const {
        kind,
        row,
        edit: [field, value],
        column,
        filter,
      } of steps) {
        const isReached = (one: Row) =>
          one[field] !== value &&
          (field === 'customer' ? one.customerId === row.customerId : one.id === row.id)
        if (kind === 'edit' && versions[at].some(isReached)) {
          const edited = versions[at].map((one) =>
            isReached(one) ? { ...one, [field]: value } : one,
          )
          versions = [...versions.slice(0, ++at), edited]
        }
        if (kind === 'undo') at = Math.max(at - 1, 0)
        if (kind === 'redo') at = Math.min(at + 1, versions.length - 1)
        const actions = {
          edit: [
            Table.focus({ id: row.id, field, position: 0 }),
            Table.type(` ${value}`),
            Table.leave,
          ],
          undo: [Table.undo],
          redo: [Table.redo],
          sort: [Table.sortBy(column)],
          show: [Table.show(filter)],
        }
        state = run(state, ...actions[kind])

        const [by, sign] = [state.column, state.isDescending ? -1 : 1]
        const rows = versions[at]
          .filter(({ status }) => state.filter === 'all' || status === state.filter)
          .sort((a, b) => sign * Order.natural.compare(String(a[by]), String(b[by])))
        expect(Unsorted.values(Table.rowsOf(state)).slice(0, 25)).toEqual(rows.slice(0, 25))
        expect(totalOf(matching(state.tables, state.filter))).toBe(
          rows.reduce((sum, { amount }) => sum + amount, 0),
        )
      }
    }),
    runs(60),
  )
})

test.each(['', '-1', '1.5', '1e3', '1000000', 'ten'])(
  'the amount %j is neither saved nor lost',
  (draft) => {
    const cursor = { id: FIRST[0].id, field: 'amount', position: 0, draft } as const
    const state = run(
      Table.initial(TABLES),
      Table.focus(cursor),
      Table.enter,
      Table.move(1, 'amount'),
      Table.leave,
    )
    expect([state.tables === TABLES, state.cursor]).toEqual([true, cursor])
  },
)
