import { setTimeout } from 'node:timers/promises'
import { Bench } from 'tinybench'
import type { Job } from '../workloads/workload.mjs'

/** Measures a job once more, for each of its units. */
export type Round = () => Promise<number>

/** A sample repeats a short job until it takes this long, which makes the clock's own cost vanish. */
const SAMPLE_MS = 1
/** A warm-up takes the least time, and goes on up to the most for a job that has had too few samples. */
const WARM_UP = { leastMs: 80, mostMs: 300, samples: 20 }
const ROUND_MS = 10
/** The median of fewer would follow whether a collection fell on one. A long job meets many in each run. */
const SAMPLES_OF_SHORT_JOBS = 5

/** Rounds give nanoseconds: the median of the samples that fit in the time, and of one at least. */
const timer = async (job: Job): Promise<() => Promise<number>> => {
  const { units, input, run, verify, isAsync = false } = job
  let inputs: unknown[] = []
  let result: unknown
  let repeats = 1
  const prepare = (): void => {
    inputs = Array.from({ length: repeats }, () => input?.())
  }
  const sample: () => void | Promise<void> = isAsync
    ? async (): Promise<void> => {
        for (let i = 0; i < repeats; i++) result = await run(inputs[i])
      }
    : (): void => {
        for (let i = 0; i < repeats; i++) result = run(inputs[i])
      }

  let took = 0
  const began = performance.now()
  const isWarm = (samples: number): boolean =>
    performance.now() - began >= (samples < WARM_UP.samples ? WARM_UP.mostMs : WARM_UP.leastMs)
  for (let samples = 0; !isWarm(samples); samples++) {
    prepare()
    const start = performance.now()
    await sample()
    took = performance.now() - start
    if (took < SAMPLE_MS) repeats *= 2
  }
  verify(result)

  return async () => {
    const isShort = took < ROUND_MS * 3
    const bench = new Bench({
      time: ROUND_MS,
      iterations: took < ROUND_MS ? SAMPLES_OF_SHORT_JOBS : isShort ? 3 : 1,
      // The other libraries' turns have emptied the caches. A long job fills them again by itself.
      warmup: isShort,
      warmupTime: ROUND_MS / 3,
      warmupIterations: 1,
      throws: true,
    }).add('job', sample, { async: isAsync, beforeEach: prepare })
    const [task] = isAsync ? await bench.run() : bench.runSync()
    if (task.result.state !== 'completed')
      throw new Error(`the timing ended as ${task.result.state}`)
    return (task.result.latency.p50 * 1e6) / (repeats * units)
  }
}

/** Past this many times the best, noise cannot be why a route is behind. */
const HOPELESS = 2

/** Warms up each route and checks its result. Rounds then give the time of the fastest route. */
export const fastest = async (routes: readonly Job[]): Promise<Round> => {
  // Not between the warm-ups: a forced collection throws away code that was compiled for an earlier route.
  globalThis.gc?.()
  let contenders: Round[] = []
  for (const route of routes) contenders.push(await timer(route))
  return async () => {
    const times: number[] = []
    for (const route of contenders) times.push(await route())
    const best = Math.min(...times)
    contenders = contenders.filter((_, i) => times[i] <= best * HOPELESS)
    return best
  }
}

/** The memory of typed arrays is freed a moment after the collection that finds them dead. */
const usedBytes = async (): Promise<number> => {
  globalThis.gc?.()
  await setTimeout(5)
  globalThis.gc?.()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/**
 * Rounds give the bytes that letting go of a result frees. Unlike the growth of the heap while it was
 * made, that counts no compiled code.
 */
export const scales =
  ({ units, input, run, verify }: Job): Round =>
  async () => {
    const results: unknown[] = []
    const make = async (): Promise<void> => {
      results.push(await run(input?.()))
      verify(results[0])
    }
    await make()
    await usedBytes()
    const held = await usedBytes()
    results.pop()
    return (held - (await usedBytes())) / units
  }
