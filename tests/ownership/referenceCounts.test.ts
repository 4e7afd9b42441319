import * as E from 'fp-ts/Either'
import { Policy, Sorted, Unsorted } from 'fp-ts-string-list'
import { IdentityCounter, NodeCounter } from '../../src/internal/ownership/counters'
import { numbered, withPositions } from '../support/arbitraries'
import { rightOf } from '../support/helpers'
import { inside } from '../support/invariants'
import { logging, OK, OWNERS, useLog } from './fixtures'

const { log, taken } = useLog()

describe.each(OWNERS)('%s', (_, { make }, Effect) => {
  const { values, both } = logging(Effect, log)

  test('what is held twice goes with its last holder', async () => {
    const owner = make(both)(
      Unsorted.fromItems<unknown>([
        ['a', NaN],
        ['b', NaN],
        ['a', 0],
        ['c', -0],
      ]),
    )()
    await owner.modify(Unsorted.dropRight(2))()
    expect(taken()).toEqual(['c', 0])
    await owner.close()
    expect(taken()).toEqual(['b', NaN, 'a'])
  })

  test('NaN is not taken for the value that it replaces, or that replaces it', async () => {
    const owner = make(values)(Sorted.fromRecord<unknown>({ a: 1 }))()
    for (const value of [NaN, 2]) await owner.adopt('a', value, Sorted.upsertAt)()
    expect(taken()).toEqual([1, NaN])
  })

  test('copies of one item are counted one by one', async () => {
    const owner = make(both)(Unsorted.fromRecord<unknown>({ a: 1 }))()
    for (const edit of [
      Unsorted.append<unknown>('a', 1),
      Unsorted.prepend<unknown>('a', 1),
      Unsorted.dropLeft(1),
      Unsorted.dropRight(1),
    ]) {
      expect([await owner.modify(edit)(), log]).toEqual([OK, []])
    }
    expect([await owner.close(), log]).toEqual([OK, [1, 'a']])
  })

  test('borrowed parts are not counted, and a small change counts little', async () => {
    const list = Sorted.fromItems(withPositions(numbered(2000)))
    const owning = make(values)(list)()
    const spies = [IdentityCounter, NodeCounter].map(({ prototype }) =>
      jest.spyOn(prototype, 'add'),
    )
    const added = () => spies[0].mock.calls.length + spies[1].mock.calls.length
    const borrowing = make(Policy.borrowed)(list)()
    expect([await borrowing.disown(Sorted.dropLeft(5))(), await borrowing.close()]).toEqual([
      E.right([]),
      OK,
    ])
    expect(added()).toBe(0)
    await owning.modify(Sorted.deleteAt('key0001010'))()
    const levels = inside(list).root.height + 1
    const calls = added()
    expect(calls).toBeLessThanOrEqual(4 * levels + 2)
    await rightOf(await owning.retain()).release()
    expect(added()).toBe(calls + 2)
    const counts = [IdentityCounter, NodeCounter].map(({ prototype }) =>
      jest.spyOn(prototype, 'count'),
    )
    await owning.disown(Sorted.deleteAt('key0000010'))()
    expect(counts[0].mock.calls.length + counts[1].mock.calls.length).toBeLessThan(200)
    jest.restoreAllMocks()
  })
})
