// Owned keys, shared resources and pooled objects.
import * as E from 'fp-ts/Either'
import * as TE from 'fp-ts/TaskEither'
import { Cache, Policy } from 'fp-ts-string-list'
import { settle } from './clock'
import { reasonOf, setUp, start } from './fixtures'

const owningBoth = (slow: string[]) =>
  setUp({ capacity: 3 }, slow, (step) =>
    Policy.ownBoth(
      (key) => step(`unlink ${key}`),
      (item: string) => step(`close ${item}`),
    ),
  )

test('an owned key goes with the last item that has it', async () => {
  const { get, hold, invalidate, finish, taken } = owningBoth([])
  await hold('a')
  await invalidate('a')
  await get('a')
  await finish('use a1')
  expect(taken().slice(2)).toEqual(['close a1', 'a invalidated'])
  await invalidate('a')
  expect(taken()).toEqual(['close a2', 'unlink a', 'a invalidated'])
})

test.each([
  ['succeeds', ['a invalidated']],
  ['fails', ['unlink a', 'a invalidated']],
  ['is abandoned', ['unlink a', 'a invalidated']],
])('the disposal of a key waits for a newer open, which %s', async (outcome, steps) => {
  const { get, hold, invalidate, finish, taken } = owningBoth(['open a2'])
  const controller = new AbortController()
  await hold('a')
  await invalidate('a')
  await get('a', controller.signal)
  await finish('use a1')
  expect(taken()).toEqual(['open a1', 'open a2', 'close a1'])
  if (outcome === 'is abandoned') controller.abort()
  else await finish('open a2', outcome === 'fails' ? E.left('no') : undefined)
  await settle()
  expect(taken()).toEqual(steps)
})

test('once a newer item holds the key, the old item does not wait for other opens', async () => {
  const { get, hold, invalidate, finish, taken } = owningBoth(['open a2', 'open a3'])
  await hold('a')
  await invalidate('a')
  await hold('a')
  await invalidate('a')
  await get('a')
  await finish('use a1')
  await finish('open a2')
  expect(taken()).toEqual(['open a1', 'open a2', 'open a3', 'close a1', 'a invalidated'])
})

test('an abandoned open that ends late does not dispose of the key of a newer one', async () => {
  const { get, invalidate, finish, taken } = owningBoth(['open a1', 'open a2', 'open a3'])
  const controller = new AbortController()
  await get('a', controller.signal)
  controller.abort()
  await get('a')
  await invalidate('a')
  await get('a')
  await finish('open a1')
  await finish('open a2', E.left('no'))
  await finish('open a3')
  expect(taken().slice(3)).toEqual(['close a1', 'a abandoned'])
})

test('a resource inside several items goes with the last of them', async () => {
  const { get, hold, invalidate, finish, taken } = setUp({}, [], (step) =>
    Policy.ownInside(
      (item: string) => ['shared', item],
      (resource) => step(`close ${resource}`),
    ),
  )
  await hold('a')
  await invalidate('a')
  await get('a')
  await invalidate('a')
  expect(taken().slice(2)).toEqual(['close a2', 'a invalidated'])
  await finish('use a1')
  expect(taken()).toEqual(['close a1', 'close shared', 'a invalidated'])
})

test('an object that a pool hands out again starts a new life', async () => {
  const pooled = { returned: 0 }
  const policy = Policy.ownValues((one: typeof pooled) => TE.fromIO(() => one.returned++))
  const cache = Cache.make(policy)({ open: () => TE.of(pooled), capacity: 1 })()
  const calls = ['a', 'b', 'a'].map((key) => start(cache.use(key, (one) => TE.of(one.returned))))
  await settle()
  expect(calls.map(({ result }) => result)).toEqual([0, 1, 0].map(E.right))
  start(cache.close)
  await settle()
  expect(pooled.returned).toBe(2)
})

test('if select throws, the calls fail and the parts that are known are disposed of', async () => {
  const { get, items, taken } = setUp({ capacity: 1 }, [], (step) => ({
    ...Policy.ownKeys((key) => step(`unlink ${key}`)),
    inside: Policy.ownInside((item: string) => (item === 'a1' ? (JSON.parse('{') as []) : []), step)
      .inside,
  }))
  expect([reasonOf(await get('a')), items()]).toEqual(['threw', []])
  expect((await get('a')).result).toEqual(E.right('a2'))
  expect(taken()).toEqual(['open a1', 'unlink a', 'a abandoned', 'open a2'])
})

test('a disposer may use the cache', async () => {
  const { cache, get, taken } = setUp({ isHealthy: (item) => item !== 'a1' }, [], (step) =>
    Policy.ownValues((item: string) => {
      start(cache.use('a', (next) => step(`saw ${next}`)))
      return step(`close ${item}`)
    }),
  )
  await get('a')
  expect((await get('a')).result).toEqual(E.right('a2'))
  expect(taken()).toEqual(['open a1', 'close a1', 'a unhealthy', 'open a2', 'saw a2'])
})
