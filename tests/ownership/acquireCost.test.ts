// The work of `acquire` must grow in step with the disposals and opens that are pending.
import * as E from 'fp-ts/Either'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import { Policy, Sorted, TaskOwner } from 'fp-ts-string-list'
import { numbered, ordOf } from '../support/arbitraries'
import { rightOf } from '../support/helpers'
import { decline } from './fixtures'

const COUNT = 500

const seen = { comparisons: 0, setLookups: 0 }
const order = ordOf((a, b) => (seen.comparisons++, S.Ord.compare(a, b)))

/** Counts comparisons of keys and look-ups in sets, which is how finished work is told from pending. */
const stepsEach = async (run: () => Promise<unknown>) => {
  const { has } = Object.getOwnPropertyDescriptors<Pick<Set<unknown>, 'has'>>(Set.prototype)
  Set.prototype.has = function (this: Set<unknown>, value: unknown) {
    seen.setLookups++
    return has.value?.call(this, value) ?? false
  }
  Object.assign(seen, { comparisons: 0, setLookups: 0 })
  await run().finally(() => Object.defineProperty(Set.prototype, 'has', has))
  return (seen.comparisons + seen.setLookups) / COUNT
}

const never = () => new Promise<never>(() => undefined)

/** An owner with one disposal that never ends under each of `keys`. */
const ownerWithPending = (keys: readonly string[]) => {
  const policy = Policy.ownValues((value) => (typeof value === 'string' ? never : TE.of(0)))
  const owner = TaskOwner.make(policy)(Sorted.empty<unknown>(order))()
  for (const key of keys) void owner.adopt(key, key, decline)()
  return owner
}

test('the counter sees both kinds of step in an acquire that waits for a disposal', async () => {
  const owner = ownerWithPending(['z'])
  const lease = rightOf(await owner.acquire('a', TE.of(0), decline)())
  await stepsEach(async () => {
    void lease.release()
    await owner.acquire('a', TE.of(1), decline)()
  })
  expect(seen.comparisons).toBeGreaterThan(0)
  expect(seen.setLookups).toBeGreaterThan(0)
})

test('an acquire waits for many disposals under its key in a few steps each', async () => {
  const disposed: unknown[] = []
  const policy = Policy.ownInside(numbered, (value) => TE.fromIO(() => disposed.push(value)))
  const owner = TaskOwner.make(policy)(Sorted.fromRecord({ a: COUNT }, order))()
  void owner.modify(Sorted.clear)()
  const open = TE.fromIO(() => disposed.length)
  const each = await stepsEach(async () => {
    expect(rightOf(await owner.acquire('a', open, decline)()).value).toBe(COUNT)
  })
  expect(each).toBeLessThan(15)
})

test('finished disposals under a key do not slow down later acquires of that key', async () => {
  const owner = ownerWithPending(numbered(COUNT * 2))
  let lease = rightOf(await owner.acquire('a', TE.of(-1), decline)())
  const each = await stepsEach(async () => {
    for (let i = 0; i < COUNT; i++) {
      void lease.release()
      lease = rightOf(await owner.acquire('a', TE.of(i), decline)())
    }
  })
  expect(each).toBeLessThan(80)
})

test('many calls join one open in a few steps each, after many opens of that key have ended', async () => {
  const owner = ownerWithPending([])
  const acquire = (key: string, open: TE.TaskEither<string, number>) =>
    owner.acquire(key, open, decline)()
  for (const key of numbered(COUNT)) void acquire(key, never)
  for (let i = 0; i < COUNT / 2; i++)
    await Promise.all([acquire('a', TE.left('no')), acquire('a', never)])
  const each = await stepsEach(async () => {
    const results = await Promise.all(numbered(COUNT).map((_, i) => acquire('a', TE.of(i))))
    expect(results.map((lease) => rightOf(lease).value)).toEqual(Array(COUNT).fill(0))
  })
  expect(each).toBeLessThan(40)
})

test('a new list in the same order does not make acquire sort the pending disposals again', async () => {
  const owner = ownerWithPending(numbered(COUNT))
  const each = await stepsEach(async () => {
    for (let i = 0; i < COUNT; i++) {
      await owner.modify(() => Sorted.empty(order))()
      expect(E.isLeft(await owner.acquire('a', TE.left('no'), decline)())).toBe(true)
    }
  })
  expect(each).toBeLessThan(80)
})
