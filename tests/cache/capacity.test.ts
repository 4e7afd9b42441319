// Sharing an open, the limit on open items, and the order of eviction.
import * as E from 'fp-ts/Either'
import * as TE from 'fp-ts/TaskEither'
import { Unsorted } from 'fp-ts-string-list'
import { settle } from './clock'
import { setUp, start } from './fixtures'

test('one open serves overlapping calls, and after a failure the next call tries again', async () => {
  const { get, finish, taken } = setUp({}, ['open a1', 'open a2'])
  const failing = [await get('a'), await get('a')]
  await finish('open a1', E.left('refused'))
  const served = [await get('a'), await get('a')]
  await finish('open a2')
  expect([...failing, ...served, await get('a')].map(({ result }) => result)).toEqual([
    ...['refused', 'refused'].map(E.left),
    ...['a2', 'a2', 'a2'].map(E.right),
  ])
  expect(taken()).toEqual(['open a1', 'open a2'])
})

test('read gives the idle items by their last use, and then those in use', async () => {
  const { cache, get, hold, finish, items } = setUp({ capacity: 9 }, ['open e1'])
  await get('a')
  await hold('b')
  await hold('c')
  for (const key of 'daeb') await get(key)
  expect(items()).toEqual(['d1', 'a1', 'c1', 'b1'])
  await finish('use b1')
  expect(Unsorted.keys(cache.read())).toEqual(['d', 'a', 'b', 'c'])
})

test('a miss in a full cache opens once the least recently used item is closed', async () => {
  const { get, finish, taken } = setUp({}, ['close b1'])
  for (const key of 'abac') await get(key)
  expect(taken()).toEqual(['open a1', 'open b1', 'close b1'])
  await finish('close b1')
  expect(taken()).toEqual(['b evicted', 'open c1'])
})

test('capacity bounds what is open, however many keys are asked for at once', async () => {
  const { cache, taken } = setUp({ capacity: 3 })
  const calls = Array.from({ length: 30 }, (_, i) => start(cache.use(`${i}-`, TE.of)))
  await settle()
  let open = 0
  const counts = taken().map((step) => (open += /^open/.test(step) ? 1 : -+/evicted$/.test(step)))
  expect(Math.max(...counts)).toBe(3)
  expect(calls.map(({ result }) => result)).toEqual(calls.map((_, i) => E.right(`${i}-1`)))
})

test('an item in use, such as a lock file, is neither evicted nor opened again', async () => {
  const { get, hold, finish, taken } = setUp({ capacity: 1 })
  await hold('a')
  for (const key of 'bc') await get(key)
  expect([(await get('a')).result, taken()]).toEqual([E.right('a1'), ['open a1']])
  await finish('use a1')
  expect(taken().filter((step) => step.startsWith('open'))).toEqual(['open b1', 'open c1'])
})

test('a key waits for its old item to close, and keeps its turn', async () => {
  const { get, hold, invalidate, finish, taken } = setUp({ capacity: 1 }, ['close a1'])
  await get('a')
  await invalidate('a')
  await hold('a')
  await get('b')
  expect(taken()).toEqual(['open a1', 'close a1'])
  await finish('close a1')
  expect(taken()).toEqual(['a invalidated', 'open a2'])
})

test('a key whose old item closes does not jump the queue', async () => {
  const { hold, invalidate, finish, taken } = setUp({ capacity: 1 })
  for (const key of 'ab') await hold(key)
  await invalidate('a')
  await hold('a')
  await finish('use a1')
  expect(taken()).toEqual(['open a1', 'close a1', 'a invalidated', 'open b1'])
})

test('a key that waits for its old item delays no other key, and evicts none', async () => {
  const { get, invalidate, finish, taken } = setUp({}, ['close a1'])
  await get('a')
  await invalidate('a')
  for (const key of 'aba') await get(key)
  await finish('close a1')
  expect(taken()).toEqual(['open a1', 'close a1', 'open b1', 'a invalidated', 'open a2'])
})

test('a slow close delays only the miss that evicted the item, and a failed one fails no call', async () => {
  const { get, hold, finish } = setUp({}, ['close a1'])
  for (const key of 'ab') await get(key)
  const [first, second] = [await get('c'), await hold('d')]
  expect([first.result, (await get('d')).result]).toEqual([undefined, E.right('d1')])
  await finish('close a1', E.left('busy'))
  await finish('use d1')
  expect([first.result, second.result]).toEqual([E.right('c1'), E.right('d1')])
})

test('a miss that waits for a slow close takes any room that comes free', async () => {
  const { get, invalidate } = setUp({}, ['close a1'])
  for (const key of 'ab') await get(key)
  const waiting = await get('c')
  await invalidate('b')
  expect(waiting.result).toEqual(E.right('c1'))
})

test('maxIdle keeps room free, and use does not wait for the close', async () => {
  const { get, items } = setUp({ capacity: 3, maxIdle: 1 }, ['close a1'])
  const calls = [await get('a'), await get('b'), await get('c')]
  expect(calls.map(({ result }) => result)).toEqual(['a1', 'b1', 'c1'].map(E.right))
  expect(items()).toEqual(['c1'])
})

test('with maxIdle 0, an item is closed when its last user ends', async () => {
  const { get, hold, finish, taken } = setUp({ capacity: Infinity, maxIdle: 0 })
  await hold('a')
  await get('a')
  expect(taken()).toEqual(['open a1'])
  await finish('use a1')
  expect(taken()).toEqual(['close a1', 'a evicted'])
})
