import { codeUnits, collationOf } from '../../src/internal/collation/collation'
import { Pending, PendingByKey } from '../../src/internal/ownership/pendingByKey'
import type { Node } from '../../src/internal/tree/node'
import { numbered } from '../support/arbitraries'

test('finished work leaves the index, although other work is always pending', () => {
  const collation = collationOf(codeUnits)
  const pending = new PendingByKey<Pending>()
  const stuck = new Pending('stuck')
  pending.add(stuck)
  for (const key of numbered(50)) {
    const entry = new Pending(key)
    pending.add(entry)
    expect(pending.oldest(key, collation)).toBe(entry)
    pending.delete(entry)
    expect((Reflect.get(pending, 'index') as Node<unknown>).size).toBeLessThanOrEqual(2)
  }
  expect(pending.oldest('stuck', collation)).toBe(stuck)
})

test('of the work under one key, the oldest that is still pending comes first', () => {
  const collation = collationOf(codeUnits)
  const pending = new PendingByKey<Pending>()
  const entries = ['a', 'a', 'a', 'b', 'c', 'd'].map((key) => new Pending(key))
  for (const entry of entries) pending.add(entry)
  for (const entry of entries.slice(0, 3)) {
    expect(pending.oldest('a', collation)).toBe(entry)
    pending.delete(entry)
  }
  expect(pending.oldest('a', collation)).toBeUndefined()
})
