import assert from 'node:assert'
import type { Data, Pair, Value } from '../harness/keys.mjs'
import type { Adapter, Keyed } from '../libraries/adapter.mjs'

export interface Job {
  /** What one run's time or memory is divided by. */
  readonly units: number
  /** For a job that uses up its input: makes it afresh, outside the timing. */
  readonly input?: () => unknown
  /** Whether `run` gives a promise of its result. */
  readonly isAsync?: true
  readonly run: (input: unknown) => unknown
  /** Throws unless a run's result is the reference's. */
  readonly verify: (result: unknown) => void
}

/** Gives a job for each of a library's routes, and nothing if it lacks the operation. `edits` is the cell's. */
export type Workload = (adapter: Adapter, data: Data, edits?: number) => Jobs | Promise<Jobs>

export type Jobs = Job | readonly Job[] | undefined

export const insertAll = <M,>(keyed: Keyed<M>, pairs: readonly Pair[]): M =>
  editAll(keyed.insert, keyed.empty(), pairs)

export const built = <M,>(keyed: Keyed<M>, pairs: readonly Pair[]): M =>
  keyed.build?.[0](pairs) ?? insertAll(keyed, pairs)

const lastStart = new WeakMap<readonly Pair[], { readonly way: unknown; readonly map: unknown }>()

/** The map that a job starts from. No job can change a persistent map, so successive rows share it. */
export const startingMap = <L extends object>(
  way: (library: L, pairs: readonly Pair[]) => unknown,
  library: L,
  pairs: readonly Pair[],
): unknown => {
  if ('mutable' in library) return way(library, pairs)
  if (lastStart.get(pairs)?.way !== way) lastStart.set(pairs, { way, map: way(library, pairs) })
  return lastStart.get(pairs)?.map
}

export const is =
  (expected: unknown) =>
  (result: unknown): void => {
    assert.strictEqual(result, expected)
  }

/** Checks that a map has exactly these pairs, in key order if it has an order. */
export const holds =
  (keyed: Keyed<unknown>, pairs: readonly Pair[]) =>
  (map: unknown): void => {
    const missing = new Map(pairs)
    let previous: string | undefined
    for (const [key, value] of keyed.entries(map)) {
      assert(missing.get(key) === value && missing.delete(key), 'wrong items')
      assert(keyed.unordered ?? (previous === undefined || previous < key), 'wrong order')
      previous = key
    }
    assert.strictEqual(missing.size, 0)
  }

export const total = (numbers: readonly number[]): number => numbers.reduce((sum, n) => sum + n, 0)

export const sumOf = (pairs: readonly Readonly<Pair>[]): number =>
  total(pairs.map(([, { n }]) => n))

/** The value of keys that come later. */
export const LATE: Value = { n: -1 }

/** Sums the values of the probes, of which half are absent. */
export const lookups = <M,>(
  library: Pick<Keyed<M>, 'lookup'>,
  map: M,
  { pairs, probes }: Pick<Data, 'pairs' | 'probes'>,
): Job => ({
  units: probes.length,
  run: () => {
    let sum = 0
    for (let i = 0; i < probes.length; i++) sum += library.lookup(map, probes[i])?.n ?? -1
    return sum
  },
  verify: (sum) => {
    const reference = new Map(pairs)
    is(total(probes.map((key) => reference.get(key)?.n ?? -1)))(sum)
  },
})

/** Applies an edit for each pair in turn. */
export const editAll = <M,>(
  edit: (map: M, key: string, value: Value) => M,
  first: M,
  pairs: readonly Pair[],
): M => {
  let map = first
  for (let i = 0; i < pairs.length; i++) map = edit(map, pairs[i][0], pairs[i][1])
  return map
}

/** One job that runs several in turn. */
export const together = (jobs: readonly Job[]): Job =>
  jobs.length === 1
    ? jobs[0]
    : {
        units: total(jobs.map(({ units }) => units)),
        input: () => jobs.map((job) => job.input?.()),
        run: (inputs) => jobs.map((job, i) => job.run((inputs as unknown[] | undefined)?.[i])),
        verify: (results) => {
          jobs.forEach((job, i) => {
            job.verify((results as unknown[])[i])
          })
        },
      }
