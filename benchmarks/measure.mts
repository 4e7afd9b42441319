import { setTimeout } from 'node:timers/promises'
import { Bench } from 'tinybench'
import type { Figure } from './model.mjs'
import type { Job } from './workloads/workload.mjs'

/** A sample repeats a short job until it takes this long, which makes the clock's own cost vanish. */
const SAMPLE_MS = 1
const WARM_UP_MS = 60
const TIMING_MS = 100
/** A job that takes longer than this gets three samples, and any other at least five. */
const SLOW_MS = 250

export const time = ({ units, input, run, verify }: Job): Figure => {
  let inputs: unknown[] = []
  let result: unknown
  let repeats = 1
  const prepare = (): void => {
    inputs = Array.from({ length: repeats }, () => input?.())
  }
  const sample = (): void => {
    for (let i = 0; i < repeats; i++) result = run(inputs[i])
  }

  globalThis.gc?.()
  let took = 0
  for (let warm = 0; warm < WARM_UP_MS; warm += took) {
    prepare()
    const start = performance.now()
    sample()
    took = performance.now() - start
    if (took < SAMPLE_MS) repeats *= 2
  }
  const [task] = new Bench({
    time: TIMING_MS,
    iterations: took > SLOW_MS ? 3 : 5,
    warmup: false,
    throws: true,
  })
    .add('job', sample, { async: false, beforeEach: prepare })
    .runSync()
  verify(result)
  if (task.result.state !== 'completed') throw new Error(`the timing ended as ${task.result.state}`)
  const { p50, mad, samplesCount } = task.result.latency
  return {
    unit: 'ns',
    median: (p50 * 1e6) / (repeats * units),
    spread: mad / p50,
    samples: samplesCount,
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

/** Small results are kept many times over, up to about this many units in all. */
const WEIGHED_UNITS = 5000

const weighOnce = async ({ units, run, verify }: Job): Promise<number> => {
  const kept = new Array<unknown>(Math.ceil(WEIGHED_UNITS / units))
  const before = await usedBytes()
  for (let i = 0; i < kept.length; i++) kept[i] = run(undefined)
  const after = await usedBytes()
  verify(kept.splice(0)[0])
  return (after - before) / Math.ceil(WEIGHED_UNITS / units) / units
}

export const weigh = async (job: Job): Promise<Figure> => {
  const [low, median, high] = [
    await weighOnce(job),
    await weighOnce(job),
    await weighOnce(job),
  ].sort((a, b) => a - b)
  return {
    unit: 'bytes',
    median,
    spread: Math.min(median - low, high - median) / median,
    samples: 3,
  }
}
