// Timeouts, signals and close.
import { getEventListeners } from 'node:events'
import * as E from 'fp-ts/Either'
import * as TE from 'fp-ts/TaskEither'
import { settle, withClock } from './clock'
import { reasonOf, setUp, start } from './fixtures'

test('an open that never ends is abandoned with its last call, and blocks nothing', () =>
  withClock(async (clock) => {
    const { get, signals } = setUp({ capacity: 1, timeoutMillis: 10 }, ['open a1'])
    const first = await get('a')
    await clock.advance(5)
    const second = await get('a')
    await clock.advance(9)
    expect([reasonOf(first), second.result, clock.keepsAlive]).toEqual([
      'timedOut',
      undefined,
      true,
    ])
    expect(signals.get('a1')?.aborted).toBe(false)
    await clock.advance(1)
    expect(second.result).toEqual(E.left(signals.get('a1')?.reason))
    expect([(await get('a')).result, clock.timers.size]).toEqual([E.right('a2'), 0])
  }))

test('a call that times out leaks nothing: the late value is closed, and takes no room', () =>
  withClock(async (clock) => {
    const { get, finish, taken } = setUp({ capacity: 1, timeoutMillis: 10 }, ['open a1'])
    await get('a')
    await clock.advance(10)
    await get('a')
    await finish('open a1')
    expect(taken()).toEqual(['open a1', 'open a2', 'close a1', 'a abandoned'])
    for (const key of 'ab') await get(key)
    expect(taken()).toEqual(['close a2', 'a evicted', 'open b1'])
  }))

test('neither a timeout nor a signal interrupts f', () =>
  withClock(async (clock) => {
    const { hold, finish, signals } = setUp({ timeoutMillis: 10 })
    const controller = new AbortController()
    const call = await hold('a', controller.signal)
    controller.abort()
    await clock.advance(20)
    await finish('use a1')
    expect([call.result, signals.get('a1')?.aborted]).toEqual([E.right('a1'), false])
  }))

test('calls share one listener on a signal, and an abort opens nothing for them', async () => {
  const { get, finish, taken } = setUp({ capacity: 1 }, ['open a1', 'open b1'])
  const controller = new AbortController()
  const { signal } = controller
  const listeners = () => getEventListeners(signal, 'abort').length
  await get('x', signal)
  expect(listeners()).toBe(0)
  await get('a', signal)
  const calls = [await get('b', signal), await get('c', signal), await get('d', signal)]
  await finish('open a1')
  expect([listeners(), taken().at(-1)]).toEqual([1, 'open b1'])
  controller.abort('enough')
  await settle()
  for (const { result } of calls)
    expect(result).toMatchObject({ left: { reason: 'aborted', cause: 'enough' } })
  expect([listeners(), taken(), (await get('c')).result]).toEqual([0, [], E.right('c1')])
})

test('a signal that is already aborted refuses even a hit', async () => {
  const { get } = setUp()
  await get('a')
  expect((await get('a', AbortSignal.abort('no'))).result).toMatchObject({
    left: { reason: 'aborted', cause: 'no' },
  })
})

test('close frees waiting calls, and waits for users and disposers but not for opens', async () => {
  const { get, hold, finish, close, signals, items, taken } = setUp({}, ['open b1', 'close a1'])
  const user = await hold('a')
  const waiting = [await get('b'), await get('c')]
  const closes = [await close(), await close()]
  expect([...waiting, await get('a')].map(reasonOf)).toEqual(['closed', 'closed', 'closed'])
  expect([signals.get('b1')?.aborted, items(), taken()]).toEqual([true, [], ['open a1', 'open b1']])
  await finish('use a1')
  expect([user.result, closes]).toEqual([E.right('a1'), [{}, {}]])
  await finish('close a1')
  expect(closes.map(({ result }) => result)).toEqual([E.right(undefined), E.right(undefined)])
  await finish('open b1')
  expect(taken()).toEqual(['close a1', 'a closed', 'close b1', 'b abandoned'])
})

test('close waits for an abandoned value that is already closing', async () => {
  const { get, finish, close } = setUp({ onClosed: undefined }, ['open a1', 'close a1'])
  await get('a')
  expect((await close()).result).toEqual(E.right(undefined))
  await finish('open a1')
  const again = await close()
  await finish('close a1', E.left('busy'))
  expect(again.result).toEqual(
    E.left([{ _tag: 'DisposeFailed', part: 'value', key: 'a', error: 'busy' }]),
  )
})

test('await using closes the cache, and throws the failed disposals', async () => {
  const { cache, get, finish } = setUp({ onClosed: undefined }, ['close a1'])
  await get('a')
  const ended = start(TE.tryCatch(async () => cache[Symbol.asyncDispose](), String))
  await settle()
  await finish('close a1', E.left('busy'))
  expect(ended.result).toEqual(
    E.left('AggregateError: 1 disposal failed: disposing of the value of "a": busy'),
  )
})
