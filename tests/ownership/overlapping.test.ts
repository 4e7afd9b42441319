// Calls on a TaskOwner that overlap, with opens and disposers that end when the test says so.
import { setImmediate } from 'node:timers/promises'
import * as E from 'fp-ts/Either'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import { Order, Policy, Sorted, TaskOwner } from 'fp-ts-string-list'
import { ordOf } from '../support/arbitraries'
import { leftOf, rightOf, someOf } from '../support/helpers'
import { CLOSED, decline, explode, OK, stuck, useLog } from './fixtures'

const { log, taken } = useLog()

describe('overlapping calls', () => {
  /** Effects that start at once, and end when the test says so. */
  const gates = new Map<string, (result: E.Either<string, unknown>) => void>()
  const gated =
    (what: string): TE.TaskEither<string, unknown> =>
    () => {
      log.push(what)
      return new Promise((resolve) => gates.set(what, resolve))
    }
  const end = async (what: string, result: E.Either<string, unknown> = OK) => {
    await setImmediate()
    gates.get(what)?.(result)
    await setImmediate()
  }
  const unlinking = Policy.ownKeys((key) => gated(`unlink ${key}`))

  test.each([
    Order.caseInsensitive,
    ordOf((a, b) => S.Ord.compare(a.toLowerCase(), b.toLowerCase())),
  ])('acquire waits for the disposal of an equal key, and of no other', async (order) => {
    const owner = TaskOwner.make(unlinking)(Sorted.fromRecord<unknown>({ a: 0 }, order))()
    void owner.modify(Sorted.clear)()
    const acquired = owner.acquire('A', gated('create A'), Sorted.insert)()
    void owner.acquire('b', gated('create b'), Sorted.insert)()
    await end('create b')
    expect(taken()).toEqual(['unlink a', 'create b'])
    await end('unlink a')
    await end('create A')
    expect([rightOf(await acquired).key, log]).toEqual(['A', ['create A']])
  })

  test('an acquire that has waited looks again, and opens nothing for a closed owner', async () => {
    const owner = TaskOwner.make(Policy.ownValues((n) => gated(`close ${String(n)}`)))(
      Sorted.fromRecord({ a: 1, b: 2 }),
    )()
    for (const key of ['a', 'b']) void owner.modify(Sorted.deleteAt(key))()
    const [a, b] = ['a', 'b'].map((key) => owner.acquire(key, explode, Sorted.insert)())
    await owner.adopt('a', 3, Sorted.insert)()
    await end('close 1')
    expect(rightOf(await a).value).toBe(3)
    await owner.close()
    await end('close 2')
    expect(await b).toEqual(CLOSED)
  })

  test.each([
    [OK, []],
    [E.left('no'), ['unlink a']],
  ] as const)(
    'an old lease that ends during an open does not unlink the new file',
    async (result, afterwards) => {
      const owner = TaskOwner.make(unlinking)(Sorted.fromRecord<unknown>({ a: 0 }))()
      const old = rightOf(await owner.retain())
      await owner.modify(Sorted.clear)()
      void owner.acquire('a', gated('create a'), Sorted.insert)()
      expect([await old.release(), taken()]).toEqual([OK, ['create a']])
      await end('create a', result)
      expect(log).toEqual(afterwards)
    },
  )

  test('misses of one key share one open, its failure too, and each gets a lease of its own', async () => {
    const owner = TaskOwner.make(Policy.ownValues((n) => TE.fromIO(() => log.push(n))))(
      Sorted.empty<unknown>(Order.caseInsensitive),
    )()
    const misses = () =>
      Promise.all(['a', 'A', 'a'].map((key) => owner.acquire(key, gated('open'), decline)()))
    const failing = misses()
    await end('open', E.left('no'))
    expect([await failing, taken()]).toEqual([
      Array(3).fill(E.left([{ _tag: 'UseFailed', error: 'no' }])),
      ['open'],
    ])
    const succeeding = misses()
    await end('open', E.right(7))
    for (const lease of (await succeeding).map(rightOf)) {
      expect([lease.key, lease.value, log]).toEqual(['a', 7, ['open']])
      await lease.release()
    }
    expect(taken()).toEqual(['open', 7])
    const late = misses()
    await owner.close()
    await end('open', E.right(8))
    expect([await late, log]).toEqual([Array(3).fill(CLOSED), ['open', 8]])
  })

  test.each(['B', 'C', 'a'])(
    'an acquire finds the disposal of %s in the order that the list has by then',
    async (awaited) => {
      const keys = ['B', 'C', 'a']
      const asked = awaited === 'a' ? 'A' : awaited.toLowerCase()
      const owner = TaskOwner.make(unlinking)(Sorted.fromKeys(keys))()
      const open = TE.fromIO(() => void log.push('open'))
      for (const key of keys) void owner.modify(Sorted.deleteAt(key))()
      await owner.acquire('other', TE.left('no'), Sorted.insert)()
      await owner.modify(() => Sorted.empty(Order.caseInsensitive))()
      const acquired = owner.acquire(asked, open, Sorted.insert)()
      for (const key of keys) if (key !== awaited) await end(`unlink ${key}`)
      expect(log).not.toContain('open')
      await end(`unlink ${awaited}`)
      expect(rightOf(await acquired).key).toBe(asked)
    },
  )

  test('a closed owner refuses an acquire without waiting for the disposal of its key', async () => {
    const owner = TaskOwner.make(unlinking)(Sorted.fromKeys(['a']))()
    const closing = owner.close()
    const acquired = owner.acquire('a', explode, Sorted.insert)()
    expect(await Promise.race([acquired, setImmediate('still waiting')])).toEqual(CLOSED)
    await end('unlink a')
    expect(await closing).toEqual(OK)
  })

  test('the disposal of a value does not wait for an open of its key', async () => {
    const closing = Policy.ownValues((n: number) => TE.fromIO(() => log.push(n)))
    const owner = TaskOwner.make(closing)(Sorted.fromRecord({ a: 1 }))()
    const lease = someOf(rightOf(await owner.retainAt('a')()))
    await owner.modify(Sorted.clear)()
    void owner.acquire('a', () => new Promise<never>(() => undefined), Sorted.insert)()
    expect([await lease.release(), log]).toEqual([OK, [1]])
  })

  test("misses that share an open see each other's adds, but not an item that came in meanwhile", async () => {
    const owner = TaskOwner.make(Policy.borrowed)(Sorted.empty<number>())()
    const valuesOf = async (
      key: string,
      add: (key: string, n: number) => (list: Sorted.Sorted<number>) => typeof list,
    ) =>
      (await Promise.all([1, 2, 3].map(() => owner.acquire(key, TE.of(0), add)()))).map(
        (lease) => rightOf(lease).value,
      )
    expect(await valuesOf('a', (key, n) => Sorted.upsertAt(key, n + 1))).toEqual([0, 1, 2])
    const contested = valuesOf('b', Sorted.insert)
    await owner.adopt('b', 9, Sorted.insert)()
    expect([await contested, Sorted.values(owner.read())]).toEqual([
      [0, 0, 0],
      [3, 9],
    ])
  })

  const blocks = {
    scoped: async (block: (owner: TaskOwner.TaskOwner<string, Sorted.Sorted>) => Promise<void>) =>
      leftOf(
        await TaskOwner.scoped(unlinking)(Sorted.fromKeys(['a', 'b', 'c']))((owner) =>
          TE.fromTask(() => block(owner)),
        )(),
      ),
    'await using': (block: (owner: TaskOwner.TaskOwner<string, Sorted.Sorted>) => Promise<void>) =>
      (async () => {
        await using owner = TaskOwner.make(unlinking)(Sorted.fromKeys(['a', 'b', 'c']))()
        await block(owner)
      })().catch((error: unknown) => (error as AggregateError).errors as unknown),
  }

  test.each(Object.entries(blocks))(
    '%s waits for a call that nobody awaits, and reports its failure',
    async (_, run) => {
      const ended = run(async (owner) => {
        const heard = owner.modify(Sorted.deleteAt('a'))()
        await end('unlink a', E.left('stuck'))
        await heard
        void owner.modify(Sorted.deleteAt('b'))()
      }).finally(() => log.push('ended'))
      while (!log.includes('unlink c')) await setImmediate()
      await end('unlink c')
      expect(log).not.toContain('ended')
      await end('unlink b', E.left('stuck'))
      expect(await ended).toEqual([stuck('b', 'key')])
    },
  )

  test('settled waits for calls that start meanwhile, and a second end reports nothing', async () => {
    const owner = TaskOwner.make(unlinking)(Sorted.fromKeys(['a', 'b']))()
    void owner.modify(Sorted.deleteAt('a'))()
    void owner.settled().then(() => log.push('settled'))
    const closing = owner[Symbol.asyncDispose]().then(undefined, () => log.push('threw'))
    await end('unlink a')
    expect(taken()).toEqual(['unlink a', 'unlink b'])
    await end('unlink b', E.left('stuck'))
    await closing
    await owner[Symbol.asyncDispose]()
    expect(log).toEqual(['settled', 'threw'])
  })
})
