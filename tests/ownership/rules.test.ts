// The four rules of docs/ownership.md, and `adoptMany`.
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as TE from 'fp-ts/TaskEither'
import { Owner, Policy, Sorted, TaskOwner, Unsorted } from 'fp-ts-string-list'
import { numbered, withPositions } from '../support/arbitraries'
import { leftOf, rightOf } from '../support/helpers'
import { abc, CLOSED, explode, logging, OK, OWNERS, THREW, useLog } from './fixtures'

const { log, taken } = useLog()

const each = (_tag: string, ...keys: string[]) => E.left(keys.map((key) => ({ _tag, key })))

describe.each(OWNERS)('%s', (name, { make, scoped, withLease, toError }, Effect) => {
  const { note, keys, values, both, inside } = logging(Effect, log)

  describe('a resource enters only by being handed over', () => {
    test('every method refuses one that its function brings in', async () => {
      const list = abc()
      const owner = make(both)(list)()
      const smuggle = Sorted.insert<unknown>('z', 9)
      const refused = [
        await owner.modify(smuggle)(),
        await owner.disown(smuggle)(),
        await owner.adopt('d', 4, (...item) => flow(Sorted.insert(...item), smuggle))(),
        await owner.adoptMany([], () => smuggle)(),
        await owner.acquire('a', explode, () => smuggle)(),
      ]
      expect(refused).toEqual(Array(5).fill(each('NotAdopted', 'z')))
      expect([owner.read() === list, taken()]).toEqual([true, [4, 'd']])
      expect(toError(leftOf<TaskOwner.Failures<unknown>>(refused[0])).message).toMatch(
        /"z".*adopt.*ownInside.*retain/,
      )
      expect([await owner.close(), log]).toEqual([OK, [3, 'c', 2, 'b', 1, 'a']])
    })

    test('a copy of an owned value, a new key and a new resource inside are refused', async () => {
      const first = () => Sorted.fromRecord({ a: { socks: [3] } })
      expect([
        await make(values)(first())().modify(Sorted.map((entry) => ({ ...entry })))(),
        await make(keys)(first())().modify(Sorted.mapKeys(() => 'b'))(),
        await make(inside)(first())().modify(Sorted.map(() => ({ socks: [3, 4] })))(),
        log,
      ]).toEqual([each('NotAdopted', 'a'), each('NotAdopted', 'b'), each('NotAdopted', 'a'), []])
    })

    test.each([3, 500])('an old version of %i items cannot bring a descriptor back', async (n) => {
      const [key] = numbered(1)
      const owner = make(values)(Unsorted.fromItems(withPositions(numbered(n))))()
      const before = owner.read()
      await owner.modify(Unsorted.deleteAt(key))()
      const undo = owner.modify(() => before)
      expect(await undo()).toEqual(each('NotAdopted', key))
      await owner.adopt('other', 0, Unsorted.append)()
      expect([await undo(), await undo()]).toEqual(Array(2).fill(each('NotAdopted', key)))
      expect([await owner.modify(Unsorted.reverse)(), log]).toEqual([OK, [0]])
    })

    test('a version may come back if the list or a lease holds all of it', async () => {
      const owner = make(both)(abc())()
      const lease = rightOf(await owner.retain())
      await owner.modify(Sorted.clear)()
      await owner.adopt('d', 4, Sorted.insert)()
      expect([await owner.modify(() => lease.list)(), await lease.release()]).toEqual([OK, OK])
      await owner.adopt('e', 5, Sorted.insert)()
      expect([await owner.modify(() => lease.list)(), log]).toEqual([OK, [4, 'd', 5, 'e']])
    })

    test('a refused version is accepted once its resource is adopted', async () => {
      const owner = make(values)(abc())()
      const next = Sorted.insert<unknown>('d', 4)(owner.read())
      expect(await owner.modify(() => next)()).toEqual(each('NotAdopted', 'd'))
      expect([await owner.adopt('d', 4, () => () => next)(), log]).toEqual([OK, []])
    })

    test('what was disowned does not come back through a lease', async () => {
      const owner = make(values)(abc())()
      const lease = rightOf(await owner.retain())
      await owner.disown(Sorted.deleteAt('a'))()
      expect(await owner.modify(() => lease.list)()).toEqual(each('NotAdopted', 'a'))
    })
  })

  describe('adoptMany', () => {
    test('adds in one change, and disposes of what is declined, the last first', async () => {
      const owner = make(values)(abc())()
      const add = jest.fn(Sorted.insertMany<unknown>)
      const items = new Map(Object.entries({ a: 7, d: 4, b: 8 })).entries()
      expect([await owner.adoptMany(items, add)(), add.mock.calls.length]).toEqual([OK, 1])
      expect([Sorted.values(owner.read()), log]).toEqual([
        [1, 2, 3, 4],
        [8, 7],
      ])
    })

    test('disposes of every item that it got if anything is wrong', async () => {
      const owner = make(both)(Sorted.empty<unknown>())()
      function* failing() {
        yield ['a', 1] as const
        explode()
      }
      const misuse = (message: string) =>
        E.left([{ _tag: 'Threw', cause: new TypeError(`${name}.adoptMany: ${message}`) }])
      expect([
        await owner.adoptMany(failing(), Sorted.insertMany)(),
        await owner.adoptMany([['b', 2]], explode)(),
        await owner.adoptMany([[7, 3], null, ['d', 4]] as never, Sorted.insertMany)(),
        await owner.adoptMany({} as never, Sorted.insertMany)(),
      ]).toEqual([
        THREW,
        THREW,
        misuse('the key of items[0] must be a string, not a number'),
        misuse('items must be a collection of items, not an object'),
      ])
      expect([Sorted.size(owner.read()), log]).toEqual([0, [1, 'a', 2, 'b', 4, 'd', 3]])
    })
  })

  test('a closed owner disposes of what arrives, once no lease holds it', async () => {
    const owner = make(values)(Sorted.fromRecord<unknown>({ a: 1 }))()
    const lease = rightOf(await owner.retain())
    await owner.close()
    expect([
      await owner.adopt('z', 9, explode)(),
      await owner.adoptMany(abc(), explode)(),
      taken(),
    ]).toEqual([
      each('ArrivedAfterClose', 'z'),
      each('ArrivedAfterClose', 'a', 'b', 'c'),
      [9, 3, 2],
    ])
    expect([await lease.release(), log]).toEqual([OK, [1]])
  })

  test('a scope reports each forgotten lease, whose items stay open until it is released', async () => {
    const releases: TE.TaskEither<unknown, void>[] = []
    const keep = Effect.map(({ release }: { release: TE.TaskEither<unknown, void> }) =>
      releases.push(release),
    )
    const result = await scoped(values)(abc())((owner) =>
      pipe(
        keep(owner.retain),
        Effect.chain(() => keep(owner.acquire('d', Effect.of(4), Sorted.insert))),
        Effect.chain(() => withLease(owner.retain)(Effect.of)),
      ),
    )()
    expect([result, log]).toStrictEqual([
      E.left([{ _tag: 'StillLeased' }, { _tag: 'StillLeased', key: 'd' }]),
      [],
    ])
    expect(toError(leftOf(result)).message).toMatch(/a version.*withLease.*"d".*withLease/)
    for (const release of releases) await release()
    expect(log).toEqual([3, 2, 1, 4])
  })

  test('a policy owns the values of a list once', async () => {
    const list = Sorted.fromRecord({ a: { socks: [3] } })
    for (const policy of [values, inside] as (typeof inside)[]) {
      const run = scoped(policy)(list)(() => note('used'))
      expect([E.isRight(await run()), taken().length]).toEqual([true, 2])
      expect(toError(leftOf(await run())).message).toMatch(
        new RegExp(`thrown: ${name}.scoped: .*start from an empty list`),
      )
      expect(make({ ...policy })(list)).toThrow(TypeError)
      expect(log).toEqual([])
    }
    expect(make(Policy.ownValues(note))(list)).toThrow(`${name}.make: this policy has owned`)
  })

  test('a list with no owned value may be given again', async () => {
    const use = () => Effect.of(undefined)
    for (const run of [
      scoped(values)(Sorted.empty())(use),
      scoped(keys)(abc())(use),
      scoped({ ...inside, key: O.some(note) })(Sorted.fromRecord({ a: { socks: [] } }))(use),
    ])
      expect([await run(), await run()]).toEqual([OK, OK])
  })

  test('no rule applies to a policy that owns nothing', async () => {
    const run = scoped(Policy.borrowed)(abc())((owner) =>
      pipe(
        owner.retain,
        Effect.chain(() => owner.modify(Sorted.insert<unknown>('z', 9))),
        Effect.map(() => owner),
      ),
    )
    rightOf(await run())
    expect(await rightOf(await run()).adopt('a', 1, explode)()).toEqual(CLOSED)
  })
})

test('a using block throws for a forgotten lease', async () => {
  const forgotten = { errors: [{ _tag: 'StillLeased', key: 'a' }] }
  const policy = Policy.ownKeys(() => () => OK)
  expect(() => {
    using owner = Owner.make(policy)(abc())()
    owner.retainAt('a')()
  }).toThrow(expect.objectContaining(forgotten) as Error)
  const block = async () => {
    await using owner = TaskOwner.make(Policy.ownKeys(TE.of))(abc())()
    await owner.retainAt('a')()
  }
  await expect(block()).rejects.toMatchObject(forgotten)
})

test('a lease that withLease still holds is not reported, even as a copy', async () => {
  let finish = (): void => undefined
  let reading: Promise<unknown> | undefined
  const result = await TaskOwner.scoped(logging(TE, log).values)(abc())((owner) =>
    TE.fromTask(
      () =>
        new Promise<void>((started) => {
          const take = TE.map((lease: TaskOwner.Lease<string, unknown>) => ({ ...lease }))(
            owner.retain,
          )
          reading = TaskOwner.withLease(take)(() =>
            TE.fromTask(
              () =>
                new Promise<void>((resolve) => {
                  finish = resolve
                  started()
                }),
            ),
          )()
        }),
    ),
  )()
  expect([result, log]).toEqual([OK, []])
  finish()
  expect([await reading, log]).toEqual([OK, [3, 2, 1]])
})
