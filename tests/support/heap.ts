// For programs that run with --expose-gc.
declare const gc: () => void

const STEPS_PER_COLLECTION = 5000

/**
 * How many bytes the heap grows from step `from` to step `to`. `runTo` continues the work up to a step.
 *
 * V8 sizes a weak table for the entries that it gets between two full collections, and keeps that size after
 * they die. So this collects at fixed steps. Otherwise the result would depend on when V8 chose to collect.
 */
export const heapGrowth = async (from: number, to: number, runTo: (step: number) => unknown) => {
  let step = 0
  const bytesAt = async (end: number) => {
    while (step < end) {
      step = Math.min(step + STEPS_PER_COLLECTION, end)
      await runTo(step)
      // The last results stay reachable until the current task ends.
      await new Promise(setImmediate)
      gc()
    }
    gc()
    return process.memoryUsage().heapUsed
  }
  const before = await bytesAt(from)
  return (await bytesAt(to)) - before
}
