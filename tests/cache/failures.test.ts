// Callbacks that fail, and misuse.
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as TE from 'fp-ts/TaskEither'
import { Cache, Policy } from 'fp-ts-string-list'
import { leftOf } from '../support/helpers'
import { settle, withClock } from './clock'
import { setUp, start } from './fixtures'

const cause = new Error('broken')
const throwing = () => {
  throw cause
}
const errorOf = ({ result }: { result?: E.Either<unknown, unknown> }) =>
  leftOf(result ?? E.right('no result')) as Cache.CacheError

describe.each<[string, () => unknown, string]>([
  ['throws', throwing, 'broken'],
  ['rejects', () => () => Promise.reject(cause), 'broken'],
  ['gives a promise', () => Promise.resolve(1), 'Cache: NAME must return a TaskEither'],
  ['gives a Task', () => () => Promise.resolve(1), 'Cache: NAME must return a TaskEither'],
])('a callback that %s', (_, callback, message) => {
  const expected = (name: string) => `using "a": a callback threw: ${message.replace('NAME', name)}`

  test('as open, it frees its room', async () => {
    const { get } = setUp({
      capacity: 1,
      open: (key) => (key === 'a' ? (callback() as never) : TE.of(key)),
    })
    expect(errorOf(await get('a'))).toMatchObject({ reason: 'threw', message: expected('open') })
    expect((await get('b')).result).toEqual(E.right('b'))
  })

  test('as f, it ends its use', async () => {
    const { cache, get } = setUp({ capacity: 1 })
    const call = start(cache.use('a', callback as never))
    expect((await get('b')).result).toEqual(E.right('b1'))
    expect(errorOf(call)).toMatchObject({ reason: 'threw', message: expected('f') })
  })
})

test.each<[() => unknown, Error]>([
  [throwing, cause],
  [
    () => Promise.resolve(true),
    new TypeError('Cache: isHealthy must return a boolean, not a promise'),
  ],
  ...Object.entries({
    'an IO or a Task': [TE.left('down'), () => false],
    'an Either': [E.left('down'), E.right(false)],
    'an Option': [O.none, O.some(false)],
  }).flatMap(([wrapper, answers]) =>
    answers.map((answer: unknown): [() => unknown, Error] => [
      () => answer,
      new TypeError(`Cache: isHealthy must return a boolean, not ${wrapper}`),
    ]),
  ),
])('an isHealthy that throws fails its call, and the item is closed', async (isHealthy, thrown) => {
  const { get, taken } = setUp({ isHealthy: isHealthy as never })
  await get('a')
  expect(errorOf(await get('a'))).toMatchObject({ reason: 'threw', cause: thrown })
  await get('a')
  expect(taken()).toEqual(['open a1', 'close a1', 'a unhealthy', 'open a2'])
})

test('a CacheError is an Error that names its key and reason', () =>
  withClock(async (clock) => {
    const { get, close } = setUp({ timeoutMillis: 0 }, ['open a1'])
    const calls = [await get('a'), await get('b', AbortSignal.abort())]
    await clock.advance(1)
    await close()
    const errors = [...calls, await get('c')].map(errorOf)
    expect(errors.map(String)).toEqual([
      'CacheError: using "a": the wait for the item timed out',
      'CacheError: using "b": the wait for the item was aborted',
      'CacheError: using "c": the cache is closed',
    ])
    expect(errors[0]).toBeInstanceOf(Error)
    expect(errors[0]).toMatchObject({ _tag: 'CacheError', key: 'a', reason: 'timedOut' })
    expect('cause' in errors[0]).toBe(false)
  }))

const failingToClose = () => Policy.ownValues(() => TE.left('busy'))
const busy = (key: string) => ({ _tag: 'DisposeFailed', part: 'value', key, error: 'busy' })

test('failed disposals go to onClosed, and to close as well', async () => {
  const { get, close, taken } = setUp({}, [], failingToClose)
  await get('a')
  expect((await close()).result).toEqual(E.left([busy('a')]))
  expect(taken()).toEqual(['open a1', 'a closed DisposeFailed'])
})

test('without onClosed, close gives the first hundred, once', async () => {
  const { cache, close } = setUp({ capacity: 1, onClosed: undefined }, [], failingToClose)
  const keys = Array.from({ length: 103 }, (_, i) => `${i}-`)
  for (const key of keys) start(cache.use(key, TE.of))
  await settle()
  expect((await close()).result).toEqual(E.left(keys.slice(0, 100).map(busy)))
  expect((await close()).result).toEqual(E.right(undefined))
})

test('close gives a failure from before a time when the cache was empty', async () => {
  const { get, close } = setUp({ maxIdle: 0, onClosed: undefined }, [], failingToClose)
  await get('a')
  expect((await close()).result).toEqual(E.left([busy('a')]))
})

test.each<[() => unknown, Error]>([
  [throwing, cause],
  [() => 1, new TypeError('Cache: the result of onClosed must be a function, not a number')],
])('if onClosed throws, close gives that and its failures', async (onClosed, thrown) => {
  const { get, close } = setUp({ onClosed: onClosed as never }, [], failingToClose)
  await get('a')
  expect((await close()).result).toEqual(E.left([busy('a'), { _tag: 'Threw', cause: thrown }]))
})

test.each<[string, () => unknown]>([
  ['a promise', () => Promise.resolve(false)],
  ['a promise', () => Promise.reject(cause)],
  ['an IO or a Task', () => () => false],
  ['an Option', () => O.none],
  ['an Either', () => E.right(false)],
])('a predicate that gives %s invalidates nothing', async (wrapper, answer) => {
  const { cache, get, items } = setUp()
  await get('a')
  await get('b')
  expect(cache.invalidate((key) => key === 'a' || (answer() as boolean))).toThrow(
    new TypeError(`Cache.invalidate: the predicate must return a boolean, not ${wrapper}`),
  )
  await settle()
  expect(items()).toEqual(['a1', 'b1'])
})

const make = (options: object) => () =>
  Cache.make(Policy.borrowed)({ open: TE.of, capacity: 1, ...options })
const use =
  (...args: unknown[]) =>
  () =>
    setUp().cache.use(...(args as [never, never]))
const WHOLE = 'must be a whole number of at least'

test.each<[string, () => unknown]>([
  ['make: policy must be a Policy, not null', () => Cache.make(null as never)({} as never)],
  ['make: options must be an object, not a number', () => Cache.make(Policy.borrowed)(1 as never)],
  ['make: open must be a function, not undefined', make({ open: undefined })],
  [`make: capacity ${WHOLE} 1, not undefined`, make({ capacity: undefined })],
  [`make: capacity ${WHOLE} 1, not a string`, make({ capacity: '2' })],
  [`make: capacity ${WHOLE} 1, not 0`, make({ capacity: 0 })],
  [`make: capacity ${WHOLE} 1, not 1.5`, make({ capacity: 1.5 })],
  [`make: maxIdle ${WHOLE} 0, not 0.5`, make({ maxIdle: 0.5 })],
  ['make: idleMillis must be a number of at least 0, not NaN', make({ idleMillis: NaN })],
  ['make: lifeMillis must be a number of at least 0, not -1', make({ lifeMillis: -1 })],
  ['make: timeoutMillis must be a number of at least 0, not null', make({ timeoutMillis: null })],
  ['make: isHealthy must be a function, not a boolean', make({ isHealthy: true })],
  ['make: onClosed must be a function, not an object', make({ onClosed: {} })],
  ['use: key must be a string, not a number', use(1, TE.of)],
  ['use: f must be a function, not undefined', use('a')],
  ['use: options must be an object, not a number', use('a', TE.of, 5)],
  ['use: options must be { signal }, not a signal', use('a', TE.of, AbortSignal.abort())],
  [
    'use: signal must be an AbortSignal, not an object',
    use('a', TE.of, { signal: new AbortController() }),
  ],
  [
    'use: signal must be an AbortSignal, not an object',
    use('a', TE.of, { signal: { aborted: true } }),
  ],
  [
    'invalidate: key must be a string or a predicate of keys, not null',
    () => setUp().cache.invalidate(null as never),
  ],
])('Cache.%s', (message, call) => {
  expect(call).toThrow(new TypeError(`Cache.${message}`))
})

test('times may be fractions, and each run of make gives a new cache', () => {
  const effect = make({ idleMillis: 0.5, lifeMillis: 0.5, timeoutMillis: 0.5 })()
  expect(effect()).not.toBe(effect())
})
