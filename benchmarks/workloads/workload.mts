import assert from 'node:assert'
import type { Data, Pair } from '../keys.mjs'
import { compare } from '../libraries/adapter.mjs'
import type { Adapter, Keyed } from '../libraries/adapter.mjs'

export interface Job {
  /** What one run's time or memory is divided by. */
  readonly units: number
  /** For a job that uses up its input: makes it afresh, outside the timing. */
  readonly input?: () => unknown
  readonly run: (input: unknown) => unknown
  /** Throws unless a run's result is the reference's. */
  readonly verify: (result: unknown) => void
}

/** Gives nothing for a library that lacks the operation. */
export type Workload = (adapter: Adapter, data: Data) => Job | undefined

export const insertAll = <M,>(keyed: Keyed<M>, pairs: readonly Pair[]): M => {
  let map = keyed.empty()
  for (let i = 0; i < pairs.length; i++) map = keyed.insert(map, pairs[i][0], pairs[i][1])
  return map
}

export const built = <M,>(keyed: Keyed<M>, pairs: readonly Pair[]): M =>
  keyed.build?.(pairs) ?? insertAll(keyed, pairs)

export const is =
  (expected: unknown) =>
  (result: unknown): void => {
    assert.strictEqual(result, expected)
  }

/** Checks that a map has exactly these pairs, in key order if it has an order. */
export const holds =
  (keyed: Keyed<unknown>, pairs: readonly Pair[]) =>
  (map: unknown): void => {
    const byKey = (a: Readonly<Pair>, b: Readonly<Pair>): number => compare(a[0], b[0])
    const actual = Array.from(keyed.entries(map), ([key, value]) => [key, value] as const)
    if (keyed.unordered) actual.sort(byKey)
    const expected = [...pairs].sort(byKey)
    assert.strictEqual(actual.length, expected.length)
    assert(
      expected.every(([key, value], i) => actual[i][0] === key && actual[i][1] === value),
      'wrong items',
    )
  }

export const total = (numbers: readonly number[]): number => numbers.reduce((sum, n) => sum + n, 0)

/** One job that runs several in turn. */
export const together = (jobs: readonly Job[]): Job => ({
  units: total(jobs.map(({ units }) => units)),
  input: () => jobs.map((job) => job.input?.()),
  run: (inputs) => jobs.map((job, i) => job.run((inputs as unknown[] | undefined)?.[i])),
  verify: (results) => {
    jobs.forEach((job, i) => {
      job.verify((results as unknown[])[i])
    })
  },
})
