// Single calls on a list, spread over its keys.
import type { Item } from 'fp-ts-string-list'
import assert from 'node:assert'
import { recreate } from '../harness/keys.mjs'
import type { Latest } from '../harness/remember.mjs'
import { latest } from '../harness/remember.mjs'
import type { Workload } from './workload.mjs'

/**
 * As many at every size, so that the ratio between sizes shows the algorithm's growth, and not that
 * of cache misses. `lookup` and the other core operations show those.
 */
const PROBES = 256

/** An item, its position, and the size of the list. `absent` sorts right after `key`. */
export interface Probe {
  readonly key: string
  readonly absent: string
  readonly at: number
  readonly size: number
}

/** A call that gives a number, and the number that it must give. */
export type Trial<L> = readonly [
  call: (list: L, probe: Probe) => number,
  expected: (probe: Probe) => number,
]

const [latestKeys, latestList] = [latest<readonly string[]>(), latest<unknown>()]

/**
 * The list holds the keys in sorted order, each with its position for a value. Successive trials with the
 * same `make` share one list, so a trial must leave an owner's items as the others expect them.
 */
export const workload =
  <L,>(
    make: (items: readonly Item<number>[]) => L,
    [call, expected]: Trial<L>,
    count = PROBES,
  ): Workload =>
  (_adapter, { keys, strings }) => {
    const sorted = latestKeys(keys, () => keys.toSorted())
    const listOfKeys = latestList(make, () => latest<L>()) as Latest<L>
    const list = listOfKeys(keys, () => make(sorted.map((key, at) => [key, at])))
    const positions = Array.from({ length: count }, (_, i) =>
      Math.floor(((i + 0.5) * sorted.length) / count),
    )
    const probes = recreate(
      positions.map((at) => sorted[at]),
      strings,
    ).map((key, i): Probe => ({
      key,
      absent: [key, '\0'].join(''),
      at: positions[i],
      size: sorted.length,
    }))
    return {
      units: count,
      run: () => probes.map((probe) => call(list, probe)),
      verify: (results) => {
        assert.deepStrictEqual(results, probes.map(expected))
      },
    }
  }

export const named = <L,>(
  prefix: string,
  make: (items: readonly Item<number>[]) => L,
  trials: Record<string, Trial<L>>,
): Record<string, Workload> =>
  Object.fromEntries(
    Object.entries(trials).map(([name, trial]) => [`${prefix}.${name}`, workload(make, trial)]),
  )
