import * as E from 'fp-ts/Either'
import { flow } from 'fp-ts/function'
import * as IOE from 'fp-ts/IOEither'
import { Owner, Policy, Sorted, Unsorted } from 'fp-ts-string-list'
import { ResourceTracker } from '../../src/internal/ownership/resourceTracker'
import { leftOf, rightOf } from '../support/helpers'
import { abc, logging, OK, OWNERS, useLog } from './fixtures'

const { log, taken } = useLog()

describe.each(OWNERS)('%s', (_, { make }, Effect) => {
  const { values, both, keys } = logging(Effect, log)

  test('a part that another item still holds is not disowned', async () => {
    const owner = make(both)(Sorted.fromRecord<unknown>({ a: 1, b: 1 }))()
    expect(await owner.disown(Sorted.deleteAt('a'))()).toEqual(E.right([['a', 1]]))
    expect([await owner.close(), log]).toEqual([OK, [1, 'b']])
  })

  test.each([[{}], [() => 0]])(
    'a disposed object cannot come back, but a primitive can be adopted',
    async (object) => {
      const list = Sorted.fromRecord<unknown>({ a: object, b: null, c: 3 })
      const owner = make(both)(list)()
      await owner.modify(Sorted.dropLeft(2))()
      taken()
      const refused = E.left([{ _tag: 'AlreadyDisposed', key: 'a' }])
      expect([
        await owner.modify(() => Sorted.takeLeft(1)(list))(),
        await owner.disown(() => list)(),
        taken(),
      ]).toEqual([refused, E.left([...leftOf(refused), { _tag: 'NotAdopted', key: 'b' }]), []])
      expect([await owner.adopt('a', object, () => Sorted.clear)(), taken()]).toEqual([
        refused,
        ['a'],
      ])
      expect(await owner.adopt('b', null, Sorted.insert)()).toEqual(OK)
      await owner.close()
      expect(log).toEqual([3, 'c', null, 'b'])
    },
  )

  test('a borrowed object may come back', async () => {
    const list = Sorted.fromRecord({ a: {} })
    const owner = make(keys)(list)()
    expect([
      await owner.modify(Sorted.clear)(),
      await owner.adoptMany(list, () => () => list)(),
      log,
    ]).toEqual([OK, OK, ['a']])
  })

  test('what is disowned under a lease is never disposed of, unless it is taken back', async () => {
    const owner = make(values)(abc())()
    const lease = rightOf(await owner.retain())
    expect(await owner.disown(flow(Sorted.clear, Sorted.insert<unknown>('renamed', 3)))()).toEqual(
      E.right([
        ['a', 1],
        ['b', 2],
      ]),
    )
    await owner.adopt('z', 2, () => (list) => list)()
    await lease.release()
    expect(taken()).toEqual([2])
    await owner.adopt('a', 1, Sorted.insert)()
    await owner.close()
    expect(taken()).toEqual([3, 1])
  })
})

test("a long-lived owner's counts do not grow with what has passed through", () => {
  const entries = (value: unknown, seen = new Set<unknown>()): number => {
    if (typeof value !== 'object' || value === null || seen.has(value)) return 0
    seen.add(value)
    const parts: unknown[] =
      value instanceof Map || value instanceof Set ? [...value] : Object.values(value)
    return parts.reduce<number>((sum, part) => sum + 1 + entries(part, seen), 0)
  }
  const moveTo = jest.spyOn(ResourceTracker.prototype, 'moveTo')
  const dispose = () => IOE.of(0)
  const owner = Owner.make(Policy.ownBoth(dispose, dispose))(Unsorted.empty<unknown>())()
  owner.modify(Unsorted.clear)()
  const tracker: unknown = moveTo.mock.contexts[0]
  moveTo.mockRestore()
  for (let i = 0; i < 3000; i++) {
    const lease = rightOf(owner.retain())
    owner.adopt(`key${i}`, i % 2 === 0 ? i : { i }, Unsorted.append)()
    ;(i % 3 === 0 ? owner.disown : owner.modify)(Unsorted.takeRight(10))()
    lease.release()
    owner.adopt(`brief${i}`, -1 - i, Unsorted.append)()
    owner.disown(Unsorted.dropRight(1))()
  }
  const reached = new Set<unknown>()
  const last = Unsorted.values(owner.read()).at(-1)
  owner.modify(Unsorted.dropRight(1))()
  expect(entries(tracker, reached)).toBeGreaterThan(10)
  expect([last, reached.has(last)]).toEqual([{ i: 2999 }, false])
  expect(entries(tracker)).toBeLessThan(1200)
})
