// What a cache does to its process: its memory, and when it exits.
import { execFileSync } from 'node:child_process'
import { bundled } from '../support/bundle'

const outputOf = (body: string): unknown => {
  const program = `
    import * as TE from 'fp-ts/TaskEither'
    import { Cache, Policy } from './src'
    import { heapGrowth } from './tests/support/heap'
    const never = () => new Promise(() => {})
    const main = async () => { ${body} }
    main().then((output) => console.log(JSON.stringify(output)))`
  const options = { input: bundled(program, 'node'), encoding: 'utf8', timeout: 400_000 } as const
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc'], options))
}

/** How much the heap grows from a hundred thousand keys to `keys`, and how the calls ended. */
const afterKeys = (keys: number, afterCall = '') =>
  outputOf(`
    const cache = Cache.make(Policy.ownBoth(TE.of, () => TE.left('busy')))({
      open: (key) => (key.startsWith('hung') ? never : TE.of({ key })),
      capacity: 100,
      idleMillis: 1e6,
      lifeMillis: 1e6,
      timeoutMillis: 1,
    })()
    const lasting = new AbortController().signal
    const outcomes = {}
    let next = 0
    globalThis.kept = []
    const growth = await heapGrowth(100_000, ${keys}, async (keys) => {
      while (next < keys) {
        const controller = new AbortController()
        const use = (prefix, signal) => cache.use(prefix + next++, TE.of, { signal })()
        const results = await Promise.all(Array.from({ length: 800 }, () => use('key', lasting)))
        const hung = Array.from({ length: 200 }, (_, i) => use('hung', i % 2 ? lasting : controller.signal))
        controller.abort()
        for (const { left } of [...results, ...(await Promise.all(hung))]) {
          const outcome = left?.reason ?? 'used'
          outcomes[outcome] = (outcomes[outcome] ?? 0) + 1
          ${afterCall}
        }
      }
    })
    await cache.close()
    return { growth, outcomes }`) as { growth: number; outcomes: unknown }

/** One word kept for each abort, or each timeout, of a million calls would be 720,000 bytes. */
const SLACK = 500_000

test('memory is flat after a million keys, with timeouts and aborts, through a cache of 100', () => {
  const { growth, outcomes } = afterKeys(1_000_000)
  expect(outcomes).toEqual({ used: 800_000, aborted: 100_000, timedOut: 100_000 })
  expect(growth).toBeLessThan(SLACK)
})

test('the control: a program that keeps a word for each call is caught', () => {
  expect(afterKeys(250_000, 'kept.push(outcome)').growth).toBeGreaterThan(SLACK)
})

test('a waiting call keeps the process alive until it times out, and an idle item does not', () => {
  const output = outputOf(`
    const open = (key) => (key === 'hung' ? never : TE.of(key))
    const limits = { capacity: 2, idleMillis: 1e9, lifeMillis: 1e9 }
    const make = (timeoutMillis) => Cache.make(Policy.borrowed)({ open, ...limits, timeoutMillis })()
    const used = await make(1e9).use('a', TE.of)()
    return [used.right, (await make(20).use('hung', TE.of)()).left.reason]`)
  expect(output).toEqual(['a', 'timedOut'])
})

test('a disposer that never ends keeps no later item in memory', () => {
  const kept = outputOf(`
    const hung = (globalThis.hung = never())
    const values = []
    const open = (key) => TE.fromIO(() => values[values.push(new WeakRef({ key })) - 1].deref())
    const policy = Policy.ownValues(({ key }) => (key === '0' ? () => hung : TE.of(key)))
    const cache = Cache.make(policy)({ open, capacity: 2 })()
    const use = (i) => cache.use(String(i), () => TE.of(i))()
    await Promise.all([use(0), use(1)])
    // Key 2 evicts key 0, which never closes, and then takes the room of key 1.
    await Promise.all([use(2), cache.invalidate('1')()])
    for (let i = 3; i < 1000; i++) await use(i)
    await new Promise(setImmediate)
    gc()
    return values.filter((value) => value.deref()).length`)
  expect(kept).toBeLessThan(10)
})

test("no request's store stays alive while items wait to expire", () => {
  const kept = outputOf(`
    const context = new (require('node:async_hooks').AsyncLocalStorage)()
    const limits = { capacity: 9, idleMillis: 1e6, lifeMillis: 1e6, timeoutMillis: 1e6 }
    const cache = (globalThis.cache = Cache.make(Policy.borrowed)({ open: TE.of, ...limits })())
    const stores = []
    const request = (key) => context.run(stores[stores.push(new WeakRef({})) - 1].deref(), cache.use(key, TE.of))
    for (const key of 'abc') await request(key)
    await new Promise(setImmediate)
    gc()
    return stores.map((store) => store.deref() !== undefined)`)
  expect(kept).toEqual([false, false, false])
})

test('an async callback that rejects is reported, and does not end the process', () => {
  const output = outputOf(`
    const failing = async () => { throw new Error('rejected') }
    const run = async (options, f = TE.of, policy = Policy.borrowed) => {
      const cache = Cache.make(policy)({ open: TE.of, capacity: 1, ...options })()
      await cache.use('a', TE.of)()
      return (await cache.use('a', f)()).left?.reason ?? (await cache.close()).left[0]._tag
    }
    const results = [
      await run({ open: failing }),
      await run({ isHealthy: failing }),
      await run({}, failing),
      await run({ onClosed: failing }),
      await run({}, TE.of, Policy.ownValues(failing)),
      await run({}, TE.of, Policy.ownKeys(failing)),
    ]
    await new Promise(setImmediate)
    return results`)
  expect(output).toEqual(['threw', 'threw', 'threw', 'Threw', 'Threw', 'Threw'])
})

test('a closed cache leaves no promise pending', () => {
  const pendingAfter = (end: string) =>
    outputOf(`
      const pending = new Set()
      const stop = require('node:v8').promiseHooks.createHook({
        init: (promise) => pending.add(promise),
        settled: (promise) => pending.delete(promise),
      })
      const limits = { idleMillis: 1e6, lifeMillis: 1e6, timeoutMillis: 1e6 }
      const cache = Cache.make(Policy.borrowed)({ open: TE.of, capacity: 1, ...limits })()
      void cache.use('a', TE.of)().then(() => ${end})
      const count = await new Promise((resolve) => setTimeout(() => resolve(pending.size), 20))
      stop()
      return count`) as number
  // Those of the test itself: the one that it awaits, the await's own, and the two that follow main.
  const own = 4
  expect(pendingAfter('cache.close()')).toBeLessThanOrEqual(own)
  expect(pendingAfter('undefined')).toBeGreaterThan(own)
})
