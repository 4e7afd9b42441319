import * as E from 'fp-ts/Either'
import * as TE from 'fp-ts/TaskEither'
import { reasonOf, setUp, start } from './fixtures'

afterEach(() => jest.useRealTimers())

test('a timeout follows a fake clock that is advanced before any promise settles', async () => {
  jest.useFakeTimers()
  const call = setUp({ timeoutMillis: 10 }, ['open a1']).cache.use('a', TE.of)()
  jest.advanceTimersByTime(10)
  expect(reasonOf({ result: await call })).toBe('timedOut')
})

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
