import * as E from 'fp-ts/Either'
import { flow } from 'fp-ts/function'
import * as IOE from 'fp-ts/IOEither'
import * as TE from 'fp-ts/TaskEither'
import { Order, Owner, Policy, Sorted, TaskOwner, Unsorted } from 'fp-ts-string-list'
import { IdentityCounter, NodeCounter } from '../src/internal/ownership/counters'
import { ResourceTracker } from '../src/internal/ownership/resourceTracker'
import { numbered, withPositions } from './support/arbitraries'
import { testInFull } from './support/effort'
import { leftOf, rightOf } from './support/helpers'
import { inside } from './support/invariants'

const boom = new Error('boom')
const explode = (): never => {
  throw boom
}
const OK = E.right(undefined)
const CLOSED = E.left([{ _tag: 'Closed' }])

let log: unknown[] = []
beforeEach(() => (log = []))
const taken = () => log.splice(0)

/** Awaiting a plain result changes nothing, so one test serves both owners. */
describe.each([
  ['Owner', Owner as unknown as typeof TaskOwner, IOE as unknown as typeof TE],
  ['TaskOwner', TaskOwner, TE],
])('%s', (name, { make, scoped }, Effect) => {
  const note = (part: unknown) => Effect.fromIO<unknown, string>(() => log.push(part))
  const [keys, values, both] = [
    Policy.ownKeys(note),
    Policy.ownValues(note),
    Policy.ownBoth(note, note),
  ]
  const abc = Sorted.fromRecord<unknown>({ a: 1, b: 2, c: 3 })

  test('disposes last item first, its value before its key, and only when the effect runs', async () => {
    const owner = make(both)(abc)()
    const effect = owner.modify(Sorted.takeLeft(1))
    expect([Sorted.size(owner.read()), log]).toEqual([3, []])
    expect([await effect(), log]).toEqual([OK, [3, 'c', 2, 'b']])
  })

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

  test('adopt disposes of an item that is declined or whose add throws', async () => {
    const owner = make(both)(abc)()
    expect([await owner.adopt('a', 9, Sorted.insert)(), taken()]).toEqual([OK, [9]])
    expect([await owner.adopt('a', 1, Sorted.insert)(), taken()]).toEqual([OK, []])
    expect([await owner.adopt('z', 9, explode)(), taken()]).toEqual([
      E.left([{ _tag: 'Threw', cause: boom }]),
      [9, 'z'],
    ])
    expect([await owner.adopt('a', 9, Sorted.upsertAt)(), taken()]).toEqual([OK, [1]])
  })

  test('a closed owner is empty, refuses everything, and leaves an item with its caller', async () => {
    const owner = make(values)(Sorted.fromItems(abc, Order.natural))()
    const f = jest.fn(explode)
    expect([await owner.close(), await owner.close(), taken()]).toEqual([OK, OK, [3, 2, 1]])
    expect([
      await owner.modify(f)(),
      await owner.disown(f)(),
      await owner.adopt('z', 9, f)(),
      await owner.retain(),
    ]).toEqual(Array(4).fill(CLOSED))
    expect([Sorted.size(owner.read()), log, f.mock.calls]).toEqual([0, [], []])
    expect(Sorted.getOrder(owner.read())).toBe(Order.natural)
  })

  test('a function that closes its owner changes nothing more', async () => {
    const owner = make(values)(Sorted.empty<unknown>())()
    const result = await owner.adopt(
      'a',
      1,
      (key, value) => (void owner.close(), Sorted.insert(key, value)),
    )()
    expect([result, Sorted.size(owner.read()), log]).toEqual([CLOSED, 0, []])
  })

  test('a function that changes its own owner is refused, and the inner change stands', async () => {
    const owner = make(values)(abc)()
    const result = await owner.modify((list) => (void owner.modify(Sorted.deleteAt('a'))(), list))()
    const cause = new TypeError(`${name}.modify: the function must not change its own owner`)
    await owner.close()
    expect([result, log]).toEqual([E.left([{ _tag: 'Threw', cause }]), [1, 3, 2]])
  })

  test('adopt with a key that is not a string disposes of the value only', async () => {
    const cause = new TypeError(`${name}.adopt: key must be a string, not a number`)
    expect([await make(both)(abc)().adopt(7 as never, 9, Sorted.insert)(), log]).toEqual([
      E.left([{ _tag: 'Threw', cause }]),
      [9],
    ])
  })

  test('a part that another item still holds is not disowned', async () => {
    const owner = make(both)(Sorted.fromRecord<unknown>({ a: 1, b: 1 }))()
    expect(await owner.disown(Sorted.deleteAt('a'))()).toEqual(E.right([['a', 1]]))
    expect([await owner.close(), log]).toEqual([OK, [1, 'b']])
  })

  test('a function that throws or gives the wrong thing leaves the list unchanged', async () => {
    const owner = make(values)(abc)()
    expect(await owner.disown(explode)()).toEqual(E.left([{ _tag: 'Threw', cause: boom }]))
    const cause = new TypeError(
      `${name}.modify: the function's result must be a Sorted list, not an Unsorted list`,
    )
    expect(await owner.modify(Sorted.toUnsorted as never)()).toEqual(
      E.left([{ _tag: 'Threw', cause }]),
    )
    expect([owner.read() === abc, log]).toEqual([true, []])
  })

  test('failing disposers do not stop the others, and the change stands', async () => {
    const onValue = (n: unknown) =>
      n === 3 ? explode() : n === 2 ? Effect.left('stuck') : Effect.fromIO(explode)
    const owner = make(
      Policy.ownBoth((key) => (key === 'b' ? Effect.left('busy') : note(key)), onValue),
    )(abc)()
    expect(leftOf(await owner.modify(Sorted.clear)())).toEqual([
      { _tag: 'Threw', cause: boom, key: 'c' },
      { _tag: 'DisposeFailed', part: 'value', key: 'b', error: 'stuck' },
      { _tag: 'DisposeFailed', part: 'key', key: 'b', error: 'busy' },
      { _tag: 'Threw', cause: boom, key: 'a' },
    ])
    expect([Sorted.size(owner.read()), log]).toEqual([0, ['c', 'a']])
  })

  test('a disposer that gives no Either is reported', async () => {
    const owner = make(Policy.ownKeys(() => () => undefined as never))(Sorted.fromKeys(['a']))()
    expect(leftOf(await owner.close())).toMatchObject([
      {
        _tag: 'Threw',
        key: 'a',
        cause: {
          message: expect.stringContaining("A disposer's result must be an IOEither") as string,
        },
      },
    ])
  })

  test.each([[{}], [() => 0]])(
    'a disposed object cannot come back, but a primitive can',
    async (object) => {
      const list = Sorted.fromRecord<unknown>({ a: object, b: null, c: 3 })
      const owner = make(both)(list)()
      await owner.modify(Sorted.dropLeft(2))()
      taken()
      const refused = E.left([{ _tag: 'AlreadyDisposed', key: 'a' }])
      expect([
        await owner.modify(() => Sorted.takeLeft(2)(list))(),
        await owner.disown(() => list)(),
        taken(),
      ]).toEqual([refused, refused, []])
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
    expect([await owner.modify(Sorted.clear)(), await owner.modify(() => list)(), log]).toEqual([
      OK,
      OK,
      ['a'],
    ])
  })

  test('a lease keeps its version past close', async () => {
    const owner = make(values)(abc)()
    const lease = rightOf(await owner.retain())
    await owner.adopt('d', 4, Sorted.insert)()
    await owner.close()
    expect([lease.list === abc, taken()]).toEqual([true, [4]])
    expect([await lease.release(), await lease.release(), taken()]).toEqual([OK, OK, [3, 2, 1]])
  })

  test('what is disowned under a lease is never disposed of, unless it is taken back', async () => {
    const owner = make(values)(abc)()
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

  test('a use that gives no Either is reported, and a wrong list names its method', async () => {
    expect(leftOf(await scoped(values)(abc)(() => () => 1 as never)())).toMatchObject([
      { cause: { message: expect.stringContaining('The result of use') as string } },
    ])
    expect(leftOf(await make(values)(abc)().disown(() => 1 as never)())).toMatchObject([
      { cause: { message: expect.stringContaining(`${name}.disown`) as string } },
    ])
  })

  test('a primitive that comes back before its turn is disposed of once, later', async () => {
    const policy = Policy.ownValues((n: unknown): TE.TaskEither<unknown, unknown> =>
      log.push(n) === 1 ? owner.adopt('a', 1, Sorted.insert) : Effect.of(0),
    )
    const owner: TaskOwner.TaskOwner<unknown, typeof abc> = make(policy)(abc)()
    await owner.modify(Sorted.clear)()
    expect(log).toEqual([3, 2])
    await owner.close()
    expect(log).toEqual([3, 2, 1])
  })

  test('scoped closes whatever happens, and reports use first', async () => {
    const run = scoped(Policy.ownValues((n: unknown) => (n === 2 ? Effect.left('stuck') : note(n))))
    const stuck = { _tag: 'DisposeFailed', part: 'value', key: 'b', error: 'stuck' }
    expect(await run(Sorted.takeLeft(1)(abc))(() => Effect.of('done'))()).toEqual(E.right('done'))
    expect(await run(abc)(() => Effect.of('done'))()).toEqual(E.left([stuck]))
    expect(await run(abc)(() => Effect.left('no'))()).toEqual(
      E.left([{ _tag: 'UseFailed', error: 'no' }, stuck]),
    )
    for (const use of [explode, () => Effect.fromIO(explode)]) {
      expect(await run(abc)(use)()).toEqual(E.left([{ _tag: 'Threw', cause: boom }, stuck]))
    }
    expect(log).toEqual([1, 3, 1, 3, 1, 3, 1, 3, 1])
  })

  testInFull('closing 100,000 items overflows no stack', async () => {
    const owner = make(values)(Sorted.fromItems(withPositions(numbered(100_000))))()
    expect([await owner.close(), log.length, log[0], log.at(-1)]).toEqual([OK, 100_000, 99_999, 0])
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

  test('misuse is a TypeError', () => {
    expect(() => make(note as never)(abc)).toThrow(
      `${name}.make: policy must be a Policy, not a function`,
    )
    for (const policy of [null, { key: keys.key }, { value: keys.value }]) {
      expect(() => make(policy as never)(abc)).toThrow('policy must be a Policy')
    }
    expect(() => scoped(values)([] as never)(explode)).toThrow(
      `${name}.scoped: list must be a Sorted or an Unsorted list`,
    )
  })
})

test('TaskOwner disposes one at a time, and scoped waits for calls left running', async () => {
  const slow = (n: number) => async () => {
    log.push(`start ${n}`)
    await new Promise((resolve) => setTimeout(resolve, 1))
    return E.right(log.push(`end ${n}`))
  }
  await TaskOwner.scoped(Policy.ownValues(slow))(Sorted.fromRecord({ a: 1, b: 2 }))((owner) =>
    TE.of(void owner.modify(Sorted.clear)()),
  )()
  expect(log).toEqual(['start 2', 'end 2', 'start 1', 'end 1'])
})

test('using closes an owner and releases a lease, and throws the failures', () => {
  const resource = (name: string) => ({
    [Symbol.dispose]: () => (name === 'bad' ? explode() : void log.push(name)),
  })
  const use = (...names: string[]) => {
    using owner = Owner.make(Policy.disposable)(
      Unsorted.fromItems(names.map((name) => [name, resource(name)])),
    )()
    using lease = rightOf(owner.retain())
    log.push(Unsorted.size(lease.list))
  }
  use('a', 'b')
  expect(taken()).toEqual([2, 'b', 'a'])
  expect(() => {
    use('a', 'bad')
  }).toThrow(
    expect.objectContaining({
      name: 'AggregateError',
      message: '1 disposal failed: thrown in disposing of "bad": boom',
      errors: [{ _tag: 'Threw', cause: boom, key: 'bad' }],
    }) as Error,
  )
  expect(log).toEqual([2, 'a'])
  const failing = Owner.make(Policy.ownKeys(IOE.left))(Sorted.fromKeys(['a', 'b']))()
  expect(failing[Symbol.dispose]).toThrow('2 disposals failed')
})

test('await using does the same', async () => {
  const use = async () => {
    await using owner = TaskOwner.make(Policy.asyncDisposable)(
      Unsorted.fromRecord<Disposable | AsyncDisposable>({
        sync: {
          [Symbol.dispose]: () => log.push('sync'),
          [Symbol.asyncDispose]: undefined as never,
        },
        bad: { [Symbol.asyncDispose]: () => Promise.reject(boom) },
      }),
    )()
    await using lease = rightOf(await owner.retain())
    log.push(Unsorted.size(lease.list))
  }
  await expect(use()).rejects.toMatchObject({
    name: 'AggregateError',
    errors: [{ _tag: 'Threw', cause: boom, key: 'bad' }],
  })
  expect(log).toEqual([2, 'sync'])
})

test("a long-lived owner's books do not grow with what has passed through", () => {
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

test('dropped finds the items whose value is nowhere in the later list', () => {
  const before = Unsorted.fromItems<unknown>([
    ['a', NaN],
    ['b', {}],
    ['c', 0],
    ['d', 1],
    ['e', 1],
  ])
  expect(
    Policy.dropped(Sorted.fromRecord({ x: NaN, y: {}, z: -0 }))(before).map(([key]) => key),
  ).toEqual(['b', 'd', 'e'])
})

test('a counter sweeps only once a quarter of its entries are 0', () => {
  const counter = new IdentityCounter()
  const size = () => (Object.values(counter)[0] as Map<unknown, number>).size
  for (let i = 0; i < 8; i++) counter.add(i, 1)
  const object = {}
  for (let i = 0; i < 5; i++)
    for (const thing of [0, object]) for (const step of [1, -1] as const) counter.add(thing, step)
  for (const step of [-1, 1, -1, 1, -1] as const) counter.add(0, step)
  counter.add(1, -1)
  expect(size()).toBe(8)
  counter.add(2, -1)
  expect(size()).toBe(5)
})
