import * as E from 'fp-ts/Either'
import { reasonOf, setUp, start } from './fixtures'

afterEach(() => jest.useRealTimers())

test("expiry and timeouts follow Jest's fake timers", async () => {
  jest.useFakeTimers()
  const options = { idleMillis: 2 ** 32, lifeMillis: 2 ** 33, timeoutMillis: 1000 }
  const { cache, items } = setUp(options, ['open b1'])
  const [a, b] = ['a', 'b'].map((key) =>
    start(cache.use(key, (item) => () => Promise.resolve(E.right(item)))),
  )
  await jest.advanceTimersByTimeAsync(999)
  expect([a.result, b.result]).toEqual([E.right('a1'), undefined])
  await jest.advanceTimersByTimeAsync(1)
  expect(reasonOf(b)).toBe('timedOut')
  await jest.advanceTimersByTimeAsync(2 ** 32 - 1001)
  expect(items()).toEqual(['a1'])
  await jest.advanceTimersByTimeAsync(1)
  expect(items()).toEqual([])
  start(cache.close)
  expect(jest.getTimerCount()).toBe(0)
})
