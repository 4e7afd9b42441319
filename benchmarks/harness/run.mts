import type { ChildProcess } from 'node:child_process'
import { fork } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { extname } from 'node:path'
import { LIBRARIES } from '../libraries/index.mjs'
import { isMemory, isOwn } from '../workloads/index.mjs'
import { shareOneCore } from './cores.mjs'
import type { Cell, Figure, Measurement, Omission } from './model.mjs'
import { rowName } from './model.mjs'
import { endProgress, showProgress } from './progress.mjs'
import { processOf, turnsOf } from './schedule.mjs'
import type { Reply, Request } from './worker.mjs'

/** It stands beside this file, in the source and in the bundle alike. */
const WORKER = new URL(`worker${extname(import.meta.url)}`, import.meta.url)

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

const startWorker = (): ChildProcess =>
  fork(WORKER, {
    // A waiting process would otherwise collect garbage during another's turn.
    execArgv: [...process.execArgv, '--expose-gc', '--no-memory-reducer', '--no-flush-bytecode'],
    env: { ...process.env, NODE_ENV: 'production' },
    serialization: 'advanced',
  })

const ask = (worker: ChildProcess, request: Request): Promise<Reply> =>
  new Promise((resolve) => {
    const died = (): void => {
      resolve({ error: 'its process ended' })
    }
    worker.once('exit', died).once('message', (reply: Reply) => {
      worker.off('exit', died)
      resolve(reply)
    })
    worker.send(request)
  })

const middleOf = (numbers: readonly number[]): number =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

const figureOf = (operation: string, rounds: readonly number[]): Figure => {
  const median = middleOf(rounds)
  const spread = middleOf(rounds.map((round) => Math.abs(round - median))) / median
  return { unit: isMemory(operation) ? 'bytes' : 'ns', median, spread, rounds }
}

/** A job whose turn takes less than this is short. */
const SHORT_TURN_MS = 60
/** A turn of this length evens out the machine's noise by itself, unless it is compared with a small size. */
const VERY_LONG_TURN_MS = 1000

/** Many short rounds even out a noisy machine best. Memory hardly varies, and a million keys take long. */
const roundsFor = ({ operation }: Cell, turnMs: number): number => {
  if (isMemory(operation)) return 1
  if (turnMs < SHORT_TURN_MS) return 5
  return turnMs > VERY_LONG_TURN_MS && !isOwn(operation) ? 1 : 3
}

/** As many at a time as there are cores. */
const inParallel = async <T,>(
  all: readonly T[],
  work: (one: T) => Promise<unknown>,
): Promise<void> => {
  const waiting = all.values()
  await Promise.all(
    Array.from({ length: availableParallelism() }, async () => {
      for (const one of waiting) await work(one)
    }),
  )
}

/**
 * No two libraries share a process. The processes prepare a row side by side, but only one is timed at a
 * time. They take turns, round by round, so that a slow spell of the machine falls on them alike.
 */
export const measureAll = async (
  cells: readonly Cell[],
  seed: number,
  input: readonly string[] = [],
): Promise<{ measurements: Measurement[]; omissions: Omission[] }> => {
  const failed = new Map<Cell, string>()
  const workers = new Map<string, ChildProcess>()
  const endWorkers = (): void => {
    endProgress()
    for (const worker of workers.values()) worker.kill()
  }
  process.once('exit', endWorkers)
  // A signal to this process alone would leave the workers running. A shell stops a loop only if the signal ends us too.
  const endBy = (signal: NodeJS.Signals): void => {
    endWorkers()
    process.kill(process.pid, signal)
  }
  for (const signal of SIGNALS) process.once(signal, endBy)
  const request = async (task: Request['task'], cell: Cell): Promise<number[]> => {
    if (failed.has(cell)) return []
    const known = workers.get(processOf(cell))
    const worker = known ?? startWorker()
    workers.set(processOf(cell), worker)
    const { figure, error } = await ask(worker, {
      task,
      cell,
      seed,
      input: known ? undefined : input,
    })
    if (error !== undefined) {
      // A peer's own fault, as rimbu has in some deletes, need not cost the whole run.
      if (LIBRARIES[cell.library].role === 'ours' || !worker.connected)
        throw new Error(`${cell.library} failed at ${rowName(cell)}: ${error}`)
      // The fault may have damaged a map that later rows start from.
      worker.kill()
      workers.delete(processOf(cell))
      failed.set(cell, `it failed with ${error.slice(0, 200)}`)
    }
    return figure === undefined ? [] : [figure]
  }

  const rows = turnsOf(cells)
  const lastRows = new Map(
    rows.flatMap((row) => row.map((cell) => [processOf(cell), row] as const)),
  )
  const measurements: Measurement[] = []
  const omissions: Omission[] = []
  try {
    for (const [i, row] of rows.entries()) {
      showProgress(i + 1, rows.length, rowName(row[0]))
      await inParallel(row, (cell) => request('prepare', cell))
      const results = row.map((cell) => ({ cell, rounds: [] as number[] }))
      const freeCores = shareOneCore(row.flatMap((cell) => workers.get(processOf(cell)) ?? []))
      // The count stays odd, so that the median is one round's figure.
      for (
        let round = 0, turnMs = 0;
        round % 2 === 0 || round < roundsFor(row[0], turnMs);
        round++
      ) {
        const start = performance.now()
        for (const { cell, rounds } of results) rounds.push(...(await request('measure', cell)))
        turnMs = (performance.now() - start) / results.length
      }
      freeCores()
      for (const { cell, rounds } of results) {
        if (rounds.length > 0) measurements.push({ ...cell, ...figureOf(cell.operation, rounds) })
        else omissions.push({ ...cell, reason: failed.get(cell) ?? 'it has no such operation' })
        if (lastRows.get(processOf(cell)) === row) workers.get(processOf(cell))?.kill()
      }
    }
  } finally {
    // After an error, no process may be started for the cells that still wait.
    for (const cell of cells) failed.set(cell, 'the run ended')
    endWorkers()
    for (const signal of SIGNALS) process.off(signal, endBy)
  }
  return { measurements, omissions }
}
