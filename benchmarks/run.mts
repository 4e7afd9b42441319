import { fork } from 'node:child_process'
import type { ChildProcess } from 'node:child_process'
import { groupBy, rowName, sampleName } from './model.mjs'
import type { Cell, Measurement } from './model.mjs'
import type { Reply, Request } from './worker.mjs'

const startWorker = (): ChildProcess =>
  fork(new URL('./worker.mts', import.meta.url), {
    execArgv: [...process.execArgv, '--expose-gc'],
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

const showProgress = (text: string): void => {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${text.slice(0, process.stderr.columns - 1)}`)
}

/**
 * Each library has a process of its own, and only one works at a time. They take each row in turn,
 * so that a slow spell of the machine falls on them alike.
 */
export const measureAll = async (
  cells: readonly Cell[],
  seed: number,
  input: readonly string[],
): Promise<Measurement[]> => {
  const ordered = [...groupBy(cells, sampleName).values()].flatMap((some) =>
    [...groupBy(some, rowName).values()].flat(),
  )
  const workers = new Map<string, ChildProcess>()
  const measurements: Measurement[] = []
  try {
    for (const [i, cell] of ordered.entries()) {
      showProgress(`${i + 1}/${ordered.length} ${rowName(cell)}, ${cell.library}`)
      const known = workers.get(cell.library)
      const worker = known ?? startWorker()
      workers.set(cell.library, worker)
      const { figure, error } = await ask(worker, { cell, seed, input: known ? undefined : input })
      if (error !== undefined)
        throw new Error(`${cell.library} failed at ${rowName(cell)}: ${error}`)
      if (figure !== undefined) measurements.push({ ...cell, ...figure })
    }
  } finally {
    showProgress('')
    for (const worker of workers.values()) worker.kill()
  }
  return measurements
}
