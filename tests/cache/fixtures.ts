import * as E from 'fp-ts/Either'
import type { TaskEither } from 'fp-ts/TaskEither'
import { Cache, Policy, Unsorted } from 'fp-ts-string-list'
import { settle } from './clock'

type Result = E.Either<unknown, unknown>
type Step = (name: string) => TaskEither<unknown, string>
export type Options = Partial<Cache.Options<unknown, unknown, string>>

/** Runs a task, and shows its result once it has one. */
export const start = <T>(task: () => Promise<T>) => {
  const running: { result?: T } = {}
  void task().then((result) => (running.result = result))
  return running
}

/** The `reason` of a call's `CacheError`. */
export const reasonOf = ({ result }: { result?: Result }) =>
  result && E.isLeft(result) ? (result.left as Cache.CacheError).reason : result

/**
 * A cache whose items are named 'a1', 'a2' and so on. Its steps, such as 'open a1' and 'close a1', are
 * logged. They succeed at once, apart from the `slow` ones, which wait for `finish`.
 */
export const setUp = (
  options: Options = {},
  slow: string[] = [],
  policyOf = (step: Step): Policy.Policy<string, TaskEither<unknown, unknown>> =>
    Policy.ownValues((item: string) => step(`close ${item}`)),
) => {
  const log: string[] = []
  const pending = new Map<string, (result?: E.Either<unknown, string>) => void>()
  const opens = new Map<string, number>()
  const signals = new Map<string, AbortSignal>()

  const run = (name: string, isSlow: boolean) =>
    new Promise<E.Either<unknown, string>>((resolve) => {
      const end = (result: E.Either<unknown, string> = E.right(name.split(' ')[1])) => {
        resolve(result)
      }
      if (isSlow) pending.set(name, end)
      else end()
    })
  const step: Step = (name) => () => {
    log.push(name)
    return run(name, slow.includes(name))
  }
  const cache = Cache.make(policyOf(step))<unknown, string>({
    capacity: 2,
    open: (key, signal) => {
      const count = (opens.get(key) ?? 0) + 1
      opens.set(key, count)
      signals.set(`${key}${count}`, signal)
      return step(`open ${key}${count}`)
    },
    onClosed:
      ({ key, reason, failures }) =>
      () =>
        log.push(`${key} ${reason}${failures.map(({ _tag }) => ` ${_tag}`).join('')}`),
    ...options,
  })()

  const call = async (key: string, isSlow: boolean, signal?: AbortSignal) => {
    const running = start(cache.use(key, (item) => () => run(`use ${item}`, isSlow), { signal }))
    await settle()
    return running
  }

  return {
    cache,
    signals,
    /** A call whose `f` gives the item at once. */
    get: (key: string, signal?: AbortSignal) => call(key, false, signal),
    /** A call whose `f` waits for `finish('use a1')`. */
    hold: (key: string, signal?: AbortSignal) => call(key, true, signal),
    finish: async (name: string, result?: E.Either<unknown, string>) => {
      const end = pending.get(name)
      if (!end) throw new Error(`${name} has not started`)
      end(result)
      await settle()
    },
    invalidate: async (key: string) => {
      cache.invalidate(key)()
      await settle()
    },
    close: async () => {
      const running = start(cache.close)
      await settle()
      return running
    },
    /** The steps and `onClosed` events since the last time. */
    taken: () => log.splice(0),
    items: () => Unsorted.values(cache.read()),
  }
}
