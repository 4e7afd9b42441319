// One library's process. It measures the rows that it is sent, one at a time.
import { dataOf } from './keys.mjs'
import type { Data } from './keys.mjs'
import { LIBRARIES } from './libraries/index.mjs'
import { time, weigh } from './measure.mjs'
import { sampleName } from './model.mjs'
import type { Cell, Figure } from './model.mjs'
import { isMemory, isOwn, WORKLOADS } from './workloads/index.mjs'
import { together } from './workloads/workload.mjs'

export interface Request {
  readonly cell: Cell
  readonly seed: number
  /** The user's keys, sent with the first request only. */
  readonly input?: readonly string[]
}

/** No figure and no error: the library lacks the operation. */
export interface Reply {
  readonly figure?: Figure
  readonly error?: string
}

/**
 * A processor learns the branches of a short job that is run over and over, and then runs it faster
 * than any program would. So a small size is drawn several times, for about this many keys in all.
 */
const UNLEARNABLE_KEYS = 10_000
const MAX_DRAWS = 500

let own: readonly string[] = []
let latest: { readonly name: string; readonly draws: Data[] } | undefined

const answer = async ({ cell, seed, input }: Request): Promise<Reply> => {
  own = input ?? own
  const name = sampleName(cell)
  if (latest?.name !== name) {
    const count = Math.min(Math.ceil(UNLEARNABLE_KEYS / cell.size), MAX_DRAWS)
    latest = { name, draws: Array.from({ length: count }, (_, i) => dataOf(cell, seed + i, own)) }
  }
  const adapter = await LIBRARIES[cell.library].load()
  const draws = isOwn(cell.operation) ? latest.draws.slice(0, 1) : latest.draws
  const jobs = draws.flatMap((data) => WORKLOADS[cell.operation](adapter, data) ?? [])
  if (jobs.length === 0) return {}
  const job = together(jobs)
  return { figure: isMemory(cell.operation) ? await weigh(job) : time(job) }
}

process.on('message', (request: Request) => {
  void answer(request)
    .catch((cause: unknown): Reply => ({ error: String(cause).replace(/\s+/g, ' ') }))
    .then((reply) => process.connected && process.send?.(reply))
})
