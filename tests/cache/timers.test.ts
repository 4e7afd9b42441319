// The async context of timed work, and timers that are lost or late.
import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import * as TE from 'fp-ts/TaskEither'
import { Cache, Policy } from 'fp-ts-string-list'
import { withClock } from './clock'
import { reasonOf, setUp } from './fixtures'

test.each([
  ['idleMillis', 0],
  ['lifeMillis', 0],
  ['idleMillis', 5],
])(
  "expiry by %s and a timeout's abort run in the context that made the cache, with calls that block for %i ms",
  async (limit, blocked) => {
    const context = new AsyncLocalStorage<string>()
    const seen: unknown[] = []
    const note = (key: string) => seen.push(`${key} in ${String(context.getStore())}`)
    const open = (key: string, signal: AbortSignal) => {
      signal.addEventListener('abort', () => note(key))
      return key === 'hung' ? () => new Promise<never>(() => undefined) : TE.of(key)
    }
    const make = Cache.make(Policy.ownKeys((key) => TE.fromIO(() => note(key))))
    const cache = context.run('maker', make({ open, capacity: 9, [limit]: 2, timeoutMillis: 2 }))
    const call = (key: string) => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, blocked)
      return context.run(key, cache.use(key, TE.of))
    }
    await Promise.all(['a', 'b', 'hung'].map(call))
    for (let i = 0; i < 500 && seen.length < 3; i++) await sleep(2)
    context.disable()
    expect(seen.sort()).toEqual(['a in maker', 'b in maker', 'hung in maker'])
  },
)

test('a cache that outlives a fake clock follows the next one, even if that starts earlier', async () => {
  const limits = { capacity: 9, idleMillis: 10, lifeMillis: 20, timeoutMillis: 5 }
  const { get, hold, items } = setUp(limits, ['open x1', 'open y1'])
  await withClock(async (clock) => {
    clock.now = 50_000
    for (const key of ['a', 'x']) await get(key)
  })
  await withClock(async (clock) => {
    const [, , waiting] = [await get('b'), await hold('c'), await get('y')]
    await clock.advance(9)
    expect([reasonOf(waiting), items()]).toEqual(['timedOut', ['a1', 'b1', 'c1']])
    await clock.advance(1)
    expect(items()).toEqual(['c1'])
    await clock.advance(10)
    expect(items()).toEqual([])
  })
})

test.each([
  ['overdue', 50],
  ['from before the clock was reset', -50],
])('a call replaces a lost timer that is %s', (_, jump) =>
  withClock(async (clock) => {
    const { get, items } = setUp({ idleMillis: 10 })
    for (const key of ['a', 'b']) {
      await get(key)
      clock.timers.clear()
      clock.now += jump
      await get('z')
      await clock.advance(10)
      expect(items()).toEqual([])
    }
  }),
)

test('in a busy process, calls leave the overdue timer running, and add only one more', () =>
  withClock(async (clock) => {
    const { get } = setUp({ idleMillis: 10 })
    await get('a')
    const [first] = clock.timers
    for (let i = 0; i < 5; i++) {
      clock.now += 20
      await get('b')
    }
    expect([clock.timers.has(first), clock.timers.size]).toEqual([true, 2])
  }))

test('clearTimeout gets only timers, since Hermes throws on undefined', () =>
  withClock(async (clock) => {
    const cleared: unknown[] = []
    Object.assign(globalThis, {
      clearTimeout: (timer: never) => cleared.push(timer) && clock.clearTimeout(timer),
    })
    const { get, close } = setUp({ idleMillis: 10 })
    await get('a')
    await close()
    expect([cleared.length > 0, cleared.includes(undefined)]).toEqual([true, false])
  }))
