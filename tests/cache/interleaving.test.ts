// Random calls on one cache, while fast-check's scheduler decides when each open, use and disposal ends.
import fc from 'fast-check'
import { randomFrom } from '../support/arbitraries'
import { runs } from '../support/effort'
import { settle, withClock } from './clock'
import { context, Model } from './model'
import type { Behaviour } from './model'

const optional = (min: number, max: number) =>
  fc.option(fc.integer({ min, max }), { nil: undefined, freq: 2 })

const limits = fc.record({
  capacity: fc.integer({ min: 1, max: 4 }),
  maxIdle: optional(0, 3),
  idleMillis: optional(1, 12),
  lifeMillis: optional(1, 20),
  timeoutMillis: optional(1, 12),
})

const repeated = <T>(count: number, value: T) => Array<T>(count).fill(value)

const ACTIONS = [
  ...repeated(6, 'use' as const),
  ...repeated(10, 'finish' as const),
  ...(['invalidate', 'invalidateUpTo', 'sicken', 'abort', 'wait'] as const),
]

const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  key: fc.constantFrom('a', 'a', 'b', 'c', 'd'),
  /** Whether the next call comes before any promise has settled. */
  hurries: fc.boolean(),
})

const BEHAVIOURS: Behaviour[] = [
  ...repeated<Behaviour>(30, 'succeeds'),
  ...repeated<Behaviour[]>(2, ['fails', 'throws', 'rejects']).flat(),
  'hangs',
]

test('every rule holds, however calls, opens, disposals and timers interleave', async () => {
  const steps = fc.array(step, { maxLength: 90, size: 'max' })
  const property = fc.asyncProperty(
    limits,
    steps,
    fc.nat(),
    fc.scheduler(),
    (options, actions, seed, scheduler) =>
      withClock(async (clock) => {
        const random = randomFrom(seed)
        const behave = () => BEHAVIOURS[random(BEHAVIOURS.length)]
        const model = new Model(options, scheduler, clock, behave)
        const rest = async () => {
          await settle()
          model.checkAtRest()
          if (model.broken.length > 0) throw new Error(model.broken[0])
        }
        const finishOne = async () => {
          await rest()
          if (scheduler.count() > 0) await scheduler.waitNext(1)
          await rest()
        }
        for (const { action, key, hurries } of actions) {
          if (action === 'finish') await finishOne()
          else if (action === 'wait') await rest().then(() => clock.advance(4))
          else model[action](key)
          if (!hurries || action === 'abort') await rest()
        }
        await rest()
        model.close()
        do await finishOne()
        while (scheduler.count() > 0)
        model.checkAtEnd()
        expect(model.broken).toEqual([])
      }),
  )
  try {
    await fc.assert(property, runs(600))
  } finally {
    context.disable()
  }
})
