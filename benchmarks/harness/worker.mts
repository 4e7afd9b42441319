// One library's process. It prepares a row when asked, and then measures one round for each request.
import { LIBRARIES, loaderOf } from '../libraries/index.mjs'
import { isDrawnOnce, isMemory, WORKLOADS } from '../workloads/index.mjs'
import { together } from '../workloads/workload.mjs'
import type { Data } from './keys.mjs'
import { dataOf } from './keys.mjs'
import type { Round } from './measure.mjs'
import { fastest, scales } from './measure.mjs'
import type { Cell } from './model.mjs'
import { rowName, sampleName } from './model.mjs'
import { latest } from './remember.mjs'

export interface Request {
  readonly cell: Cell
  readonly seed: number
  /** To `prepare` is to make the inputs, warm up and check the result. It gives no figure. */
  readonly task: 'prepare' | 'measure'
  /** The user's keys, sent with the first request only. */
  readonly input?: readonly string[]
}

/** No figure and no error from `measure`: the library lacks the operation. */
export interface Reply {
  readonly figure?: number
  readonly error?: string
}

/**
 * A processor learns the branches of a short job that is run over and over, and then runs it faster
 * than any program would. So a small size is drawn several times, for about this many keys in all.
 */
const UNLEARNABLE_KEYS = 10_000
const MAX_DRAWS = 500

let own: readonly string[] = []

const [latestDraws, latestRound] = [latest<Data[]>(), latest<Promise<Round | undefined>>()]

const roundOf = async (cell: Cell, seed: number): Promise<Round | undefined> => {
  const { operation, library, size, edits } = cell
  const adapter = await loaderOf(library, operation)?.()
  if (!adapter) return undefined
  const count = Math.min(Math.ceil(UNLEARNABLE_KEYS / size), MAX_DRAWS)
  const draws = latestDraws(sampleName(cell), () =>
    Array.from({ length: count }, (_, i) => dataOf(cell, seed + i, own)),
  )
  const used = isDrawnOnce(operation) ? 1 : (LIBRARIES[library].draws?.(cell) ?? count)
  const made = await Promise.all(
    draws.slice(0, used).map(async (data) => WORKLOADS[operation](adapter, data, edits)),
  )
  const drawn = made.map((jobs) => [jobs ?? []].flat())
  const routes = drawn[0].map((_, route) => together(drawn.map((jobs) => jobs[route])))
  if (routes.length === 0) return undefined
  return isMemory(operation) ? scales(routes[0]) : fastest(routes)
}

const answer = async ({ cell, seed, task, input }: Request): Promise<Reply> => {
  own = input ?? own
  const round = await latestRound(rowName(cell), () => roundOf(cell, seed))
  return task === 'measure' ? { figure: await round?.() } : {}
}

process.on('message', (request: Request) => {
  void answer(request)
    .catch((cause: unknown): Reply => ({ error: String(cause).replace(/\s+/g, ' ') }))
    .then((reply) => process.connected && process.send?.(reply))
})
