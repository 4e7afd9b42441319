import { configureStore, createSlice } from '@reduxjs/toolkit'
import type { PayloadAction } from '@reduxjs/toolkit'
import * as O from 'fp-ts/Option'
import { current, produce } from 'immer'
import * as t from 'io-ts'
import _ from 'lodash'
import { computed, isReactive, reactive } from 'vue'
import { Codec, Order, Owner, Policy, Sorted, Text } from 'fp-ts-string-list'
import { numbered, withPositions } from '../support/arbitraries'
import { MODULES, rightOf, someOf } from '../support/helpers'
import { checkInvariants } from '../support/invariants'
import { deepFreeze } from './pairs'

describe.each(MODULES)('%s', (name, L) => {
  const fresh = () => L.insert('z', -1)(L.fromItems(withPositions(numbered(100))))
  const expectWorking = (list: Sorted.Sorted<number>) => {
    for (let i = 0; i < 50; i++) expect(L.lookup('z')(list)).toEqual(O.some(-1))
    const edited = L.deleteAt('z')(L.upsertAt('key0000007', 7.5)(list))
    checkInvariants(edited)
    expect([L.is(list), L.size(edited), L.nth(7)(edited)]).toEqual([
      true,
      100,
      O.some(['key0000007', 7.5]),
    ])
    expect([JSON.stringify(list), Text.join('')(list)]).toEqual([
      JSON.stringify(fresh()),
      Text.join('')(fresh()),
    ])
    expect(list).toEqual(fresh())
  }

  test('works behind a transparent proxy, with owners and codecs too', () => {
    const proxy = new Proxy(fresh(), {})
    expectWorking(proxy)
    expect((name === 'Sorted' ? Codec.sorted : Codec.unsorted)(t.number).is(proxy)).toBe(true)
    expect(L.size(Owner.make(Policy.borrowed)(proxy)().read())).toBe(101)
  })

  test('works after a deep freeze', () => {
    expectWorking(deepFreeze(fresh()))
  })

  test("works after lodash's cloneDeep, of a state or of the list itself", () => {
    expectWorking(_.cloneDeep({ list: fresh() }).list)
    expectWorking(_.cloneDeep(deepFreeze(fresh())))
  })

  test("Vue's reactive leaves it unwrapped, and sees it replaced", () => {
    const state = reactive({ list: fresh() })
    const size = computed(() => L.size(state.list))
    expect([size.value, isReactive(state.list)]).toEqual([101, false])
    expectWorking(state.list)
    state.list = L.deleteAt('z')(state.list)
    expect(size.value).toBe(100)
  })

  test('immer and Redux Toolkit hold it', () => {
    const initialState = { list: L.deleteAt('z')(fresh()) }
    const add = (
      state: typeof initialState,
      { payload }: Pick<PayloadAction<string>, 'payload'>,
    ) => {
      state.list = L.insert(payload, -1)(state.list)
    }
    expectWorking(
      produce(initialState, (draft) => {
        add(draft, { payload: 'z' })
      }).list,
    )
    const { reducer, actions } = createSlice({ name: 'keys', initialState, reducers: { add } })
    const store = configureStore({
      reducer,
      middleware: (usual) => usual({ serializableCheck: false }),
    })
    for (let i = 0; i < 2; i++) store.dispatch(actions.add('z'))
    expectWorking(store.getState().list)
  })

  test('a list from another copy of the package is named as that, and converts', () => {
    jest.resetModules()
    const again = jest.requireActual<Record<string, typeof Sorted>>('fp-ts-string-list')[name]
    expect(() => again.size(fresh())).toThrow('not a list from another copy of fp-ts-string-list')
    expect(again.size(again.fromItems(fresh()))).toBe(101)
  })
})

test('a deep copy keeps its order, and has values of its own', () => {
  const list = Sorted.fromRecord({ v10: { n: 1 }, v9: { n: 2 } }, Order.natural)
  const copy = _.cloneDeep(list)
  expect(Sorted.keys(Sorted.insert('v11', { n: 3 })(copy))).toEqual(['v9', 'v10', 'v11'])
  expect(Sorted.getOrder(copy)).toBe(Order.natural)
  expect(Sorted.values(copy)[0]).not.toBe(Sorted.values(list)[0])
})

test('a copy by another tool, which has lost the order, says so', () => {
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value
    const blank = Array.isArray(value)
      ? []
      : (Object.create(Object.getPrototypeOf(value) as object) as object)
    return Object.assign(blank, _.mapValues(value, copyOf))
  }
  const copy = copyOf(Sorted.fromKeys(['a'])) as Sorted.Sorted
  expect(() => Sorted.size(copy)).toThrow(
    'Sorted.size: list is a copy of a list that has lost its order',
  )
  expect(Sorted.keys(Sorted.fromItems(copy))).toEqual(['a'])
})

test('structuredClone refuses a list, and carries its items', () => {
  const list = Sorted.singleton('a', 1)
  expect(() => structuredClone(list)).toThrow('could not be cloned')
  expect(Sorted.toRecord(Sorted.fromItems(structuredClone([...list])))).toEqual({ a: 1 })
  expect(rightOf(Codec.sorted(t.number).decode(structuredClone([...list])))).toEqual(list)
})

test("an immer draft in a list is dead after the recipe, and immer's current is not", () => {
  const { list } = produce({ item: { n: 1 }, list: Sorted.empty<{ n: number }>() }, (draft) => {
    draft.item.n = 2
    draft.list = Sorted.fromRecord({ dead: draft.item, copied: current(draft.item) })
  })
  expect(() => someOf(Sorted.lookup('dead')(list)).n).toThrow('revoked')
  expect(someOf(Sorted.lookup('copied')(list)).n).toBe(2)
})

test.each(MODULES)('the items of a %s list cannot be changed from outside', (_name, L) => {
  const fresh = () => L.fromRecord<unknown>({ m: undefined })
  const short = fresh()
  _.defaultsDeep({}, { l: short }, { l: L.fromRecord({ a: 1, b: 2, c: 3 }) })
  expect([short, _.cloneDeep(short)].map((list) => _.isEqual(list, fresh()))).toEqual([true, true])
  const writes: ((items: unknown[][]) => unknown)[] = [
    (items) => items.push(['z']),
    (items) => (items[0] = ['z']),
    (items) => (items[0][1] = 1),
    (items) => (items.length = 0),
    (items) => Object.setPrototypeOf(items, null) as unknown,
  ]
  for (const write of writes) {
    const list = fresh()
    expect(() => write(Reflect.get(list, 'items') as unknown[][])).toThrow()
    expect(_.isEqual(list, fresh())).toBe(true)
  }
})

test('a deep copy that a merge has put out of order is refused', () => {
  const copy = _.cloneDeep(Sorted.fromKeys(['m']))
  _.defaultsDeep({ l: copy }, { l: Sorted.fromKeys(['a', 'b']) })
  expect(() => Sorted.has('b')(copy)).toThrow('or whose items were changed')
})
