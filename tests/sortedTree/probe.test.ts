import { Order, Sorted } from 'fp-ts-string-list'
import { MAX_WIDTH } from '../../src/internal/tree/tuning'
import { numbered, randomFrom } from '../support/arbitraries'
import { checkInvariants, inside } from '../support/invariants'

type Keys = Sorted.Sorted

let calls = 0
const order = Order.by((key) => (calls++, key.toUpperCase()))
const all = numbered(MAX_WIDTH > 4 ? 100_000 : 500)

test.each<[string, (key: string) => (list: Keys) => Keys]>([
  ['a hit', (key) => (list) => (Sorted.lookup(key)(list), list)],
  ['a miss', (key) => (list) => (Sorted.has(`${key}+`)(list), list)],
  ['an insert', (key) => Sorted.insert(`${key}+`)],
  ['a duplicate', (key) => Sorted.insertDuplicate(key)],
  ['an update', (key) => Sorted.upsertAt(key, undefined)],
  ['a delete', Sorted.deleteAt],
])('under Order.by, %s calls the function for the key and within one leaf', (_, step) => {
  const random = randomFrom(1)
  let list = Sorted.fromKeys(all, order)
  const count = all.length / 5
  calls = 0
  for (let i = 0; i < count; i++) list = step(all[random(all.length)])(list)
  expect(calls / count).toBeLessThan(2 + Math.log2(MAX_WIDTH))
  checkInvariants(list)
})

test('the leaves keep no forms', () => {
  const { root } = inside(Sorted.insert('a')(Sorted.fromKeys(['b', 'c'], order)))
  expect(root.keyData).toEqual(['a', 'b', 'c'])
})
