// Invalidation, health checks and expiry.
import * as E from 'fp-ts/Either'
import * as TE from 'fp-ts/TaskEither'
import { settle, withClock } from './clock'
import { reasonOf, setUp, start } from './fixtures'

test('a value that is invalidated during its open is not cached, nor served to later calls', async () => {
  const { get, invalidate, finish, items, taken } = setUp({}, ['open a1'])
  const early = await get('a')
  await invalidate('a')
  const late = await get('a')
  await finish('open a1')
  expect([early.result, late.result]).toEqual([E.right('a1'), E.right('a2')])
  // The old open ended last, and did not replace the new value.
  expect([items(), (await get('a')).result]).toEqual([['a2'], E.right('a2')])
  expect(taken()).toEqual(['open a1', 'open a2', 'close a1', 'a invalidated'])
})

test('an invalidated open that fails late leaves the newer item cached', async () => {
  const { get, invalidate, finish, taken } = setUp({}, ['open a1'])
  const early = await get('a')
  await invalidate('a')
  await get('a')
  await finish('open a1', E.left('no'))
  expect([early.result, (await get('a')).result]).toEqual([E.left('no'), E.right('a2')])
  expect(taken()).toEqual(['open a1', 'open a2'])
})

test('invalidate does nothing to a key that is absent, or whose open has not started', async () => {
  const { get, hold, invalidate, finish, items } = setUp({ capacity: 1 })
  await invalidate('b')
  await hold('a')
  await get('b')
  await invalidate('b')
  await finish('use a1')
  expect(items()).toEqual(['b1'])
})

test('an unhealthy item is replaced, and closed when its last user ends', async () => {
  const isHealthy = jest.fn((item: string, _key: string) => item !== 'a1')
  const { get, hold, finish, taken } = setUp({ isHealthy })
  await hold('a')
  for (let i = 0; i < 2; i++) expect((await get('a')).result).toEqual(E.right('a2'))
  expect(isHealthy.mock.calls.join(' ')).toBe('a1,a a2,a')
  await finish('use a1')
  expect(taken()).toEqual(['open a1', 'open a2', 'close a1', 'a unhealthy'])
})

test('isHealthy may invalidate its key, or close the cache', async () => {
  const { cache, get, taken } = setUp({
    isHealthy: (item) => {
      if (item === 'a1') cache.invalidate('a')()
      else void cache.close()
      return false
    },
  })
  for (const item of ['a1', 'a2']) expect((await get('a')).result).toEqual(E.right(item))
  expect(reasonOf(await get('a'))).toBe('closed')
  expect(taken().join()).toBe('open a1,close a1,a invalidated,open a2,close a2,a closed')
})

test('idleMillis counts from the last use, with one timer that keeps no process alive', () =>
  withClock(async (clock) => {
    const { get, hold, items, taken, close } = setUp({ capacity: 3, idleMillis: 10 })
    for (const key of 'aabc') await get(key)
    await hold('c')
    await clock.advance(5)
    await get('a')
    // The first timer is replaced once, by one in the cache's own async context.
    expect([clock.started, clock.timers.size, clock.keepsAlive]).toEqual([2, 1, false])
    await clock.advance(9)
    expect(items()).toEqual(['a1', 'c1'])
    await clock.advance(1)
    expect(taken().slice(3)).toEqual(['close b1', 'b expired', 'close a1', 'a expired'])
    expect((await get('c')).result).toEqual(E.right('c1'))
    await get('a')
    await close()
    expect(clock.timers.size).toBe(0)
  }))

test('items expire where a timer is a number, as in a browser', () =>
  withClock(async (clock) => {
    Object.assign(globalThis, {
      setTimeout: (callback: () => void, millis: number) => (clock.setTimeout(callback, millis), 1),
    })
    const { get, taken } = setUp({ idleMillis: 10 })
    expect((await get('a')).result).toEqual(E.right('a1'))
    await clock.advance(10)
    expect(taken()).toEqual(['open a1', 'close a1', 'a expired'])
  }))

test('lifeMillis counts from the end of the open, even for an item in use', () =>
  withClock(async (clock) => {
    const { get, hold, finish, items, taken, close } = setUp({ lifeMillis: 10 }, ['open a1'])
    await hold('a')
    await clock.advance(50)
    await finish('open a1')
    await clock.advance(9)
    expect([(await get('a')).result, clock.keepsAlive]).toEqual([E.right('a1'), false])
    await clock.advance(1)
    expect([items(), (await get('a')).result]).toEqual([[], E.right('a2')])
    await finish('use a1')
    expect(taken()).toEqual(['open a1', 'open a2', 'close a1', 'a expired'])
    await close()
    expect(clock.timers.size).toBe(0)
  }))

describe.each(['idleMillis', 'lifeMillis'])('%s', (option) => {
  test('a hit does not get an expired item whose timer is late', () =>
    withClock(async (clock) => {
      const { get, taken } = setUp({ [option]: 10 })
      await get('a')
      clock.now += 10
      await get('a')
      expect(taken()).toEqual(['open a1', 'close a1', 'a expired', 'open a2'])
    }))

  test('it may be longer than a timer can wait', () =>
    withClock(async (clock) => {
      const { get, items } = setUp({ [option]: 2 ** 32 })
      await get('a')
      await clock.advance(2 ** 32 - 1)
      expect(items()).toEqual(['a1'])
      await clock.advance(1)
      expect(items()).toEqual([])
    }))
})

test('a cache without time limits starts no timer, and never reads the clock', () =>
  withClock(async (clock) => {
    const { cache } = setUp()
    for (let i = 0; i < 2; i++) {
      start(cache.use('a', TE.of))
      await settle()
    }
    expect([clock.started, clock.reads]).toEqual([0, 0])

    // The control: both counters see a cache that has a limit.
    await setUp({ idleMillis: 10 }).get('a')
    expect(Math.min(clock.started, clock.reads)).toBeGreaterThan(0)
  }))

test('invalidate with a test reaches items and opens in flight, and nothing if the test throws', async () => {
  const { cache, get, finish, items } = setUp({ capacity: 9 }, ['open b1'])
  const [, opening] = [await get('a'), await get('b'), await get('c')]
  const failing = cache.invalidate((key) => {
    if (key === 'c') throw new Error('broken')
    return true
  })
  expect(failing).toThrow('broken')
  expect(items()).toEqual(['a1', 'c1'])

  const test = jest.fn((key: string) => key < 'c')
  cache.invalidate(test)()
  await finish('open b1')
  expect([test.mock.calls, opening.result]).toEqual([[['a'], ['b'], ['c']], E.right('b1')])
  for (const key of ['a', 'b', 'c']) await get(key)
  expect(items()).toEqual(['a2', 'b2', 'c1'])
})
