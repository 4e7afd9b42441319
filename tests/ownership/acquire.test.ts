import * as E from 'fp-ts/Either'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import { Order, Owner, Policy, Sorted, TaskOwner } from 'fp-ts-string-list'
import { ordOf } from '../support/arbitraries'
import { leftOf, MODULES, rightOf, someOf } from '../support/helpers'
import { CLOSED, decline, explode, logging, OK, OWNERS, stuck, THREW, useLog } from './fixtures'

const { log, taken } = useLog()

describe.each(OWNERS)('%s', (name, { make, toError }, Effect) => {
  const { note, values } = logging(Effect, log)

  describe.each(MODULES)('of a %s list', (_, L) => {
    const empty = L.empty<unknown>()

    test('acquire and retainAt find keys that came in any order', async () => {
      const keys = ['m', 'z', 'a', 'q', 'b']
      const owner = make(values)(L.fromItems<unknown>(keys.map((key) => [key, key])))()
      for (const key of keys) {
        expect(rightOf(await owner.acquire(key, explode, L.insert)()).value).toBe(key)
        expect(someOf(rightOf(await owner.retainAt(key)())).value).toBe(key)
      }
    })

    test('acquire starts a new life for an object that a pool hands out again', async () => {
      const pooled = {}
      const owner = make(values)(empty)()
      for (const key of ['a', 'b']) {
        await rightOf(await owner.acquire(key, Effect.of(pooled), L.insert)()).release()
        expect(log).toEqual([])
        expect([await owner.modify(L.clear)(), taken()]).toEqual([OK, [pooled]])
      }
    })

    test('a hit does not open, but adds; a declined item lives until its lease ends', async () => {
      const owner = make(values)(L.fromRecord<unknown>({ a: 1, b: 2 }))()
      const hit = rightOf(await owner.acquire('a', explode, () => L.clear)())
      const declined = rightOf(await owner.acquire('c', Effect.of(3), decline)())
      expect([hit, declined, taken()]).toMatchObject([
        { key: 'a', value: 1 },
        { key: 'c', value: 3 },
        [2],
      ])
      for (const lease of [declined, declined, hit]) expect(await lease.release()).toEqual(OK)
      expect(log).toEqual([3, 1])
    })

    test('a Left of acquire leaves no lease held', async () => {
      const owner = make(values)(L.fromRecord<unknown>({ old: 'bad', z: 9 }))()
      expect(await owner.acquire('a', Effect.left('no'), L.insert)()).toEqual(
        E.left([{ _tag: 'UseFailed', error: 'no' }]),
      )
      expect(await owner.acquire('a', explode, L.insert)()).toEqual(THREW)
      expect([await owner.acquire('a', Effect.of(1), explode)(), taken()]).toEqual([THREW, [1]])
      expect([await owner.acquire('z', explode, explode)(), taken()]).toEqual([THREW, []])
      expect([await owner.acquire('a', Effect.of(2), () => L.clear)(), taken()]).toEqual([
        E.left([stuck('old')]),
        [9, 2],
      ])
      const closing = () => (list: typeof empty) => (void owner.close(), list)
      expect([await owner.acquire('a', Effect.of(3), closing)(), taken()]).toEqual([CLOSED, [3]])
    })
  })

  test('a hit keeps the spelling of its key, and a bad key or comparator is reported', async () => {
    const owner = make(values)(Sorted.fromRecord({ Host: 1 }, Order.caseInsensitive))()
    const add = jest.fn(decline)
    expect(rightOf(await owner.acquire('HOST', explode, add)()).key).toBe('Host')
    expect(add.mock.calls).toEqual([['Host', 1]])
    expect(toError(leftOf(await owner.acquire(7 as never, explode, add)())).message).toContain(
      `${name}.acquire: key must be a string`,
    )
    expect(toError(leftOf(await owner.acquire('a', () => 1 as never, add)())).message).toContain(
      'The result of open',
    )
    const broken = make(values)(Sorted.fromRecord({ a: 1 }, ordOf(explode)))()
    expect([await broken.retainAt('a')(), await broken.acquire('a', explode, add)()]).toEqual([
      THREW,
      THREW,
    ])
  })

  test('what was opened is disposed of if the comparator fails afterwards', async () => {
    let compare = S.Ord.compare
    const order = ordOf((a, b) => compare(a, b))
    const owner = make(values)(Sorted.fromRecord<unknown>({ a: 1 }, order))()
    const open = Effect.fromIO(() => ((compare = explode), 2))
    expect([await owner.acquire('b', open, Sorted.insert)(), log]).toEqual([THREW, [2]])
  })

  test('a disposer may acquire a key whose disposal is queued behind it', async () => {
    const policy = Policy.ownKeys((key): TE.TaskEither<unknown, unknown> =>
      key === 'c'
        ? owner.acquire(
            'a',
            Effect.fromIO(() => log.push('open a')),
            decline,
          )
        : Effect.chain(() => Effect.left('stuck'))(note(key)),
    )
    const owner: TaskOwner.TaskOwner<unknown, Sorted.Sorted<number>> = make(policy)(
      Sorted.fromRecord({ a: 1, b: 2, c: 3 }),
    )()
    expect([await owner.modify(Sorted.clear)(), log]).toEqual([
      E.left([stuck('b', 'key'), stuck('a', 'key')]),
      ['a', 'open a', 'b'],
    ])
  })
})

test('Owner cannot wait, so it refuses an open or a disposer that acquires its own key', () => {
  const again = (): E.Either<unknown, unknown> =>
    E.right(log.push(owner.acquire('a', explode, decline)()))
  const owner: Owner.Owner<unknown, Sorted.Sorted<unknown>> = Owner.make(
    Policy.ownKeys(() => again),
  )(Sorted.empty<unknown>())()
  expect(rightOf(owner.acquire('a', again, decline)()).release()).toEqual(OK)
  const cause = new TypeError(
    'Owner.acquire: an open or a disposer must not acquire its own key, "a"',
  )
  expect(log).toEqual(Array(2).fill(E.left([{ _tag: 'Threw', cause }])))
})
